package org.permutiple.explain.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.permutiple.Cli;
import org.permutiple.support.notation.English;
import org.permutiple.testing.Oracle;

/** Proofs of every length, worked again from their JSON alone. */
class ByProofTest {
  private static JsonNode steps(String options) {
    return Cli.run("explain --format json " + options).exits(1).json().get("steps");
  }

  /** Each column as {p, q, carry in, carry out}. */
  private static List<int[]> columns(int base, int n, int barred) {
    return IntStream.range(0, base * n)
        .mapToObj(x -> new int[] {x % base, x / n, x % n, x / base})
        .filter(column -> (barred >> column[0] & 1) + (barred >> column[1] & 1) == 0)
        .toList();
  }

  /** The columns that some multiplication made of these can have. */
  private static List<int[]> usable(List<int[]> columns) {
    Set<Integer> right =
        columns.stream()
            .filter(column -> column[3] == 0 && column[1] > 0)
            .map(column -> column[2])
            .collect(Collectors.toSet());
    Set<Integer> left = new HashSet<>(Set.of(0));
    for (int round = 0; round < columns.size(); round++) {
      columns.stream()
          .filter(column -> right.contains(column[3]))
          .toList()
          .forEach(column -> right.add(column[2]));
      columns.stream()
          .filter(column -> left.contains(column[2]))
          .toList()
          .forEach(column -> left.add(column[3]));
    }
    return columns.stream()
        .filter(
            column -> right.contains(0) && right.contains(column[3]) && left.contains(column[2]))
        .toList();
  }

  @Test
  void seededDigitSetsAreProvedOrHaveAnExample() {
    Random random = new Random(29);
    int proved = 0;
    for (int round = 0; round < 60; round++) {
      int base = 5 + random.nextInt(8);
      int n = 2 + random.nextInt(base - 2);
      int barred = 1 + random.nextInt((1 << base) - 2) & (random.nextInt(1 << base) | 2);
      String options =
          "-b "
              + base
              + " -n "
              + n
              + " --without "
              + English.joined(
                  BitSet.valueOf(new long[] {barred | 2}).stream().boxed().toList(), ",");
      if (Cli.run("find --max-length 4 " + options).code() == 1) {
        referee(steps(options), columns(base, n, barred | 2));
        proved++;
      }
    }
    assertTrue(proved > 20);
  }

  private static void referee(JsonNode steps, List<int[]> start) {
    List<int[]> left = new ArrayList<>(start);
    if (steps.at("/0/text").asText().startsWith("If the number starts with")) {
      assertTrue(left.stream().noneMatch(column -> column[1] > 0 && column[3] == 0));
      return;
    }
    if (steps.at("/0/text").asText().startsWith("Whichever allowed digit")) {
      assertTrue(left.stream().noneMatch(column -> column[2] == 0));
      return;
    }
    for (JsonNode step : steps) {
      Set<String> removed =
          step.get("removed").valueStream().map(JsonNode::toString).collect(Collectors.toSet());
      Predicate<int[]> isRemoved =
          column -> removed.contains("[" + column[0] + "," + column[1] + "]");
      if (step.get("kind").asText().equals("weigh")) {
        assertEquals(left.size(), step.get("table").size());
        JsonNode w = step.get("digit_weights");
        JsonNode h = step.get("carry_weights");
        for (int[] column : left) {
          long weight =
              w.get(column[1]).asLong()
                  - w.get(column[0]).asLong()
                  + h.get(column[3]).asLong()
                  - h.get(column[2]).asLong();
          assertEquals(isRemoved.test(column) ? 1 : 0, Long.signum(weight), step::toString);
        }
      } else {
        assertTrue(usable(left).stream().noneMatch(isRemoved), step::toString);
      }
      left.removeIf(isRemoved);
    }
    assertEquals(List.of(), left);
  }

