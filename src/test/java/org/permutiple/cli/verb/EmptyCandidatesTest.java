package org.permutiple.cli.verb;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.permutiple.Cli;
import org.permutiple.testing.Oracle;

/** The candidates of {@code classes}, against every pair of numerals with the same digits. */
class EmptyCandidatesTest {
  /** Each multiset of possible columns p·b + q, by what it is; the multiplicands are filtered. */
  private static Map<String, Integer> byDefinition(
      int base, int n, int length, boolean zeros, Predicate<int[]> digits) {
    Set<List<Integer>> candidates = new HashSet<>();
    Set<List<Integer>> occupied = new HashSet<>();
    for (long k = 0; k < Oracle.power(base, length); k++) {
      int[] q = Oracle.digits(k, base, length);
      if (digits.test(q) && IntStream.range(1, length).allMatch(j -> q[j - 1] <= q[j])) {
        Oracle.arrangements(q, base).stream()
            .map(value -> Oracle.columns(Oracle.digits(value, base, length), q, base))
            .filter(columns -> columns.stream().allMatch(x -> in(x, base, n) < n))
            .forEach(candidates::add);
      }
      if (digits.test(q)
          && Oracle.isPermutiple(k, n, base, length)
          && (zeros || q[length - 1] > 0)) {
        occupied.add(Oracle.columns(Oracle.digits(n * k, base, length), q, base));
      }
    }
    Map<String, Integer> kinds = new TreeMap<>();
    candidates.forEach(
        columns ->
            kinds.merge(
                occupied.contains(columns) ? "classes" : reason(columns, base, n),
                1,
                Integer::sum));
    return kinds;
  }

  private static int in(int column, int base, int n) {
    return Math.floorMod(column / base - n * (column % base), base);
  }

  private static String reason(List<Integer> columns, int base, int n) {
    List<Integer> ins = columns.stream().map(x -> in(x, base, n)).toList();
    List<Integer> outs =
        columns.stream().map(x -> (n * (x % base) + in(x, base, n)) / base).toList();
    Set<Integer> reached = new HashSet<>(Set.of(0));
    for (int i = 0; i < ins.size() * ins.size(); i++) {
      if (reached.contains(ins.get(i % ins.size()))) {
        reached.add(outs.get(i % ins.size()));
      }
    }
    if (!ins.stream().sorted().toList().equals(outs.stream().sorted().toList())) {
      return "unbalanced";
    }
    if (!ins.contains(0)) {
      return "no-zero-carry";
    }
    return reached.containsAll(ins) ? "leading-zero" : "disconnected";
  }

  /** The same from a summary, which must add up, and agree with the list. */
  private static Map<String, Integer> tallied(String question, Object... more) {
    String command = "classes --empty --format json " + question;
    JsonNode summary =
        Cli.run("classes --summary" + command.substring(7), more).json().get("summary");
    Map<String, Integer> kinds = new TreeMap<>();
    summary.get("by_reason").forEachEntry((kind, count) -> kinds.put(kind, count.asInt()));
    int empty = kinds.values().stream().mapToInt(count -> count).sum();
    int classes = summary.get("classes").asInt();
    assertEquals(empty, summary.get("empty").asInt());
    assertEquals(empty + classes, summary.get("candidates").asInt());
    kinds.compute("classes", (key, none) -> classes > 0 ? classes : null);
    Map<String, Integer> listed = new TreeMap<>();
    for (JsonNode one :
        Cli.run("classes --sizes" + command.substring(7), more).json().get("classes")) {
      listed.merge(
          one.has("reason") ? one.at("/reason/kind").asText() : "classes", 1, Integer::sum);
    }
    assertEquals(listed, kinds);
    return kinds;
  }

