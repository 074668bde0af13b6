package org.permutiple.support.linear;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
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
      DualSimplex basis = new DualSimplex(total, tails, heads);
      basis.raise(VERTICES);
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
}
