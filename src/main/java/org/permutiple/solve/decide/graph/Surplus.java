package org.permutiple.solve.decide.graph;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.graph.Graph;

/**
 * What a walk does to the digits, as a vector: for each multiplier and digit, how much more often
 * the multiplicand has it than the product. A walk is a permutiple exactly when its surplus is 0.
 *
 * <p>The digit d under the multiplier with index i is <em>row</em> i·b + d. Only the rows that some
 * arc changes are <em>coordinates</em> of the vectors, so a large base costs nothing where few
 * digits are left.
 */
public final class Surplus {
  /** With more coordinates, solving a system of equations in them exactly takes many seconds. */
  private static final int MOST_COORDINATES = 200;

  private final Graph graph;
  private final int multipliers;

  /** The row of each coordinate, in ascending order. */
  private final int[] rows;

  /** For each arc and multiplier, the coordinate that gains 1, and the one that loses 1. */
  private final int[] gains;

  private final int[] loses;

  /** For each further coordinate, what every arc adds to it. */
  private final long[][] sums;

  /** The surpluses of a graph's walks, with some sums as further coordinates after the digits. */
  public Surplus(Graph graph, long[]... sums) {
    this.sums = sums;
    this.graph = graph;
    Columns columns = graph.columns();
    multipliers = columns.multipliers().size();
    gains = new int[graph.arcs() * multipliers];
    loses = new int[gains.length];
    BitSet changed = new BitSet();
    for (int k = 0; k < gains.length; k++) {
      int x = graph.column(k / multipliers);
      int i = k % multipliers;
      if (x != Graph.END && columns.multiplicand(x, i) != columns.product(x, i)) {
        gains[k] = i * columns.base() + columns.multiplicand(x, i);
        loses[k] = i * columns.base() + columns.product(x, i);
        changed.set(gains[k]);
        changed.set(loses[k]);
      }
    }
    rows = changed.stream().toArray();
    int[] coordinates = new int[multipliers * columns.base()];
    IntStream.range(0, rows.length).forEach(k -> coordinates[rows[k]] = k);
    for (int k = 0; k < gains.length; k++) {
      gains[k] = coordinates[gains[k]];
      loses[k] = coordinates[loses[k]];
    }
  }

  /** The number of coordinates. */
  public int size() {
    return rows.length + sums.length;
  }

  /** Whether there are few enough for a lattice or a {@link Cone}. */
  public boolean isSmall() {
    return size() <= MOST_COORDINATES;
  }

  /** Adds an arc to a vector so many times. */
  public void add(long[] vector, int arc, long times) {
    for (int k = arc * multipliers; k < (arc + 1) * multipliers; k++) {
      if (gains[k] != loses[k]) {
        vector[gains[k]] += times;
        vector[loses[k]] -= times;
      }
    }
    for (int k = 0; k < sums.length; k++) {
      vector[rows.length + k] += times * sums[k][arc];
    }
  }

  /** The weight of an arc, given that of each coordinate. */
  double weight(int arc, double[] weights) {
    double weight = 0;
    for (int k = arc * multipliers; k < (arc + 1) * multipliers; k++) {
      weight += gains[k] == loses[k] ? 0 : weights[gains[k]] - weights[loses[k]];
    }
    for (int k = 0; k < sums.length; k++) {
      weight += weights[rows.length + k] * (double) sums[k][arc];
    }
    return weight;
  }

  /** The weight of each row, given that of each coordinate. */
  public long[] byRow(long[] weights) {
    long[] byRow = new long[multipliers * graph.columns().base()];
    IntStream.range(0, rows.length).forEach(k -> byRow[rows[k]] = weights[k]);
    return byRow;
  }

  /** The rows that are coordinates. */
  public int[] rows() {
    return rows.clone();
  }
}
