package org.permutiple.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.permutiple.Cli;
import org.permutiple.Permutiples;
import org.permutiple.model.query.Query;
import org.permutiple.model.query.QueryCase;
import org.permutiple.question.Question;
import org.permutiple.question.Settings;
import org.permutiple.question.Solution;
import org.permutiple.testing.Oracle;
import org.permutiple.testing.Shell;

/** Searches large enough to be cut into parts, mirrored, and sent down the tuned paths. */
class LargeSearchTest {
  @BeforeAll
  static void slow() {
    Shell.onlyInCi();
  }

  private static List<String> terms(String question) {
    return Cli.run("list --format bfile " + question).exits(0).lines().stream()
        .filter(line -> !line.startsWith("#"))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "8,76543210",
    "9,876543210",
    "10,98765421",
    "7,665432100",
    "16,FEDCB43210",
    "12,BBA9521000",
    "20,JIH9A210"
  })
  void enginesAgreeWithBruteForceOnManyRows(int base, String digits) {
    int[] given = digits.chars().map(c -> Character.digit(c, base)).toArray();
    List<Long> arrangements =
        given.length > 9 && base > 12 ? null : Oracle.arrangements(given, base);
    for (int n : List.of(2, 3, 5, base - 1)) {
      String question =
          "-b " + base + " -n " + n + " --digits " + digits + (n == 3 ? " --no-leading-zeros" : "");
      List<String> rows = terms("--engine backtrack " + question);
      if (arrangements != null) {
        long first = n == 3 ? Oracle.power(base, given.length - 1) : 0;
        assertEquals(
            arrangements.stream()
                .filter(k -> k >= first && Oracle.isPermutiple(k, n, base, given.length))
                .toList(),
            rows.stream().map(row -> Long.valueOf(row.split(" ")[1])).toList());
      }
      assertEquals(rows, terms("--engine classes " + question));
      Cli.run("compare --engine classes,merge,join,descent " + question)
          .exits(0)
          .says(" " + rows.size() + " ");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "list -b 12 -n 5 --pandigital --format plain",
        "list -n 2 --length 10 --format plain",
        "list -n 2..5 --at-least 2 --length 9 --format plain",
        "list -b 40 -n 7 --length 5 --engine backtrack",
        "classes -b 12 -n 7 --pandigital --sizes --format json",
        "classes -n 3 --length 10 --summary",
        "find -b 20 -n 7 --pandigital",
        "smallest -b 14 -n 9 --pandigital --divisible-by 1001",
        "smallest -n 2..6 --exactly 4"
      })
  void outputIsTheSameOnAnyNumberOfThreads(String command) {
    String one = Cli.run(command + " --threads 1").exits(0).out();
    assertTrue(one.length() > 100);
    assertEquals(one, Cli.run(command + " --threads 5").out());
  }

  @Test
  void thePackedRowsAreTheRowsSpeltOut() {
    for (Question question :
        List.of(
            Question.builder().base(12).multiplier(5).pandigital().build(),
            Question.builder().base(16).multiplier(3).length(9).build(),
            Question.builder().base(40).multiplier(3).length(6).build())) {
      QueryCase subject = Query.of(question).first();
      String asked =
          " -b "
              + subject.base()
              + " -n "
              + subject.multipliers().get(0)
              + (question.isPandigital() ? " --pandigital" : " --length " + subject.shortest());
      assertEquals(
          new Permutiples(Settings.defaults().withEngine("classes"))
              .list(question)
              .map(Solution::toString)
              .toList(),
          Cli.run("list --format plain --engine classes" + asked).lines());
    }
  }

  /** The figures were computed by separate prototypes, in C++ and with other Choco models. */
  @ParameterizedTest
  @CsvSource({
    "-b 12 -n 2 --pandigital, 16588800, 63",
    "-b 14 -n 5 --pandigital, 4344792, 5824",
    "-b 16 -n 3 --pandigital, 1574380800, 584",
    "-b 30 -n 2 --pandigital, 28016840748633283362816000000, 32767",
    "-b 15 -n 6 --pandigital, 0, 0",
    "-n 2 --length 12, 21631093, 257",
    "-n 3 --length 14, 342724957, 10159"
  })
  void knownCountsAndNumbersOfClasses(String question, String members, String classes) {
    JsonNode answer =
        Cli.run("classes --summary --format json --leading-zeros " + question).exits(0).json();
    assertEquals(members, answer.get("count").asText());
    assertEquals(classes, answer.at("/summary/classes").asText());
    assertEquals(
        List.of(members), Cli.run("count --format plain --leading-zeros " + question).lines());
  }

  @ParameterizedTest
  @CsvSource({
    "-b 14 -n 3 --pandigital, 29859840",
    "-b 14 -n 9 --pandigital, 923862",
    "-b 16 -n 7 --pandigital, 68978224",
    "-b 35 -n 6 --pandigital, 0",
    "-n 7 --length 10, 147594",
    "-n 7 --to 123456789012345 --leading-zeros=false, 431098069",
    "-n 3 --length 14 --divisible-by 11 --leading-zeros=false, 21481805",
    "-n 7 --length 16, 18419202511",
    "-n 2 --length 24, 805786507421849077",
    "-n 2 --length 30, 336194332995510299058073"
  })
  void knownCounts(String question, String count) {
    assertEquals(
        List.of(count),
        Cli.run(
                "count --format plain "
                    + (question.contains("zeros") ? "" : "--leading-zeros ")
                    + question)
            .exits(0)
            .lines());
  }

  @Test
  void theReadableClassesModelAgreesWithMergingOnLongNumerals() {
    Cli.run("compare -b 4 -n 2,3 --length 17..30 --engine classes,merge")
        .exits(0)
        .says("The 2 complete engines");
    Cli.run("compare -b 4 -n 2 --length 71 --engine circuit,merge")
        .exits(0)
        .says("The 2 complete engines");
    Cli.run("compare -b 5 -n 3 --engine classes,merge --digits 0000001111112222222333333444444")
        .exits(0)
        .says("The 2 complete engines");
  }

  @ParameterizedTest
  @ValueSource(strings = {"classes", "positions"})
  void aClassOfThousandsOfDigitsIsDecided(String engine) {
    int copies = 400;
    for (int[] beta : List.of(new int[] {4, 3, 2, 1, 0}, new int[] {1, 3, 2, 4, 0})) {
      int[] images = IntStream.range(0, 5 * copies).map(j -> j / 5 * 5 + beta[j % 5]).toArray();
      Cli result =
          Cli.run(
              "find -b 6 -n 2 --format json --engine "
                  + engine
                  + " --digits "
                  + "43512".repeat(copies)
                  + " --beta",
              Arrays.toString(images));
      assertEquals(
          beta[0] == 4 ? "" : "disconnected",
          result.exits(beta[0] == 4 ? 0 : 1).json().at("/reason/kind").asText());
    }
  }

  /** Large bases take the look-ahead over open digits, and many carries the plain matching. */
  @Test
  void theModelsForLargeBasesAgreeWithPlainBacktracking() {
    for (String question :
        List.of(
            "list -b 17..18 --length 2..5 --format plain",
            "list -b 13 -n 9 --length 6 --leading-zeros --by product --format plain",
            "smallest -b 25..26 --format plain")) {
      assertEquals(
          Cli.run(question + " --engine backtrack").exits(0).out(),
          Cli.run(question + " --engine descent").out());
    }
    List<String> examples = Cli.run("smallest -b 70 -n 64..67 --format jsonl").exits(0).lines();
    assertEquals(4, examples.size());
    examples.forEach(
        line -> {
          JsonNode row = new Cli(0, line, "").json().get("example");
          Cli.run(
                  "find -b 70 --engine classes -n "
                      + row.get("multiplier")
                      + " --digits "
                      + row.get("product"))
              .exits(0);
        });
  }

  /** Long enough for the relaxation, and for dead ends to be met again. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "-b 3 -n 2 --length 15",
        "-b 4 -n 3 --length 13 --from 1023112301312 --to 1101231230000",
        "-b 5 -n 3 --digits 0011122233344 --pattern *21*",
        "-n 2 --length 8 --divisible-by 7 --by product --leading-zeros",
        "-b 14 -n 9 --length 13 --distinct --to 1032000000000"
      })
  void aSearchThatRemembersItsDeadEndsLosesNoRow(String question) {
    String rows = Cli.run("list --format plain --engine backtrack " + question).exits(0).out();
    assertFalse(rows.isEmpty());
    assertEquals(rows, Cli.run("list --format plain --engine descent " + question).out());
  }

  /**
   * A named engine walks every member; {@code auto} subtracts those of each excluded multiplier.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "-b 5 --exactly 1 --length 12 --leading-zeros",
        "-b 6 --exactly 2 --length 11",
        "-b 6 --at-least 2 --length 11 --by product",
        "-b 7 --exactly 2 --length 11"
      })
  void subtractingExcludedMultipliersCountsWhatAWalkDoes(String question) {
    List<String> walked = Cli.run("count --format plain --engine backtrack " + question).lines();
    assertTrue(Long.parseLong(walked.get(0)) > 0);
    assertEquals(walked, Cli.run("count --format plain " + question).lines());
  }
}
