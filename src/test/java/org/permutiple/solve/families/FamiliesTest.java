package org.permutiple.solve.families;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.permutiple.Cli;
import org.permutiple.Permutiples;
import org.permutiple.math.Ratio;
import org.permutiple.question.Family;
import org.permutiple.question.PermutationRule;
import org.permutiple.question.Question;
import org.permutiple.testing.Oracle;

/** Families, held to a brute force in many bases. */
class FamiliesTest {
  /** The multiplicands of one base, ascending. */
  private static List<Long> bruteForce(
      Ratio n, int length, int base, boolean zeros, BiPredicate<int[], int[]> test) {
    long end = Oracle.power(base, length);
    long a = n.numerator().longValue();
    long d = n.denominator().longValue();
    long least = zeros ? 0 : end / base;
    return LongStream.range(least, end)
        .filter(k -> k % d == 0 && k / d * a >= least && k / d * a < end)
        .filter(
            k -> {
              int[] q = Oracle.digits(k, base, length);
              int[] p = Oracle.digits(k / d * a, base, length);
              return Arrays.equals(
                      IntStream.of(q).sorted().toArray(), IntStream.of(p).sorted().toArray())
                  && test.test(p, q);
            })
        .boxed()
        .toList();
  }

  private static void agrees(
      Question.Builder asked, Ratio n, int length, boolean zeros, BiPredicate<int[], int[]> test) {
    List<Family> families =
        new Permutiples()
            .families(asked.multipliers(List.of(n)).length(length).leadingZeros(zeros).build())
            .toList();
    assertEquals(families.size(), Set.copyOf(families).size());
    for (int base = n.isWhole() ? n.numerator().intValue() + 1 : 2;
        Oracle.power(base, length) < 60_000 && base < 70;
        base++) {
      long b = base;
      List<Long> rows =
          families.stream()
              .filter(family -> family.has(b))
              .map(
                  family ->
                      family.multiplicand(b).stream()
                          .reduce(0L, (above, digit) -> above * b + digit))
              .distinct()
              .sorted()
              .toList();
      assertEquals(bruteForce(n, length, base, zeros, test), rows, n + " in base " + base);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "2,1,1", "2,1,2", "2,1,3", "2,1,4", "2,1,5", "3,1,4", "4,1,3", "7,1,3", "3,2,2", "3,2,3",
    "3,2,4", "2,3,3", "1,2,4", "5,3,3", "7,6,3"
  })
  void theUnionIsTheListOfEachBase(int a, int d, int length) {
    for (boolean zeros : List.of(false, true)) {
      agrees(Question.builder(), Ratio.of(a, d), length, zeros, (p, q) -> true);
    }
  }

  @Test
  void sigmaAndCarriesRestrictThem() {
    for (Ratio n : List.of(Ratio.of(2), Ratio.of(4), Ratio.of(3, 2))) {
      agrees(
          Question.builder().sigma(PermutationRule.reverse()),
          n,
          4,
          false,
          (p, q) -> IntStream.range(0, 4).allMatch(j -> q[j] == p[3 - j]));
      agrees(
          Question.builder().sigma(PermutationRule.rotation(-1)),
          n,
          4,
          true,
          (p, q) -> IntStream.range(0, 4).allMatch(j -> q[j] == p[(j + 3) % 4]));
      agrees(
          Question.builder().cyclic(),
          n,
          4,
          false,
          (p, q) ->
              IntStream.range(0, 4)
                  .anyMatch(k -> IntStream.range(0, 4).allMatch(j -> q[j] == p[(j + k) % 4])));
    }
    agrees(
        Question.builder().carries(1, 1, 0),
        Ratio.of(2),
        3,
        false,
        (p, q) -> p[0] < 2 * q[0] && p[2] == 2 * q[2] + 1);
  }

  @ParameterizedTest
  @CsvSource({"2,2,1", "2,3,8", "2,4,56", "2,5,660", "2,6,6290", "3,2,2", "3,3,21", "3,4,204"})
  void theirNumbers(int n, int length, String count) {
    assertEquals(
        count,
        Cli.run("families --summary --format json -n " + n + " --length " + length)
            .exits(0)
            .json()
            .get("count")
            .asText());
  }

  private static boolean holds(JsonNode answer, int base) {
    Predicate<String> lists =
        field -> answer.get(field).valueStream().anyMatch(one -> one.asInt() == base);
    return lists.test("also")
        || (!lists.test("except")
            && answer
                .get("bases")
                .valueStream()
                .anyMatch(pair -> base % pair.get(0).asInt() == pair.get(1).asInt()));
  }

  @ParameterizedTest
  @CsvSource({"2,1", "3,1", "5,1", "3,2", "4,3"})
  void theSummaryGivesTheShortestLengthOfEachBase(int a, int d) {
    Ratio n = Ratio.of(a, d);
    JsonNode summary =
        Cli.run("families --summary --format json --length 2..4 -n " + n).exits(0).json();
    for (int base = 2; base <= 24; base++) {
      boolean open = d > 1 || base > a;
      for (int length = 2; length <= 4; length++) {
        boolean isShortest = open && !bruteForce(n, length, base, false, (p, q) -> true).isEmpty();
        assertEquals(
            isShortest,
            holds(summary.get("answers").get(length - 2), base),
            n + " " + base + " " + length);
        open &= !isShortest;
      }
    }
    // The classes that are left are disjoint, so their shares add up.
    double left =
        summary
            .at("/left/0/bases")
            .valueStream()
            .mapToDouble(pair -> 1 / pair.get(0).asDouble())
            .sum();
    String[] share = (summary.at("/left/0/share").asText() + "/1").split("/", -1);
    assertEquals(Double.parseDouble(share[0]) / Double.parseDouble(share[1]), left, 1e-9);
  }

  @Test
  void oneBaseMayHaveEighteenDigits() {
    assertEquals(
        "[32258064,516129032,64516129,129032258,258064516]",
        Cli.run("families -n 2 --length 2..5 -b 10^9 --limit 1 --format json")
            .exits(0)
            .json()
            .at("/rows/0/multiplicand")
            .toString());
    assertEquals(
        "(666666666666666665,333333333333333332)_{999999999999999998} = 2 *"
            + " (333333333333333332,666666666666666665)_{999999999999999998}\n",
        Cli.run("families -n 2 --length 2 -b 999999999999999998 --format plain").out());
    for (String question :
        List.of(
            "-b 4 -n 2 --length 6",
            "-b 10 -n 3/2,4 --length 4..5 --leading-zeros",
            "-b 41 -n 3 --length 4")) {
      assertEquals(
          Cli.run("list --format plain " + question).out(),
          Cli.run("families --format plain " + question).exits(0).out());
    }
  }

  @Test
  void whatItCannotTakeIsRefusedByName() {
    Cli.run("families -n 2 --length 4 --without 0").exits(2).says("--without");
    Cli.run("families -n 2").exits(2).says("--length");
    Cli.run("families --length 3").exits(2).says("give -n");
    assertEquals(
        "stopped",
        Cli.run("families -n 2 --length 14 --summary --timeout 200ms --format json")
            .exits(3)
            .json()
            .get("status")
            .asText());
  }
}