  @ParameterizedTest
  @CsvSource({"6, 2, 5, false", "5, 3, 5, true", "7, 4, 4, false", "10, 7, 3, false"})
  void openDigits(int base, int n, int length, boolean zeros) {
    String question = "-b " + base + " -n " + n + " --length " + length;
    String rule = zeros ? " --leading-zeros" : "";
    assertEquals(byDefinition(base, n, length, zeros, q -> true), tallied(question + rule));
    assertEquals(
        byDefinition(
            base,
            n,
            length,
            zeros,
            q -> IntStream.of(q).distinct().filter(d -> d != 1).count() == length),
        tallied(question + rule + " --distinct --without 1"));
  }

  @ParameterizedTest
  @CsvSource({"6, 2, 43512", "10, 4, 87912", "6, 4, 001355", "7, 5, 112445"})
  void givenDigits(int base, int n, String digits) {
    List<Integer> sorted = digits.chars().map(digit -> digit - '0').sorted().boxed().toList();
    Map<String, Integer> expected =
        byDefinition(
            base,
            n,
            digits.length(),
            true,
            q -> IntStream.of(q).sorted().boxed().toList().equals(sorted));
    assertTrue(!expected.isEmpty());
    assertEquals(expected, tallied("-b " + base + " -n " + n + " " + digits));
  }

  /** Each keeps the carry that 714285 = 5 × 142857 gives each product digit. */
  @Test
  void theHandMethodHasFewerAndSaysSo() {
    int[] p = Oracle.digits(714285, 10, 6);
    int[] q = Oracle.digits(142857, 10, 6);
    long kept =
        Oracle.arrangements(q, 10).stream()
            .map(value -> Oracle.digits(value, 10, 6))
            .filter(other -> IntStream.range(0, 6).allMatch(j -> 5 * (other[j] - q[j]) % 10 == 0))
            .map(other -> Oracle.columns(p, other, 10))
            .distinct()
            .count();
    String question = "-n 5 714285 --engine paper";
    assertEquals(kept, tallied(question).values().stream().mapToInt(count -> count).sum());
    assertEquals(1, tallied("-n 3 --digits 428571 --engine paper --beta psi^-1").size());
    tallied("-n 4 --length 5 --engine paper");
    Cli.run("classes --summary --empty " + question).says("Corollary 14");
    for (String format : List.of("json", "csv", "plain")) {
      Cli.run("classes --summary --empty " + question + " --format " + format).says("corollary-14");
    }
  }

  @Test
  void aConditionOnClassesChoosesAmongTheCandidates() {
    Map<String, Integer> all = new TreeMap<>(tallied("-n 5 714285"));
    all.remove("classes");
    assertEquals(all, tallied("-n 5 714285 --where", "size = 0"));
    assertEquals(32, all.values().stream().mapToInt(count -> count).sum());
    List<Integer> cycles = new ArrayList<>();
    Cli.run("classes -n 5 714285 --empty --sizes --format json --where", "cycles = 1")
        .json()
        .get("classes")
        .forEach(one -> cycles.add(one.get("cycles").size()));
    assertEquals(Set.of(1), Set.copyOf(cycles));
  }

  @Test
  void aConditionOnMembersLeavesClassesEmpty() {
    assertEquals(1, tallied("-n 4 87912 --pattern 2*").get("exhausted"));
  }

  @Test
  void theArgumentStandsForTheDigitsAndTheMultiplier() {
    assertEquals(Cli.run("classes --digits 87912"), Cli.run("classes 87912"));
    assertEquals(Cli.run("classes --digits 87912 -n 4"), Cli.run("classes", "87912 = 4*21978"));
    assertEquals(
        Cli.run("classes -b 6 --digits 43512 -n 2"), Cli.run("classes -b 6 43512 = 2 x 21534"));
    assertEquals(Cli.run("classes --digits 01053 -n 3"), Cli.run("classes 01053=3*00351"));
    Cli.run("classes 87912=4*21977").exits(2).says("position 0");
    Cli.run("classes 87912=4*21978 -n 3").exits(2).says("multiplier");
    Cli.run("classes 87912 --digits 87912").exits(2).says("--digits");
  }
}
