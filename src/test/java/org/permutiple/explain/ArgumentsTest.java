package org.permutiple.explain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collections;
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
        "1ABCDEx2=BCDE1A | blocks | 3 | 2857·X = 14·Y",
        "ABCx7/4=CBA | trial | 4 | a multiple of 99",
        "ABCDxD=DBCA | letters | 5 | fails: A = 6, but",
        "-n 5/2 --sigma reverse | letters | 3 | No case is left",
        "ABCDEFx?=DEFABC | blocks | 4 | (1000·n − 1)·ABC = (1000 − n)·DEF",
        "--sigma last-to-front --at-least 1 | blocks | 7 | x = F/(10·n − 1)",
        "-n 5 --sigma last-to-front --pattern *7 | blocks | 6 | The question gives F = 7",
        "-n 2 --sigma first-to-last | blocks | 6 | share no factor with 10",
        "-n 2 --digits 124578 | cycles | 5 | It remains to pair 2 and 7 in the number with 4 and 5",
        "-n 2 | cycles | 6 | (8 4 7)(5 2 1)",
        "--length 6 -n 2..6 --together | cycles | 9 | That leaves only 142857 and 285714",
        "--digits 87912 --beta reverse | cycles | 12 | So n is 4, 7 or 9",
        "-b 12 -n 2 --length 3 | trial | 5 | multiple of 11",
        "-n 3 --length 4 | trial | 6 | As 2 and 9 share no factor",
        "-n 3 --length 2..4 | trial | 6 | from 10 to 33, from 100 to 333 or from 1000 to 3333",
        "-n 7 --length 4 | trial | 6 | 1158, 1182, 1185",
        "-b 5 -n 2 | trial | 3 | 10₅ to 13₅",
        "-n 8 --digits 123456789 | trial | 2 | That leaves only 123456789",
        "--digits 1089 | trial | 5 | 0891 × 9 and 1089 × 9",
        "--digits 1359 | trial | 6 | So n is one of 2, 3, …, 7",
        "--sigma reverse | trial | 8 | Z = 8 and A = 2",
        "-n 7 --leading-zeros --to 99 | trial | 7 | 015 × 7 = 105",
        "--digits 1234 | counting | 1 | add up to 10",
        "-n 2 --where value(q)mod(9)!=0 | counting | 2 | digit sum",
        "--digits 13579 | counting | 1 | that remainder is 5, 3, 1, 8, 6, 4, 2 and 0",
        "-n 3/2,4 --digits 1237 | counting | 4 | 2 times the product, which is the same, leaves 8",
        "-n 5 --digits 875421 --beta (0,5,3,4) | cycles | 3 | [1→7, 4→4, 8→1, 2→2, 5→8, 7→5]",
        "-n 2 --digits 123 | counting | 1 | add up to 6",
        "-n 5 --without 0,5 | counting | 1 | ends in 0 or 5",
        "-n 3 --digits 428571 --beta psi | cycles | 4 | can be made in three ways",
        "-n 8 --sigma last-to-front | blocks | 6 | 8/79 = 0.[1012658227848]",
        "-n 5 --without 0,1 | counting | 1 | it must start with 1",
        "-n 4,9 --together --sigma reverse | counting | 1 | just one product",
        "-n 2 --without 1 | counting | 9 | Count the",
        "-n 2 --sigma reverse | letters | 2 | a carry is at most 1",
        "ABCDEx4=EDCBA | letters | 6 | leftmost column",
        "ABCx?=CBA | trial | 5 | CBA − ABC = 99·C − 99·A",
        "ABCDEx?=EDCBA | letters | 12 | try every digit E",
        "8712/A=2178 | letters | 5 | 2178 × 4 = 8712",
        "2178x?=8712 | letters | 5 | 2178 × 4 = 8712",
        "ABCDEx4=EDCBA --engine sigma | steps | 12 | leftmost column",
        "2178x?=8712 --engine sigma | steps | 20 | 2178 × 4 = 8712",
        "-n 2,3 --together --without 7 | every-length | 4 | Give",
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
    assertEquals(
        List.of("deduce", "deduce", "solution"), answer.get("steps").findValuesAsText("kind"));
    assertTrue(answer.at("/steps/2/text").asText().contains("search by computer"));
  }

  @Test
  void latexSetsMathematicsInAProof() {
    Cli.run("explain --format latex ABCDEFx4=FABCDE")
        .says("\\begin{proof}", "$\\mathit{ABCDE} = 2564\\cdot F$");
    Cli.run("explain --format latex -n 3 --sigma first-to-last").says("$x = F/7$");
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
    assertTrue(solved > 20 && byBlocks > 100, solved + " " + byBlocks);
  }

  /** Shuffled letters, some of them twice, with one argument for all multipliers. */
  @Test
  void seededPuzzlesWithAnUnknownMultiplierAgreeWithABruteForce() {
    Random random = new Random(40);
    int solved = 0;
    for (int round = 0; round < 60; round++) {
      int base = 4 + random.nextInt(7);
      int length = 2 + random.nextInt(3);
      List<String> letters =
          random
              .ints(length, 0, 5)
              .mapToObj(k -> "ABCD1".substring(k, k + 1))
              .collect(Collectors.toList());
      String word = String.join("", letters);
      Collections.shuffle(letters, random);
      String moved = String.join("", letters);
      Set<Long> expected =
          LongStream.range(Oracle.power(base, length - 1), Oracle.power(base, length))
              .filter(
                  k ->
                      IntStream.range(2, base)
                          .anyMatch(
                              n ->
                                  spells(
                                      word + moved,
                                      Long.toString(k, base) + Long.toString(k * n, base))))
              .boxed()
              .collect(Collectors.toSet());
      JsonNode answer = explain("--distinct=false -b " + base, word + " * ? = " + moved);
      assertEquals(expected, numbers(answer, base), answer::toString);
      assertTrue(!answer.get("steps").toString().contains("Suppose that n ="), answer::toString);
      solved += Integer.signum(expected.size());
    }
    assertTrue(solved > 3, "" + solved);
  }

  @Test
  void theCyclesAreThoseOfClassesAndOfWithin() {
    String cycles = "(8 4 7)(5 2 1)";
    Cli.run("explain -n 2").says(cycles);
    Cli.run("classes -n 2 --digits 125874").says(cycles);
    assertEquals("12\n", Cli.run("count -n 2 --length 6 --format plain --within", cycles).out());
  }

  @Test
  void zerosAloneAreDrawnOnlyWhereThereIsNoOtherSolution() {
    String drawn =
        Cli.run("explain --distinct=false --leading-zeros --any-multiplier DEFABCx25=ABCDEF")
            .exits(0)
            .out();
    assertTrue(drawn.matches("(?s).*product +6 +4 +1 +0 +2 +5\\s*"), drawn);
    Cli.run("explain -n 3 --pattern *").exits(0).says("1035 × 3 = 3105");
  }

  @Test
  void solutionsWithNoArgumentAreCounted() {
    Cli.run("explain -n 4 --length 5").says("There are 16 solutions");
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
    assertTrue(kinds.containsAll(Set.of("cycles", "counting", "trial")), kinds::toString);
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
