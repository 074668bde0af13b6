package org.permutiple.model.condition;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.permutiple.Cli;
import org.permutiple.Permutiples;
import org.permutiple.question.Question;
import org.permutiple.question.Solution;
import org.permutiple.testing.Oracle;

/** {@code --primitive}, against cutting each numeral in every place. */
class PrimitiveTest {
  private static boolean splits(long k, int n, int base, int length) {
    return IntStream.range(1, length)
        .anyMatch(cut -> Oracle.isPermutiple(k % Oracle.power(base, cut), n, base, cut));
  }

  @Test
  void seededQuestionsAgreeWithTheDefinition() {
    Random random = new Random(23);
    int kept = 0;
    int dropped = 0;
    for (int round = 0; round < 40; round++) {
      int base = 3 + random.nextInt(5);
      int n = 2 + random.nextInt(base - 2);
      int length = 2 + random.nextInt((int) (Math.log(60_000) / Math.log(base)) - 1);
      boolean zeros = random.nextBoolean();
      List<Long> all =
          LongStream.range(zeros ? 0 : Oracle.power(base, length - 1), Oracle.power(base, length))
              .filter(k -> Oracle.isPermutiple(k, n, base, length))
              .boxed()
              .toList();
      List<Long> expected = all.stream().filter(k -> !splits(k, n, base, length)).toList();
      Question question =
          Question.builder()
              .base(base)
              .multiplier(n)
              .length(length)
              .leadingZeros(zeros)
              .primitive()
              .build();
      try (Stream<Solution> rows = new Permutiples().list(question)) {
        assertEquals(
            expected,
            rows.map(row -> row.multiplicand().value().longValueExact()).toList(),
            question::toString);
      }
      kept += expected.size();
      dropped += all.size() - expected.size();
    }
    assertTrue(kept > 50 && dropped > 50, kept + " kept, and " + dropped + " dropped");
  }

  @Test
  void thePublishedAnswers() {
    assertEquals(
        List.of("2", "11", "91", "348", "1858", "11365"),
        Cli.run("count -n 3 --length 4..9 --primitive --format plain").lines());
    JsonNode rotations =
        Cli.run("list --sigma last-to-front --primitive --format json").exits(0).json();
    assertEquals(36, rotations.get("rows").size());
    assertEquals("complete", rotations.get("status").asText());
    Cli.run("check -n 3 --primitive 1035").exits(0);
    Cli.run("check -n 3 --primitive 10350").exits(1).says("--primitive");
    Cli.run("check -n 3 --primitive 10351035").exits(1);
  }

  /** The list ends where the theory says, and a search well past that finds no more. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "-n 3 --sigma first-to-last",
        "-b 6 -n 2 --sigma psi^-2",
        "-n 3/2 --sigma last-to-front",
        "-b 8 -n 4 --sigma psi^2 --leading-zeros",
        "-b 7 -n 2 --sigma psi^-1 --by product"
      })
  void underARotationTheListIsFinite(String question) {
    Cli whole = Cli.run("list --primitive --format plain " + question).exits(0);
    assertFalse(whole.lines().isEmpty());
    assertEquals(
        Cli.run("list --primitive --format plain --length 1..150 " + question).out(), whole.out());
  }

  @Test
  void whatCannotFollowItRefusesItByName() {
    Cli.run("count -n 3 --length 9 --primitive --engine merge").exits(2).says("--primitive");
    Cli.run("smallest -n 3 --primitive --proof target/unused.proof").exits(2).says("--primitive");
    Cli.run("count -n 4 --sigma reverse --primitive").exits(2).says("no bound");
    Cli.run("count -n 2,9 --sigma psi^-5 --primitive").exits(2).says("no bound");
  }
}