  @Test
  void theColumnsThatCannotOccurComeFirst() {
    assertEquals(72, steps("-n 9 --without 0").at("/0/removed").size());
    assertEquals(16, steps("-n 3 --without 1,2").at("/0/removed").size());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-n 2 --where count(q,1)!=count(q,5) | identity | 2",
        "-n 2 --where sum(q)!=9*sum(c) | identity | 2",
        "-n 3 --where sum(q)=20 | conclude | 1",
        "-n 2 --where sum(q)=18 | case | 9",
        "-n 2 --where count(q,2)>2*count(q,1) | weigh | 2",
        "-n 2 --sigma reverse | conclude | 2",
        "-n 2 --sigma first-to-last | conclude | 6",
        "-n 4 --sigma last-to-front --pattern 3* | conclude | 4",
        "-n 2,3 --together --without 7 | weigh | 4",
        "-n 2 --pattern 5* | conclude | 1",
        "-n 2 --without 1 --divisible-by 7 --pattern *3 | weigh | 9",
        "-n 2 --without 1 --length 30 | weigh | 9",
        "-n 2 --without 1 --by product | weigh | 9"
      })
  void eachKindOfQuestionHasAShortProof(String options, String kind, int most) {
    JsonNode steps = steps(options);
    assertTrue(
        steps.size() <= most && steps.findValuesAsText("kind").contains(kind), steps::toString);
    assertEquals("conclude", steps.get(steps.size() - 1).get("kind").asText());
  }

  @Test
  void twentySevenDividesEveryTriple() {
    assertTrue(
        Cli.run("explain -n 3 --format json --where", "value(p) mod 27 != 0")
            .exits(1)
            .json()
            .findValuesAsText("kind")
            .contains("residue"));
    Cli.run("find -n 3 --where", "value(p) mod 81 != 0").exits(0);
    Cli.run("find -n 3 --where", "value(p) > 5").exits(2).says("followed by mod");
    long count =
        LongStream.range(100_000, 1_000_000)
            .filter(k -> k % 7 == 3 && Oracle.isPermutiple(k, 3, 10, 6))
            .count();
    for (String engine : List.of("merge", "positions", "backtrack", "classes")) {
      assertEquals(
          count + "\n",
          Cli.run(
                  "count -n 3 --length 6 --format plain --engine " + engine + " --where",
                  "value(q) mod (b - 3) = 3")
              .out());
    }
  }

  @Test
  void aRowRefutesOneLengthToo() {
    assertEquals(
        "0\n",
        Cli.run("count -n 2 --length 60 --format plain --where count(q,1)!=count(q,5)").out());
  }

  /**
   * A row never refutes a question that has an example, and the checker accepts each proof that it
   * does give.
   */
  @Test
  void seededRowsAreSound() {
    Random random = new Random(3);
    List<String> terms =
        List.of("sum(q)", "sum(c)", "count(q,1)", "count(p,2)", "uses(0,0)", "L", "sum(out)");
    List<String> signs = List.of("=", "!=", "<", ">=", "mod 3 =", "mod 2 !=");
    int refuted = 0;
    for (int round = 0; round < 80; round++) {
      String where =
          "("
              + terms.get(random.nextInt(7))
              + " - "
              + random.nextInt(4)
              + "*"
              + terms.get(random.nextInt(7))
              + ") "
              + signs.get(random.nextInt(6))
              + " "
              + random.nextInt(3);
      String question = "-b " + (4 + random.nextInt(2)) + " -n " + (2 + random.nextInt(2));
      Cli found = Cli.run("find --max-length 5 " + question + " --where", where);
      if (found.code() == 1) {
        assertEquals(
            "",
            Cli.run(
                    "list --engine brute --format plain --length 1..7 " + question + " --where",
                    where)
                .out(),
            where);
        assertFalse(
            Cli.run("explain --limit 2000 --format json " + question + " --where", where)
                .exits(1)
                .json()
                .has("limited"),
            where);
        refuted++;
      }
      assertTrue(found.code() <= 3, found::toString);
    }
    assertTrue(refuted > 10);
  }
}
