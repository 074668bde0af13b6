package org.permutiple.explain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.permutiple.Cli;
import org.permutiple.support.limits.Limits;
import org.permutiple.testing.Oracle;

/** The arguments by blocks, cycles and counting, held to a brute force from the definition. */
class ArgumentsTest {
  private static JsonNode explain(String options, Object... more) {
    return Cli.run("explain --format json " + options, more).json();
  }

  private static Set<Long> numbers(JsonNode answer, int base) {
    return answer
        .get("rows")
        .valueStream()
        .map(
            row ->
                row.get("multiplicand")
                    .valueStream()
                    .mapToLong(JsonNode::asLong)
                    .reduce(0, (value, digit) -> value * base + digit))
        .collect(Collectors.toSet());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ABCDEFx4=FABCDE | blocks | 4 | ABCDE = 2564·F",
        "7xFRYHAM=6xHAMFRY | blocks | 4 | FRY = 461·k and HAM = 538·k",
        "1ABCDEx3=ABCDE1 | blocks | 3 | ABCDE = 42857",
        "--sigma last-to-front --at-least 1 | blocks | 4 | F·(10ᴸ − 1)/(10·n − 1)",
        "-n 5 --sigma last-to-front --pattern *7 | blocks | 2 | 5 × 7 = 35, 5 × 5 + 3 = 28",
        "-n 2 --sigma first-to-last | blocks | 4 | shares a factor with 10",
        "-n 2 --digits 124578 | cycles | 4 | It remains to make 4 and 5 from 2 and 7",
        "-n 2 | cycles | 3 | (1 2 5)(4 8 7)",
        "-b 12 -n 2 --length 3 | cycles | 2 | 6 cycles",
        "-n 3 --length 4 | cycles | 4 | 27 cycles",
        "--length 6 -n 2..6 --together | cycles | 7 | That leaves 142857 and 285714",
        "-n 2 --where value(q)mod(9)!=0 | counting | 2 | digit sum",
        "-n 2 --digits 123 | counting | 2 | add up to 6",
        "-n 5 --without 0,1 | counting | 1 | shorter than its product by 5",
        "-n 4,9 --together --sigma reverse | counting | 1 | just one product",
        "-n 2 --without 1 | counting | 9 | Count the",
        "ABCDEx4=EDCBA | steps | 12 | leftmost column",
        "-n 2 --sigma reverse | every-length | 2 | backwards",
        "-n 4 --digits 87912 --engine paper | hand-method | 2 | Corollary 14"
      })
  void eachQuestionGetsAShortArgumentOfItsKind(
      String options, String kind, int most, String words) {
    JsonNode answer = explain(options);
    assertEquals(kind, answer.get("argument").asText());
    assertTrue(answer.get("steps").size() <= most && !answer.has("limited"), answer::toString);
    assertTrue(answer.get("steps").toString().contains(words), answer::toString);
    for (String format : List.of("table", "markdown", "html", "latex")) {
      assertTrue(
          Cli.run("explain --format " + format + " " + options).out().contains("Why"), format);
    }
  }

  @Test
  void theSolversStepsAreShownWhenAskedFor() {
    JsonNode answer = explain("-n 3 --length 4 --engine sigma");
    assertEquals("steps", answer.get("argument").asText());
    assertTrue(answer.get("steps").size() > Limits.DEFAULT_STEPS && !answer.has("limited"));
    assertEquals(Set.of(1035L, 2475L), numbers(answer, 10));
  }

  @Test
  void aGuessIsNeverShownAsWorking() {
    JsonNode answer = explain("-n 7 --length 9");
    assertTrue(answer.get("limited").asBoolean());
    assertEquals(List.of("solution"), answer.get("steps").findValuesAsText("kind"));
    assertTrue(answer.get("conclusion").asText().contains("No short argument"));
  }

  @Test
  void latexSetsMathematicsInAProof() {
    Cli.run("explain --format latex ABCDEFx4=FABCDE")
        .says("\\begin{proof}", "$\\mathit{ABCDE} = 2564\\cdot F$");
    Cli.run("explain --format latex -n 3 --sigma first-to-last").says("(10^{L} - 1)");
  }

  /**
   * Blocks of letters that change places, perhaps with a digit shown and a fraction for multiplier.
   */
  @Test
  void seededPuzzlesOfBlocksAgreeWithABruteForce() {
    Random random = new Random(37);
    int solved = 0;
    int byBlocks = 0;
    for (int round = 0; round < 300; round++) {
      int base = 3 + random.nextInt(8);
      int length = 2 + random.nextInt(4);
      int d = 1 + random.nextInt(3);
      int a = d + 1 + random.nextInt(Math.min(3, base - 2));
      String word = "ABCDE".substring(0, length).replace(random.nextInt(3) == 0 ? 'A' : 'Z', '1');
      int first = 1 + random.nextInt(length - 1);
      int second = first + random.nextInt(length - first + 1);
      String moved =
          word.substring(second) + word.substring(first, second) + word.substring(0, first);
      Set<Long> expected =
          LongStream.range(Oracle.power(base, length - 1), Oracle.power(base, length))
              .filter(
                  k ->
                      k * a % d == 0
                          && spells(
                              word + moved,
                              Long.toString(k, base) + Long.toString(k * a / d, base)))
              .boxed()
              .collect(Collectors.toSet());
      JsonNode answer =
          explain("--distinct=false -b " + base, a + " * " + word + " = " + d + " * " + moved);
      assertEquals(expected, numbers(answer, base), answer::toString);
      solved += Integer.signum(expected.size());
      byBlocks += answer.get("argument").asText().equals("blocks") ? 1 : 0;
    }
    assertTrue(solved > 20 && byBlocks > 150, solved + " " + byBlocks);
  }

  private static boolean spells(String symbols, String digits) {
    return symbols.length() == digits.length()
        && IntStream.range(0, symbols.length())
            .allMatch(
                i ->
                    digits.charAt(i)
                        == (symbols.charAt(i) == '1'
                            ? '1'
                            : digits.charAt(symbols.indexOf(symbols.charAt(i)))));
  }

  @Test
  void seededLengthsAndDigitsAgreeWithABruteForce() {
    Random random = new Random(38);
    Set<String> kinds = new HashSet<>();
    for (int round = 0; round < 150; round++) {
      int base = 3 + random.nextInt(7);
      int n = 2 + random.nextInt(Math.min(2, base - 2));
      int length = 2 + random.nextInt(4);
      boolean zeros = random.nextBoolean();
      List<Long> all =
          LongStream.range(zeros ? 0 : Oracle.power(base, length - 1), Oracle.power(base, length))
              .filter(k -> Oracle.isPermutiple(k, n, base, length))
              .boxed()
              .toList();
      Function<Long, String> digits =
          k ->
              IntStream.of(Oracle.digits(k, base, length))
                  .sorted()
                  .mapToObj(String::valueOf)
                  .collect(Collectors.joining());
      String given =
          digits.apply(
              all.isEmpty()
                  ? random.nextLong(Oracle.power(base, length))
                  : all.get(random.nextInt(all.size())));
      boolean isOpen = round % 2 == 0;
      JsonNode answer =
          explain(
              "-b "
                  + base
                  + " -n "
                  + n
                  + (zeros ? " --leading-zeros" : " --no-leading-zeros")
                  + (isOpen ? " --length " + length : " --digits " + given));
      Set<Long> expected =
          all.stream()
              .filter(k -> isOpen || digits.apply(k).equals(given))
              .collect(Collectors.toSet());
      assertTrue(
          answer.has("limited")
              ? expected.containsAll(numbers(answer, base))
              : expected.equals(numbers(answer, base)),
          answer::toString);
      kinds.add(answer.get("argument").asText());
    }
    assertTrue(kinds.containsAll(Set.of("cycles", "counting", "steps")), kinds::toString);
  }

  /** The explainer compares each with the search, and fails if they differ. */
  @Test
  void seededRotationsOfAnyLengthAgreeWithTheSearch() {
    Random random = new Random(39);
    List<String> rules = List.of("last-to-front", "first-to-last", "psi^2", "psi^-2");
    List<String> more =
        List.of(
            "",
            "",
            " --leading-zeros",
            " --pattern *2",
            " --pattern 1*",
            " --by product --pattern 2*",
            " --divisible-by 2");
    int byBlocks = 0;
    for (int round = 0; round < 100; round++) {
      String options =
          "-b "
              + (4 + random.nextInt(7))
              + " -n "
              + List.of("2", "3", "2,3", "3/2", "2/3").get(random.nextInt(5))
              + " --sigma "
              + rules.get(random.nextInt(4))
              + more.get(random.nextInt(more.size()));
      JsonNode answer = explain(options);
      assertEquals(
          Cli.run("smallest --format plain " + options).lines().stream()
              .filter(line -> line.contains("*"))
              .count(),
          answer.get("rows").size(),
          options);
      byBlocks += answer.get("argument").asText().equals("blocks") ? 1 : 0;
    }
    assertTrue(byBlocks > 60, "" + byBlocks);
  }
}
