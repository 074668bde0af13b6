package org.permutiple.cli.verb;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.permutiple.Cli;
import org.permutiple.math.Column;
import org.permutiple.math.ColumnCycles;
import org.permutiple.math.ConjugacyClass;
import org.permutiple.math.Numeral;
import org.permutiple.math.Permutation;
import org.permutiple.math.Permutiple;
import org.permutiple.model.columns.ColumnBag;
import org.permutiple.support.notation.DigitCycleText;
import org.permutiple.testing.Oracle;

/** Where digits repeat, the columns alone decide every fact of a class. */
class RepeatedDigitsTest {
  /** Every permutiple of 7 digits in base 5, each of which repeats some. */
  @Test
  void everyMemberAndEverySpellingGiveTheSameCycles() {
    Random random = new Random(1);
    int members = 0;
    for (int n = 2; n < 5; n++) {
      for (long k = 0; k < Oracle.power(5, 7) / n; k++) {
        if (Oracle.isPermutiple(k, n, 5, 7)) {
          Numeral multiplicand = Numeral.fromPositions(5, Oracle.digits(k, 5, 7));
          Permutiple member = Permutiple.of(n, multiplicand).orElseThrow();
          check(member, member.product().permuted(Permutation.of(Oracle.shuffle(7, random))));
          members++;
        }
      }
    }
    assertTrue(members > 500, "members: " + members);
  }

  private static void check(Permutiple member, Numeral spelling) {
    ConjugacyClass own = ConjugacyClass.of(member.product(), member);
    ConjugacyClass other = ConjugacyClass.of(spelling, member);
    List<List<Integer>> cycles = other.cycles();
    assertEquals(own.cycles(), cycles);
    cycles.forEach(cycle -> assertEquals(cycle.size(), Set.copyOf(cycle).size()));
    List<Column> columns = IntStream.range(0, 7).mapToObj(member::column).sorted().toList();
    assertEquals(
        columns, cycles.stream().flatMap(c -> ColumnCycles.columns(c).stream()).sorted().toList());
    assertEquals(cycles.size(), other.beta().cycles().size());
    assertEquals(own.beta().cycleType(), other.beta().cycleType());
    assertEquals(other.beta().cycleType(), ColumnBag.of(other).orElseThrow().cycleType());
    assertEquals(member.product(), spelling.permuted(other.pi(member)));
    assertEquals(member.multiplicand(), member.product().permuted(member.sigma()));
    assertEquals(member.sigma(), other.tau(member));
    assertEquals(Permutation.identity(7), own.pi(member));
  }

  @Test
  void everyPermutationWithTheSameColumnsNamesTheSameClass() {
    Numeral digits = Numeral.of(10, List.of(8, 2, 8, 2, 7, 8));
    Set<List<Integer>> multisets = new HashSet<>();
    Set<ConjugacyClass> classes = new HashSet<>();
    for (int[] images : Oracle.permutations(6)) {
      int[] multiplicand = digits.permuted(Permutation.of(images)).positions();
      ConjugacyClass named = new ConjugacyClass(digits, 3, Permutation.of(images));
      List<Integer> columns = Oracle.columns(digits.positions(), multiplicand, 10);
      assertEquals(
          columns,
          Oracle.columns(digits.positions(), digits.permuted(named.beta()).positions(), 10));
      assertEquals(multisets.add(columns), classes.add(named));
    }
  }

  @ParameterizedTest
  @CsvSource({"827658, 887652, 3", "12998034, 01234899, 3", "727119288, 112277889, 4"})
  void twoSpellingsHaveOneSummaryByEveryEngine(String digits, String again, int n) {
    Set<List<String>> summaries = new HashSet<>();
    for (String engine : List.of("join", "classes", "sigma")) {
      for (String spelling : List.of(digits, again)) {
        String command = "classes --summary --format plain -n " + n + " --engine " + engine;
        summaries.add(Cli.run(command, "--digits", spelling).exits(0).lines());
      }
    }
    assertEquals(1, summaries.size(), summaries::toString);
    assertTrue(summaries.iterator().next().size() > 3);
  }

