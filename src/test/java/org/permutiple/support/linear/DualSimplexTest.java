package org.permutiple.support.linear;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * On a graph, the least flow from one vertex to another is their distance, which a breadth-first
 * search also finds.
 */
class DualSimplexTest {
  private static final int VERTICES = 12;

  private static int[] distances(int[][] tails, int[][] heads) {
    int[] distances = new int[VERTICES];
    Arrays.fill(distances, 1, VERTICES, VERTICES);
    for (int round = 0; round < VERTICES; round++) {
      for (int arc = 0; arc < tails.length; arc++) {
        distances[heads[arc][0]] = Math.min(distances[heads[arc][0]], distances[tails[arc][0]] + 1);
      }
    }
    return distances;
  }

  @Test
  void itsDualsAreFeasibleAndReachTheOptimumOrPassTheTarget() {
    Random random = new Random(21);
    Set<Boolean> reached = new HashSet<>();
    for (int round = 0; round < 300; round++) {
      int[][] tails =
          random.ints(22, 0, VERTICES).mapToObj(v -> new int[] {v}).toArray(int[][]::new);
      int[][] heads =
          random.ints(22, 0, VERTICES).mapToObj(v -> new int[] {v}).toArray(int[][]::new);
      long[] total = new long[VERTICES];
      total[0] = 1;
      total[VERTICES - 1] = -1;
      DualSimplex basis =
          new DualSimplex(
              total,
              IntStream.range(0, tails.length)
                  .mapToObj(arc -> SparseColumn.of(tails[arc], heads[arc]))
                  .toArray(SparseColumn[]::new),
              arc -> 1 - 1e-5 * DualSimplex.jitter(arc));
      basis.raise(VERTICES + 0.01, 1_000);
      for (int arc = 0; arc < tails.length; arc++) {
        assertTrue(basis.dual(tails[arc][0]) - basis.dual(heads[arc][0]) < 1.001);
      }
      double bound = basis.dual(0) - basis.dual(VERTICES - 1);
      int distance = distances(tails, heads)[VERTICES - 1];
      assertTrue(
          distance == VERTICES ? bound > VERTICES : Math.abs(bound - distance) < 0.001,
          bound + " for " + distance);
      reached.add(distance < VERTICES);
    }
    assertEquals(Set.of(true, false), reached);
  }

  /**
   * A point proves that one exists, and the weights that none does, so either answer can be
   * checked.
   */
  @Test
  void withinBoundsItGivesAPointOrARefutation() {
    Random random = new Random(3);
    Set<Boolean> seen = new HashSet<>();
    for (int round = 0; round < 100; round++) {
      long[][] dense =
          Stream.generate(() -> random.longs(3, -2, 3).toArray()).limit(6).toArray(long[][]::new);
      long[] rhs = random.longs(3, -3, 4).toArray();
      DualSimplex simplex =
          new DualSimplex(
              rhs,
              Stream.of(dense).map(SparseColumn::of).toArray(SparseColumn[]::new),
              x -> 1 + DualSimplex.jitter(x));
      for (int box = 0; box < 10; box++) {
        int[] low = random.ints(6, 0, 2).toArray();
        int[] high = IntStream.of(low).map(least -> least + random.nextInt(4)).toArray();
        simplex.bound(low, high);
        simplex.raise(Double.POSITIVE_INFINITY, 1_000);
        double[] point = simplex.point();
        simplex
            .refutation()
            .ifPresentOrElse(
                weights -> {
                  double lightest =
                      IntStream.range(0, 6)
                          .mapToDouble(
                              x -> {
                                double weight = SparseColumn.of(dense[x]).times(weights);
                                return weight * (weight > 0 ? low[x] : high[x]);
                              })
                          .sum();
                  assertTrue(SparseColumn.of(rhs).times(weights) < lightest - 1e-7);
                },
                () -> {
                  IntStream.range(0, 6)
                      .forEach(
                          x -> assertTrue(point[x] > low[x] - 1e-5 && point[x] < high[x] + 1e-5));
                  IntStream.range(0, 3)
                      .forEach(
                          r ->
                              assertEquals(
                                  rhs[r],
                                  IntStream.range(0, 6)
                                      .mapToDouble(x -> dense[x][r] * point[x])
                                      .sum(),
                                  1e-5));
                });
        seen.add(simplex.refutation().isPresent());
      }
    }
    assertEquals(2, seen.size());
  }
}
