package org.permutiple.support.limits;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.lang.reflect.Field;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.permutiple.Cli;
import org.permutiple.math.Numeral;
import org.permutiple.math.Permutiple;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.query.Draft;
import org.permutiple.model.query.Query;
import org.permutiple.model.query.SearchLimits;
import org.permutiple.question.Question;
import org.permutiple.question.StoppedException;
import org.permutiple.solve.search.descent.Relaxation;
import org.permutiple.testing.Sample;

/**
 * Every row of docs/limits.md, just past its limit. {@code LayoutTest} holds the page to the
 * constants.
 */
class LimitsTest {
  @TempDir static Path folder;

  private static Executable refused(String said, String command, Object... more) {
    return () -> Cli.run(command, more).exits(2).says(said);
  }

  private static Executable refusedFile(String said, String command, String text) {
    return () ->
        Cli.run(command, Files.writeString(Files.createTempFile(folder, "input", ".txt"), text))
            .exits(2)
            .says(said);
  }

  private static Map<String, Executable> questions() {
    Map<String, Executable> past = new TreeMap<>();
    past.put("BASE", refused("limit of 10000", "count -n 2 --length 2 -b 10001"));
    past.put("DIGITS", refused("limit of 100000", "check", "1".repeat(100_001)));
    past.put("OPEN_DIGITS", refused("limit of 10000", "find -n 2 --length 10001"));
    past.put(
        "DEFAULT_MAX_LENGTH",
        () ->
            Cli.run("find -n 2 --where", "L * L = 1681 * q[0] + 1681", "--engine", "positions")
                .exits(3)
                .says("up to 40 digits"));
    past.put("MULTIPLIER", refused("limit of 1000000", "find --length 2 -n 1000001/2"));
    past.put(
        "SCANNED",
        refused(
            "10000000000", "count --any-multiplier --leading-zeros --length 11 --sigma cyclic"));
    past.put(
        "REVERSAL_EXPONENT",
        refused("10^30", "count --any-multiplier --leading-zeros --sigma reverse --length 31"));
    past.put(
        "EXPRESSION", refused("limit of 10000", "find -n 2 --where", "L > " + "0".repeat(9_997)));
    past.put(
        "EXPRESSION_DEPTH",
        refused("limit of 100", "find -n 2 --where", "(".repeat(101) + "L > 0" + ")".repeat(101)));
    past.put(
        "EXPRESSION_TERMS",
        refused("limit of 1000000", "find -n 2 --length 6 --where", "sum(j in 1..1000001)(j) > 0"));
    past.put(
        "DIVISOR", refused("limit of 100000000000000", "find -n 2 --divisible-by 100000000000001"));
    past.put("MULTIPLIER_SETS", refused("limit of 100000", "find -b 450 --at-least 2"));
    past.put("JOINT_COLUMNS", refused("limit of 10000000", "find -b 10000 -n 500,501 --together"));
    past.put("PUZZLE_TEXT", refused("limit of 2000", "explain", "X ".repeat(1_000) + "x 2 = X"));
    past.put("THREADS", refused("limit of 1024", "find -n 2 --threads 1025"));
    past.put("TIMEOUT_DAYS", refused("3650 days", "find -n 2 --timeout 3651d"));
    past.put(
        "FACTORS", refused("limit of 100", "find -n 2 --length 6 --sigma", "rho ".repeat(101)));
    return past;
  }

  private static Map<String, Executable> engines() {
    Map<String, Executable> past = new TreeMap<>();
    Numeral period =
        Numeral.valueOf(BigInteger.valueOf(1000).pow(508).divide(BigInteger.valueOf(509)), 1000);
    Permutiple manyCarries = Permutiple.of(508, period).orElseThrow();
    past.put(
        "COUNTED_CARRIES",
        refused(
            "limit of 500",
            "classes --sizes -n 508 --digits",
            manyCarries.product(),
            "--beta",
            manyCarries.sigma()));
    past.put(
        "MODEL_COLUMNS",
        refused("200000 columns", "count -b 1000 -n 201 --pandigital --engine classes"));
    past.put(
        "POSITION_DIGITS", refused("at most 300", "find -n 2 --length 301 --engine positions"));
    past.put(
        "PERMUTED_POSITION_DIGITS",
        refused("at most 5000", "find -n 4 --length 5001 --sigma reverse --engine positions"));
    past.put(
        "RELAXATION_ROWS",
        () -> {
          for (int base : List.of(298, 299)) {
            Problem problem =
                Sample.problem(Question.builder().base(base).multiplier(2).length(13));
            assertEquals(
                base + 2 <= Limits.RELAXATION_ROWS,
                Relaxation.fits(problem, problem.columns(), Relaxation.Size.LARGE));
          }
        });
    past.put(
        "STATE_WORDS", refused("16 machine words", "count -b 572 -n 3 --length 2 --engine merge"));
    past.put(
        "TRELLIS_ARCS",
        refused("3000000 arcs", "count -n 3 --length 14 --divisible-by 100003 --engine merge"));
    past.put(
        "PROOF_DIGITS",
        refused("limit of 500", "smallest -n 2 --length 501 --proof", folder.resolve("p")));
    past.put(
        "PROOF_CARRIES",
        refused("limit of 1000000", "smallest -b 1002 -n 999 --proof", folder.resolve("p")));
    return past;
  }

