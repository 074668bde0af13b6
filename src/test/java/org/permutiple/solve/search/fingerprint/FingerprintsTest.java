package org.permutiple.solve.search.fingerprint;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.permutiple.solve.choco.Naive.path;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.permutiple.Cli;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.problem.Problem;
import org.permutiple.question.Question;
import org.permutiple.solve.engine.SearchBudget;
import org.permutiple.testing.Oracle;
import org.permutiple.testing.Sample;

/** The test of prefixes by two halves, alone and inside the search from the top. */
class FingerprintsTest {
  @ParameterizedTest
  @CsvSource({"10,6,2,3", "7,7,2,4", "5,8,2,3", "4,9,2,3", "13,5,3,9"})
  void aPrefixPassesExactlyWhenAScanFindsASolutionWithIt(int base, int length, int one, int other) {
    Problem problem =
        Sample.problem(
            Question.builder()
                .base(base)
                .multiplier(one, other)
                .together()
                .length(length)
                .leadingZeros(true));
    Columns columns = problem.columns();
    Fingerprints halves =
        new Fingerprints(
            problem,
            columns,
            x -> columns.isSupplied(x, problem.supply()),
            SearchBudget.unlimited());
    List<int[]> solutions =
        LongStream.range(0, Oracle.power(base, length) / other)
            .filter(
                k ->
                    Oracle.isPermutiple(k, one, base, length)
                        && Oracle.isPermutiple(k, other, base, length))
            .mapToObj(k -> path(columns, Oracle.digits(k, base, length)))
            .toList();
    Random random = new Random(base);
    int passed = 0;
    int trials = 300;
    for (int trial = 0; trial < trials; trial++) {
      int depth = random.nextInt(length);
      int[] prefix = Arrays.copyOf(solutions.get(random.nextInt(solutions.size())), depth);
      int state = depth == 0 ? 0 : columns.in(prefix[depth - 1]);
      int[] next =
          IntStream.range(columns.firstOut(state), columns.firstOut(state + 1))
              .filter(x -> random.nextBoolean())
              .toArray();
      boolean expected =
          solutions.stream()
              .anyMatch(
                  path ->
                      Arrays.equals(path, 0, depth, prefix, 0, depth)
                          && Arrays.binarySearch(next, path[depth]) >= 0);
      assertEquals(expected, halves.mayFinish(prefix, next));
      passed += expected ? 1 : 0;
    }
    assertTrue(passed > trials / 10 && passed < trials * 9 / 10);
  }

  /** So long a numeral has many shards for each state, and steps that are not stored. */
  @Test
  void theOneLongSolutionOfAKindIsFoundAmongTheShards() {
    Problem problem =
        Sample.problem(Question.builder().multiplier(2, 3, 4, 5, 6, 8).together().length(16));
    Columns columns = problem.columns();
    Fingerprints halves =
        new Fingerprints(
            problem,
            columns,
            x -> columns.isSupplied(x, problem.supply()),
            SearchBudget.unlimited());
    int[] path = path(columns, Oracle.digits(1176405288235947L, 10, 16));
    assertTrue(halves.mayFinish(Arrays.copyOf(path, 1), new int[] {path[1]}));
    // It is the least, so no smaller fourth column works.
    assertFalse(
        halves.mayFinish(
            Arrays.copyOf(path, 3),
            IntStream.range(columns.firstOut(columns.out(path[3])), path[3]).toArray()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-n 2,3,4,5 --length 11 --by product",
        "-n 2,3,4 --length 11 --by product --without 9",
        "-b 7 -n 2,3,5 --length 14 --by product --divisible-by 11",
        "-n 3/2,4/3 --length 11 --pattern *7*",
        "-n 3,7 --length 11"
      })
  void aSearchThatAsksThemLosesNoRow(String question) {
    String asked = " --together --format plain " + question;
    List<String> rows = Cli.run("list --engine descent" + asked).exits(0).lines();
    assertFalse(rows.isEmpty());
    assertEquals(
        List.of(String.valueOf(rows.size())), Cli.run("count --engine merge" + asked).lines());
    assertEquals(rows.subList(0, 1), Cli.run("smallest" + asked).lines());
  }
}
