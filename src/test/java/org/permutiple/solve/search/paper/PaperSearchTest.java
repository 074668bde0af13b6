package org.permutiple.solve.search.paper;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.permutiple.Cli;
import org.permutiple.testing.Oracle;

/** The hand method over open digits, held to a brute force from the definition. */
class PaperSearchTest {
  private static JsonNode compare(String options) {
    return Cli.run("compare --engine paper,sigma --format json " + options)
        .exits(0)
        .json()
        .at("/comparisons/0");
  }

  /** Each product digit with the carry that it receives. */
  private static List<Long> pairs(long k, int n, int base, int length) {
    return IntStream.range(0, length)
        .mapToObj(
            j -> {
              long place = Oracle.power(base, j);
              return n * k / place % base * n + n * (k % place) / place;
            })
        .sorted()
        .toList();
  }

  @Test
  void itReachesThoseWithThePairsOfTheLeastAndIsCompleteForDoubles() {
    Random random = new Random(16);
    int missing = 0;
    for (int round = 0; round < 40; round++) {
      int base = 5 + random.nextInt(7);
      int n = round % 2 == 0 ? 2 : 3 + random.nextInt(2);
      int length = 4 + random.nextInt(base < 9 ? 3 : 2);
      Map<List<Integer>, List<Long>> byDigits =
          LongStream.range(Oracle.power(base, length - 1), Oracle.power(base, length) / n + 1)
              .filter(k -> Oracle.isPermutiple(k, n, base, length))
              .boxed()
              .collect(
                  Collectors.groupingBy(
                      k -> IntStream.of(Oracle.digits(k, base, length)).sorted().boxed().toList()));
      long all = byDigits.values().stream().mapToLong(List::size).sum();
      long reached =
          byDigits.values().stream()
              .mapToLong(
                  own ->
                      own.stream()
                          .filter(
                              k ->
                                  pairs(k, n, base, length)
                                      .equals(pairs(own.get(0), n, base, length)))
                          .count())
              .sum();
      JsonNode answer =
          Cli.run(
                  "count --engine paper --format json -b "
                      + base
                      + " -n "
                      + n
                      + " --length "
                      + length)
              .json();
      boolean isSure = n == 2 || base % n == 0;
      assertEquals(reached, answer.get("count").asLong(), answer::toString);
      assertTrue(
          !isSure || (reached == all && answer.get("status").asText().equals("complete")),
          answer::toString);
      assertTrue(
          reached == all || answer.get("status").asText().equals("incomplete"), answer::toString);
      missing += reached < all ? 1 : 0;
    }
    assertTrue(missing > 2);
  }

  @Test
  void eachMissSaysWhy() {
    JsonNode five = compare("-n 4 --length 5");
    assertEquals(List.of("14", "16"), five.get("engines").findValuesAsText("count"));
    assertEquals(
        "[[1,8,0,2,7], [1,9,7,2,8]]", five.get("missed").findValues("multiplicand").toString());
    assertEquals(
        "[[8,0],[9,3]]",
        Cli.run("compare -n 4 --digits 78912 --format json")
            .json()
            .at("/comparisons/0/missed/0/why")
            .toString());
    assertEquals("[[8,2],[9,1]]", five.at("/missed/1/why").toString());
    Cli.run("compare -n 4 --length 5 --engine paper,sigma")
        .says("9 receives 1", "71928 = 4 × 17982");
  }

  @Test
  void aLongListOfMissesIsCutWithItsTotal() {
    JsonNode seven =
        Cli.run("compare -n 3 --length 8 --engine paper,backtrack --format json")
            .json()
            .at("/comparisons/0");
    long missed = seven.at("/engines/1/count").asLong() - seven.at("/engines/0/count").asLong();
    assertTrue(missed > seven.get("missed").size());
    assertEquals(missed, seven.at("/engines/0/missed_count").asLong());
    Cli.run("compare -n 3 --length 8 --engine paper,backtrack --format plain")
        .says("missed " + missed + " in all");
  }

  @Test
  void itFollowsConditionsOrSaysWhichItCannot() {
    assertEquals(
        List.of("0", "1"),
        compare("-n 4 --length 5 --pattern 197?8").get("engines").findValuesAsText("count"));
    assertTrue(compare("-n 3/2 --length 4").at("/engines/0/cause").asText().contains("fraction"));
  }

  @Test
  void everyVerbSaysThatItIsCompleteForDoubles() {
    Cli.run("derive", "31_5 = 2 * 13_5").says("complete in every base");
    Cli.run("explain -b 5 -n 2 --digits 31 --engine paper").says("complete for the multiplier 2");
  }

  @Test
  void theHandMethodTheModelAndTheFormulaComeFirst() {
    List<String> engines =
        Cli.run("compare -n 4 --length 4 --format json")
            .json()
            .at("/comparisons/0/engines")
            .findValuesAsText("engine");
    assertEquals(List.of("paper", "sigma", "classes"), engines.subList(0, 3));
  }
}