  @ParameterizedTest
  @CsvSource({"827658", "887652"})
  void aConditionSeesThePrintedCycles(String digits) {
    String command = "classes -n 3 --sizes --format json --digits " + digits + " --where";
    assertEquals(0, Cli.run(command, "cycles = 1").json().get("classes").size());
    JsonNode kept = Cli.run(command, "cycles = 2 and order = 4").json().get("classes");
    assertEquals("[[8,6],[8,2,7,5]]", kept.get(0).get("cycles").toString());
  }

  @ParameterizedTest
  @CsvSource({"300105, 3, 100035", "827658, 3, 275886", "727119288, 4, 181779822"})
  void theVerbsAgreeOnTheCycles(String product, int n, String multiplicand) {
    String equation = product + " = " + n + "*" + multiplicand;
    JsonNode checked = Cli.run("check --format json", equation).exits(0).json().at("/rows/0");
    JsonNode home = null;
    for (JsonNode named : Cli.run("classes --format json", equation).json().get("classes")) {
      for (JsonNode member : named.get("members")) {
        if (member.get("product").equals(checked.get("product"))) {
          assertEquals(checked.get("sigma"), member.get("tau"));
          home = named;
        }
      }
    }
    List<List<Integer>> cycles = new ArrayList<>();
    home.get("cycles")
        .forEach(cycle -> cycles.add(cycle.valueStream().map(JsonNode::asInt).toList()));
    String written = DigitCycleText.of(cycles);
    assertEquals(
        Permutation.order(cycles.stream().mapToInt(List::size).toArray()),
        new BigInteger(checked.get("order").asText()));
    Cli.run("check", equation, "--within", written).exits(0);
    String named = "-n " + n + " --digits " + product + " --beta " + home.get("beta");
    assertEquals(
        List.of(home.get("size").asText()),
        Cli.run("count --format plain " + named, "--within", written).lines());
    Cli.run("classes --format html " + named).says(written);
  }

  @Test
  void explanationsAndGraphsRunCyclesAsClassesDo() {
    Cli.run("classes 285714=2*142857").says("(8 4 7)(5 2 1)");
    Cli.run("explain -n 2").says("(8 4 7)", "(5 2 1)");
    assertEquals(
        Set.of("8 6", "8 2 7 5"),
        Set.copyOf(Cli.run("graph -n 3 --digits 827658 --kind digit --cycles").lines()));
  }

  @Test
  void aCycleWithAnImpossibleColumnIsRefused() {
    String count = "count -n 2 --length 6 --format plain --within";
    assertEquals(List.of("12"), Cli.run(count, "(5 2 1)(7 8 4)").exits(0).lines());
    Cli.run(count, "(1 2 5)(4 8 7)").exits(2).says("(1,2)", "backwards");
    Cli.run("count -n 2,4 --length 5 --within", "(9)(8 2)(7 1)").exits(0);
    Cli.run("count -n 3/2 --length 4 --within", "(6 4)(5 3)").exits(0);
    Cli.run("count -n 3/2 --length 4 --within", "(1)(2)").exits(2).says("(2,2)");
  }

  /** Both were written by release 1.2.0, which took the least β. */
  @Test
  void whatWasStoredUnderAnotherBetaStaysTrueAndIsNotMixedIn(@TempDir Path folder)
      throws IOException {
    Path stored = Path.of("src/test/resources/format-2/least-beta");
    Cli.run("check --file", stored.resolve("classes.jsonl")).exits(0);
    Path checkpoint = Files.copy(stored.resolve("summary.checkpoint"), folder.resolve("c"));
    assertTrue(Files.readString(checkpoint, StandardCharsets.UTF_8).contains("type 6"));
    String summary = "classes -n 3 --digits 827658 --summary --format plain";
    Cli resumed = Cli.run(summary + " --checkpoint", checkpoint).exits(0).says("starts again");
    assertEquals(Cli.run(summary).out(), resumed.out());
    assertEquals(Cli.run(summary), Cli.run(summary + " --checkpoint", checkpoint));
  }
}
