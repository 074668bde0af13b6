package org.permutiple.explain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.permutiple.Cli;
import org.permutiple.Permutiples;
import org.permutiple.audit.Claims;
import org.permutiple.math.Equation;
import org.permutiple.math.Numeral;
import org.permutiple.math.Ratio;
import org.permutiple.question.Explanation;
import org.permutiple.testing.Oracle;
import org.permutiple.testing.WideSample;

/**
 * Worked solutions, held to a brute force: every value that a step rules out must be in no solution
 * of its case.
 */
class ExplainTest {
  private static JsonNode explain(String puzzle, Object... more) {
    return Cli.run(
            "explain --format json", Stream.concat(Stream.of(puzzle), Stream.of(more)).toArray())
        .json();
  }

  private static List<String> texts(JsonNode answer) {
    return answer.get("steps").findValuesAsText("text");
  }

  @Test
  void theReversalTakesAtMostTwelveSteps() {
    JsonNode answer = explain("ABCDE x 4 = EDCBA");
    assertTrue(answer.get("steps").size() <= 12, answer::toString);
    assertEquals("[2,1,9,7,8]", answer.at("/rows/0/multiplicand").toString());
    assertTrue(answer.get("unique").asBoolean());
    List<String> rules =
        Cli.run("model --format json", "ABCDE x 4 = EDCBA")
            .json()
            .get("rules")
            .findValuesAsText("name");
    assertTrue(rules.containsAll(answer.findValuesAsText("rule")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1ABCDE * 3 = ABCDE1 | 428571 = 3 * 142857",
        "edcba = 4 × abcde | 87912 = 4 * 21978",
        "abcdex4=edcba | 87912 = 4 * 21978",
        "EDCBA / 4 = ABCDE | 87912 = 4 * 21978",
        "WXYZx4=ZYXW | 8712 = 4 * 2178",
        "7 x FRYHAM = 6 x HAMFRY | 538461 = 7/6 * 461538",
        "6 x HAMFRY = 7 x FRYHAM | 538461 = 7/6 * 461538",
        "ABCD x E = DCBA | 8712 = 4 * 2178",
        "ABCD x A = DCBA | ''",
        "A0BC x 9 = CB0A | 9801 = 9 * 1089"
      })
  void aPuzzleIsReadAsPeopleWriteIt(String puzzle, String row) {
    assertEquals(row, Cli.run("list --format plain --puzzle", puzzle).exits(0).out().strip());
    Cli.run("--format json", puzzle).exits(row.isEmpty() ? 1 : 0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "SEND + MORE = MONEY",
        "ABC x 2 = DEF",
        "AB x CD = DCBA",
        "ABC = CBA",
        "ÄB x 2 = BÄ"
      })
  void anotherKindOfPuzzleIsRefused(String puzzle) {
    Cli.run("explain", puzzle).exits(2).says("is no permutiple puzzle");
  }

  @Test
  void aSecondEquationIsRefused() {
    Cli.run("explain", "ABC x 2 = CBA = BCA").exits(2).says("= BCA");
  }

  @Test
  void aNoneThatLeavesOutZeroSaysSo() {
    String question = " -n 2 --without 1 --leading-zeros";
    Cli.run("find" + question).exits(0).says("0 = 2 × 0");
    Cli.run("explain" + question).exits(1).says("not all zeros");
    Cli.run("explain --format json" + question).exits(1).says("not all zeros");
    Cli.run("explain --length 3" + question).exits(0).says("000 × 2 = 000");
  }

  @Test
  void aTextNeedsNoVerb() {
    Cli.run("142857").exits(0).says("142857 is part of 5 permutiples");
    Cli.run("87912=4x21978").exits(0).says("is a permutiple");
    Cli.run("ABCDE x 4 = EDCBA").exits(0).says("The only solution");
    Cli.run("why", "ABC x 2 = CBA").exits(2).says("did you mean explain");
    Cli.run("find -n 3 --puzzle", "ABCD x 4 = DCBA").exits(2).says("leave -n out");
  }

  /** The value of a variable in a row, as in --where. */
  private static int value(String variable, Equation row) {
    if (!variable.contains("[")) {
      return variable.equals("L") ? row.length() : row.multiplier().numerator().intValue();
    }
    int j = Integer.parseInt(variable.replaceAll(".*\\[|]", ""));
    return switch (variable.charAt(0)) {
      case 'q' -> row.multiplicand().digit(j);
      case 'p' -> row.product().digit(j);
      default -> j == row.length() ? 0 : row.carries().get(row.length() - 1 - j).intValue();
    };
  }

  /** Follows the steps with the true rows of each open case. */
  private static void replay(JsonNode answer, List<Equation> rows) {
    Map<Integer, List<Equation>> cases = new HashMap<>(Map.of(0, rows));
    for (JsonNode step : answer.get("steps")) {
      int depth = step.get("depth").asInt();
      boolean supposes = step.get("kind").asText().equals("suppose");
      List<Equation> before = cases.get(supposes ? depth - 1 : depth);
      List<Equation> after = new ArrayList<>(before);
      step.path("left")
          .properties()
          .forEach(
              left ->
                  after.removeIf(
                      row ->
                          left.getValue()
                              .valueStream()
                              .noneMatch(value -> value.asInt() == value(left.getKey(), row))));
      assertTrue(supposes || after.equals(before), step::toString);
      assertTrue(
          !step.get("kind").asText().equals("contradiction") || before.isEmpty(), step::toString);
      assertFalse(
          step.get("text")
              .asText()
              .matches(".*([\\u0370-\\u03ff]|\\b(graph|arc|node|vertex|walk)s?\\b).*"),
          step::toString);
      cases.put(depth, after);
    }
  }

  @Test
  void seededPuzzlesAgreeWithABruteForce() {
    Random random = new Random(28);
    int solved = 0;
    for (int round = 0; round < 40; round++) {
      int base = 4 + random.nextInt(7);
      int length = 2 + random.nextInt(3);
      int n = 2 + random.nextInt(base - 2);
      List<Long> planted =
          LongStream.range(Oracle.power(base, length - 1), Oracle.power(base, length))
              .filter(k -> Oracle.isPermutiple(k, n, base, length))
              .boxed()
              .toList();
      String word =
          planted.isEmpty() ? "ABCD".substring(0, length) : letters(planted.get(0), base, length);
      String other =
          planted.isEmpty()
              ? new StringBuilder(word).reverse().toString()
              : letters(n * planted.get(0), base, length);
      List<Equation> rows =
          planted.stream()
              .filter(
                  k ->
                      shape(word + other)
                          .equals(shape(letters(k, base, length) + letters(n * k, base, length))))
              .map(
                  k ->
                      new Equation(
                          Numeral.valueOf(BigInteger.valueOf(n * k), base),
                          Ratio.of(n),
                          Numeral.valueOf(BigInteger.valueOf(k), base)))
              .toList();
      for (String engine : List.of("auto", "sigma")) {
        JsonNode answer = explain(word + " * " + n + " = " + other, "-b", base, "--engine", engine);
        assertEquals(rows.size(), answer.get("rows").size(), answer::toString);
        replay(answer, rows);
      }
      solved += Integer.signum(rows.size());
    }
    assertTrue(solved > 10);
  }

  private static String letters(long value, int base, int length) {
    return new StringBuilder(
            Arrays.stream(Oracle.digits(value, base, length))
                .mapToObj(digit -> "" + (char) ('A' + digit))
                .collect(Collectors.joining()))
        .reverse()
        .toString();
  }

  private static List<Integer> shape(String letters) {
    return letters.chars().map(letters::indexOf).boxed().toList();
  }

  @Test
  void seededQuestionsAgreeWithABruteForce() {
    int whole = 0;
    for (int seed = 0; seed < 60; seed++) {
      WideSample sample = seed % 2 == 0 ? new WideSample(seed) : WideSample.withWhere(seed, false);
      Explanation explanation = new Permutiples().explain(sample.question(), 80);
      List<List<WideSample.Pair>> reached =
          explanation.rows().stream().map(WideSample::pairs).toList();
      assertEquals(sample.rows().isEmpty(), reached.isEmpty(), "seed " + seed);
      assertTrue(sample.rows().containsAll(reached), "seed " + seed);
      assertTrue(
          explanation.limited() || Set.copyOf(reached).equals(Set.copyOf(sample.rows())),
          "seed " + seed);
      whole += explanation.limited() ? 0 : 1;
    }
    assertTrue(whole > 15);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-n 4 --digits 87912",
        "-n 3 --length 4 --distinct",
        "-b 6 --digits 43512 --pattern 1*",
        "-n 3/2 --length 3 -b 7",
        "-n 2 -b 5 --to 444 --where sum(c)=1",
        "-n 4 --length 4 --sigma cyclic"
      })
  void noStepLosesASolution(String options) {
    List<Equation> rows =
        Cli.run("list --format plain --engine brute " + options).lines().stream()
            .map(line -> Claims.read(line, OptionalInt.empty()))
            .map(
                claim ->
                    new Equation(
                        claim.number(),
                        claim.multiplier().orElseThrow(),
                        claim.multiplicand().orElseThrow()))
            .toList();
    for (String engine : List.of("", " --engine sigma")) {
      JsonNode answer = Cli.run("explain --limit 900 --format json " + options + engine).json();
      assertEquals(rows.size(), answer.get("rows").size());
      replay(answer, rows);
    }
  }

