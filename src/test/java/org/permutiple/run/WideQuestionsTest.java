package org.permutiple.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.permutiple.Cli;
import org.permutiple.Permutiples;
import org.permutiple.math.Ratio;
import org.permutiple.question.Answer;
import org.permutiple.question.Outcome;
import org.permutiple.question.PermutationRule;
import org.permutiple.question.Question;
import org.permutiple.question.Settings;
import org.permutiple.testing.WideSample;

/** Every engine against brute force, on the questions that go beyond the paper. */
class WideQuestionsTest {
  private static final List<WideSample> SAMPLES =
      IntStream.range(0, 250).mapToObj(WideSample::new).toList();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "auto",
        "positions",
        "classes",
        "descent",
        "merge",
        "automaton",
        "backtrack",
        "brute",
        "multiples"
      })
  void countsListsAndFindsAsBruteForceDoes(String engine) {
    assertTrue(
        SAMPLES.stream()
                .filter(sample -> sample.agreesWith(engine, false) && !sample.rows().isEmpty())
                .count()
            >= 15);
  }

  @Test
  void theDoubleCheckAgrees() {
    assertEquals(
        100, SAMPLES.stream().limit(100).filter(sample -> sample.agreesWith("auto", true)).count());
  }

  /** The search of each length is the witness: what is proved absent must not turn up in it. */
  @Test
  void aRotationIsDecidedAtEveryLengthAlsoUnderAPattern() {
    Random random = new Random(12);
    Permutiples searching = new Permutiples(Settings.defaults().withEngine("backtrack"));
    Set<String> outcomes = new HashSet<>();
    for (int round = 0; round < 300; round++) {
      int base = 3 + random.nextInt(4);
      Question.Builder question =
          Question.builder()
              .base(base)
              .multipliers(List.of(Ratio.of(2 * random.nextInt(3) + 3, 1 << random.nextInt(3))))
              .anyMultiplier()
              .sigma(
                  random.nextInt(5) == 0
                      ? PermutationRule.reverse()
                      : PermutationRule.rotation(random.nextInt(5) - 2))
              .leadingZeros(random.nextBoolean());
      question = random.nextBoolean() ? question.byProduct() : question;
      question =
          random.nextBoolean()
              ? question.pattern(
                  Question.RUN, random.nextInt(base), Question.RUN, random.nextInt(base))
              : question;
      Outcome decided =
          new Permutiples(Settings.defaults().withMaxLength(12))
              .smallest(question.build())
              .get(0)
              .outcome();
      Optional<Outcome> searched =
          searching
              .smallest(question.length(IntStream.rangeClosed(1, 12).toArray()).build())
              .stream()
              .map(Answer::outcome)
              .filter(Outcome.Found.class::isInstance)
              .findFirst();
      assertEquals(
          searched,
          Optional.of(decided)
              .filter(
                  one ->
                      one instanceof Outcome.Found found
                          && found.solution().product().length() <= 12),
          question.build()::toString);
      outcomes.add(decided.getClass().getSimpleName());
    }
    assertTrue(outcomes.containsAll(List.of("Found", "None")));
  }

  @ParameterizedTest
  @CsvSource({"10,6", "6,8", "12,5", "4,10", "7,6", "2,16"})
  void reversalsForEveryMultiplierAreThoseThatTheSieveFinds(int base, int length) {
    for (String side : List.of("product", "multiplicand")) {
      String question =
          " --any-multiplier --leading-zeros --sigma reverse --format plain -b "
              + base
              + " --length "
              + length
              + " --by "
              + side;
      List<String> sieved = Cli.run("list --engine multiples" + question).exits(0).lines();
      assertEquals(sieved, Cli.run("list" + question).lines());
      assertEquals(List.of("" + sieved.size()), Cli.run("count" + question).lines());
    }
  }

  @Test
  void theSingleCircuitCountsAsMergingDoes() {
    Random random = new Random(14);
    for (int round = 0; round < 150; round++) {
      int n = 2 + random.nextInt(4);
      Question.Builder question =
          Question.builder()
              .base(n * (2 + random.nextInt(3)))
              .multiplier(n)
              .length(2 + random.nextInt(7))
              .leadingZeros(random.nextBoolean());
      Question asked = (random.nextBoolean() ? question.byProduct() : question).build();
      assertEquals(
          new Permutiples(Settings.defaults().withEngine("merge")).count(asked).get(0).outcome(),
          new Permutiples(Settings.defaults().withEngine("circuit")).count(asked).get(0).outcome(),
          asked::toString);
    }
  }
}