  private static Map<String, Executable> files() {
    Map<String, Executable> past = new TreeMap<>();
    past.put("TEXT", refusedFile("limit of 8000000", "check --file", "1".repeat(8_000_001)));
    past.put("QUESTION_FILE", refusedFile("limit of 1500000", "run", "#".repeat(1_500_001)));
    past.put("QUESTION_WORDS", refusedFile("limit of 210000", "run", "a=1\n".repeat(105_001)));
    past.put(
        "JSON_VALUES",
        refusedFile(
            "limit of 2000000", "check --file", "{\"a\":[" + "1,".repeat(1_999_998) + "1]}"));
    past.put("ESTIMATED_BASE", refused("limit of 200", "count -b 201 -n 2 --length 9 --estimate"));
    past.put("CYCLE_DIGITS", refused("limit of 1000", "graph -b 1001 -n 2 --kind digit --cycles"));
    past.put(
        "MISSING_TERMS",
        () ->
            Cli.run("check --complete -n 3 1035000000")
                .exits(1)
                .says("given up after 1000", "1000 missing so far"));
    past.put("COMPARED_ROWS", refused("limit of 50000000", "compare -n 2 --length 16 --file -"));
    past.put("DERIVED_ROWS", refused("1000000", "derive 1176470588235294 -n 2"));
    past.put("DRAWN_ARCS", refused("--format dot", "graph -b 61 -n 2"));
    past.put("CHARTED_CASES", refused("20000", "count -b 3..6669 -n 2 --length 1..3 --format svg"));
    past.put("WRITTEN_ARCS", refused("limit of 200000", "graph -b 1000 -n 201 --format dot"));
    return past;
  }

  private static Map<String, Executable> workings() {
    Map<String, Executable> past = new TreeMap<>();
    past.put(
        "DEFAULT_STEPS", () -> Cli.run("explain -n 7 --length 9 --pattern 1???????9").says("200"));
    past.put("EXPLAINED_STEPS", refused("limit of 5000", "explain -n 2 --length 6 --limit 5001"));
    past.put(
        "EXPLAINED_BASE", () -> Cli.run("explain -b 63 -n 2 --length 4").says("up to base 62"));
    past.put("EXPLAINED_DIGITS", () -> Cli.run("explain -n 2 --length 61").says("60 digits"));
    past.put("IDENTITY_BASE", refused("limit of 100", "identities -b 101 -n 2"));
    past.put("FAMILY_MODULUS", refused("limit of 1000000000", "families -n 2 --length 30"));
    past.put(
        "FAMILY_BASE",
        refused("999999999999999999", "families -n 2 --length 2 -b 1000000000000000000"));
    past.put(
        "FORMULA_STATES",
        refused("limit of 2000", "count --formula -b 1000 -n 9 --sigma last-to-front"));
    return past;
  }

  @TestFactory
  Stream<DynamicTest> everyLimitHolds() {
    Map<String, Executable> past = new TreeMap<>();
    List.of(questions(), engines(), files(), workings()).forEach(past::putAll);
    assertEquals(
        Stream.of(Limits.class.getFields()).map(Field::getName).collect(Collectors.toSet()),
        past.keySet());
    return past.entrySet().stream()
        .map(row -> DynamicTest.dynamicTest(row.getKey(), row.getValue()));
  }

  /** Each of these would take many seconds, most of it before any search. */
  @Test
  void theTimeLimitCoversTheReadingOfAnExpression() {
    String large = "9".repeat(900);
    for (String where :
        List.of(
            "forall(i, j in 0..L-1)(q[i] + q[j] != 17)",
            "sum(i, j in 0..199)(" + large + " * q[i] * " + large + " * q[j]) > 0")) {
      for (String verb : List.of("count", "list", "smallest --engine positions")) {
        assertEquals(
            "stopped",
            Cli.run(verb + " -n 2 --length 300 --timeout 20ms --format json --where", where)
                .exits(3)
                .json()
                .get("status")
                .asText());
      }
    }
  }

  @Test
  void longArithmeticPollsTheCheckOfItsThread() {
    Question.Builder question = Question.builder().multiplier(2).length(30).where("sum(q) = 9");
    Query query = Draft.of(question).query();
    assertThrows(
        StoppedException.class,
        () ->
            StopCheck.during(
                () -> {
                  throw new StoppedException("now");
                },
                () -> {
                  SearchLimits.checkHardestCase(query);
                  return query;
                }));
  }
}
