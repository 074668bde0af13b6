package org.permutiple.solve.search.descent;

import java.util.Arrays;
import org.permutiple.model.graph.Trellis;

/**
 * The columns that a condition has committed a numeral to: those that every path below a node of
 * the {@link Trellis} still uses. Under {@code *7777*} and n = 2, three columns (5,7) must come
 * somewhere. So the {@link Relaxation} can count them from the start, and not again when they are
 * placed. {@code smallest -n 3 --pattern '*123456789*'} needs it.
 */
final class Commitments {
  private static final int[] NONE = {};

  private final Trellis trellis;

  /** For each layer and node, those columns, ascending and with repeats. */
  private final int[][][] due;

  /** Those of a trellis that is not empty. */
  Commitments(Trellis trellis) {
    this.trellis = trellis;

    due = new int[trellis.length() + 1][][];
    due[0] = new int[][] {NONE};
    for (int layer = 1; layer < due.length; layer++) {
      due[layer] = new int[trellis.nodes(layer)][];
      for (int node = 0; node < due[layer].length; node++) {
        int[] arcs = trellis.arcs(layer, node);
        int[] common = through(layer, arcs[0], arcs[1]);
        for (int a = 2; a < arcs.length && common.length > 0; a += 2) {
          common = less(common, less(common, through(layer, arcs[a], arcs[a + 1])));
        }
        due[layer][node] = common;
      }
    }
  }

  /** What every path uses. */
  int[] atStart() {
    return due[trellis.length()][0];
  }

  /**
   * What a column adds to the commitments of a node: itself, unless it was due, and whatever is
   * newly due after it.
   */
  int[] added(int depth, int node, int column) {
    int layer = trellis.length() - depth;
    return less(through(layer, column, after(depth, node, column)), due[layer][node]);
  }

  /** The node that a column leads to. */
  int after(int depth, int node, int column) {
    return trellis.target(trellis.length() - depth, node, column);
  }

  /** What every path through one arc uses. */
  private int[] through(int layer, int column, int target) {
    int[] below = due[layer - 1][target];
    int[] all = Arrays.copyOf(below, below.length + 1);
    all[below.length] = column;
    Arrays.sort(all);
    return all;
  }

  /** One ascending multiset, less another. */
  private static int[] less(int[] all, int[] taken) {
    int[] rest = new int[all.length];
    int size = 0;
    int t = 0;
    for (int column : all) {
      while (t < taken.length && taken[t] < column) {
        t++;
      }
      if (t < taken.length && taken[t] == column) {
        t++;
      } else {
        rest[size++] = column;
      }
    }
    return Arrays.copyOf(rest, size);
  }
}