  @Test
  void aLongWorkingSaysThatItIsNotWhole() {
    JsonNode cut = explain("ABCDE x 4 = EDCBA", "--limit", 3);
    assertEquals(3, cut.get("steps").size());
    assertTrue(
        cut.get("limited").asBoolean() && cut.get("conclusion").asText().contains("21978"),
        cut::toString);
    JsonNode many =
        Cli.run("explain -n 2 --length 6 --limit 30 --engine sigma --format json").exits(0).json();
    assertTrue(many.get("limited").asBoolean() && !many.get("unique").asBoolean());
    Cli.run("explain -b 100 -n 2 --length 4").says("too many numbers to try by hand");
    assertEquals(
        "stopped",
        Cli.run(
                "explain -n 7 --length 60 --primitive --where sum(q)=63 --timeout 100ms --format"
                    + " json")
            .exits(3)
            .json()
            .get("status")
            .asText());
  }

  @Test
  void aClassARotationAndALeastExampleHaveTheirOwnArguments() {
    Cli.run("explain -b 6 -n 2 --digits 43512 --beta (4,0,1,3)")
        .exits(1)
        .says("the class of β is empty", "3→1, 4→3 and 5→5 can never be placed");
    Cli.run("explain -b 6 -n 2 --digits 43512 --beta reverse")
        .exits(0)
        .says("The class has four members", "positions in 43512₆");
    Cli.run("explain -n 2 --sigma last-to-front")
        .exits(0)
        .says("x = F/19", "105263157894736842 × 2");
    List<String> steps =
        texts(Cli.run("explain -n 4 --sigma reverse --engine sigma --format json").exits(0).json());
    assertEquals(
        4, steps.stream().filter(text -> text.startsWith("Suppose that the number has")).count());
  }

  @Test
  void theHandMethodIsSeenToMissAClass() {
    JsonNode classes =
        Cli.run("explain -n 4 --digits 87912 --engine paper --format json")
            .exits(0)
            .says("19728 × 4 = 78912")
            .json()
            .at("/steps/1/classes");
    assertEquals(List.of("0", "1", "0", "4"), classes.findValuesAsText("size"));
    assertEquals(List.of("true", "false", "false", "true"), classes.findValuesAsText("admitted"));
  }

  @Test
  void aQuestionFileIsAnArgument() {
    Cli.run("explain src/test/resources/one-question.toml")
        .exits(1)
        .says("the class of β is empty", "3→1, 4→3 and 5→5 can never be placed");
    Cli.run("model src/test/resources/one-question.toml")
        .exits(0)
        .says("The columns are those that β names");
    Cli.run("export src/test/resources/one-question.toml").exits(0).says("global_cardinality");
    Cli.run("explain nothing.toml").exits(2).says("neither a puzzle");
  }
}
