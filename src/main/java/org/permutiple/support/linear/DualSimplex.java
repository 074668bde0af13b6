package org.permutiple.support.linear;

import java.util.Arrays;

/**
 * A basis of the linear program: least Σy with A·y = rhs and y ≥ 0. It is dual feasible at all
 * times, so its dual values bound Σy from below for every right side.
 *
 * <p>The inverse is dense and explicit, as there are few rows. All of this is floating point, and
 * only proposes: its user confirms each bound exactly.
 *
 * <p>Here y says how often each column is still to be used, so a bound of 7.5 refutes a prefix with
 * 7 positions left. A pivot costs O(rows² + columns).
 */
public final class DualSimplex {
  private static final double TOLERANCE = 1e-6;
  private static final int MOST_PIVOTS = 1_000;

  /** A bound a little past the target refutes neighbouring prefixes too. */
  private static final double OVERSHOOT = 3;

  /** The rows where each column of A is +1, and where it is −1. */
  private final int[][] plus;

  private final int[][] minus;
  private final double[][] inverse;
  private final double[] values;
  private final double[] duals;
  private final double[] reduced;

  /** Whether a row still has its artificial variable, which must be 0. */
  private final boolean[] artificial;

  private final double[] pivotRow;
  private double objective;

  /** The basis of artificial variables, for a right side. */
  public DualSimplex(long[] total, int[][] plus, int[][] minus) {
    int rows = total.length;
    this.plus = plus;
    this.minus = minus;
    inverse = new double[rows][rows];
    values = Arrays.stream(total).asDoubleStream().toArray();
    duals = new double[rows];
    artificial = new boolean[rows];
    for (int r = 0; r < rows; r++) {
      inverse[r][r] = 1;
      artificial[r] = true;
    }
    reduced = new double[plus.length];
    // Slightly unequal costs keep the pivots from cycling.
    Arrays.setAll(reduced, x -> 1 - 1e-7 * (x * 37 % 101));
    pivotRow = new double[plus.length];
  }

  /** Becomes the parent's basis, with one column of A taken from the right side. */
  public void follow(DualSimplex parent, int column) {
    for (int r = 0; r < values.length; r++) {
      System.arraycopy(parent.inverse[r], 0, inverse[r], 0, values.length);
      values[r] = parent.values[r] - times(inverse[r], column);
    }
    System.arraycopy(parent.duals, 0, duals, 0, duals.length);
    System.arraycopy(parent.reduced, 0, reduced, 0, reduced.length);
    System.arraycopy(parent.artificial, 0, artificial, 0, artificial.length);
    objective = parent.objective - times(duals, column);
  }

  public double dual(int row) {
    return duals[row];
  }

  /** Raises the bound until it is optimal or past the target, and returns the number of pivots. */
  public int raise(int target) {
    int pivots = 0;
    for (; pivots < MOST_PIVOTS && objective < target + 0.01; pivots++) {
      int row = leaving();
      if (row < 0) {
        break;
      }
      double sign = Math.signum(values[row]);
      double step = (target + OVERSHOOT - objective) / Math.abs(values[row]);
      int entering = -1;
      for (int x = 0; x < pivotRow.length; x++) {
        double alpha = sign * times(inverse[row], x);
        pivotRow[x] = alpha;
        if (alpha > TOLERANCE && reduced[x] < step * alpha) {
          step = Math.max(0, reduced[x]) / alpha;
          entering = x;
        }
      }
      add(duals, sign * step, inverse[row]);
      add(reduced, -step, pivotRow);
      objective += step * Math.abs(values[row]);
      if (entering >= 0 && objective < target + 0.01) {
        pivot(row, entering);
      }
    }
    return pivots;
  }

  /** The infeasible row along the steepest edge, or −1. */
  private int leaving() {
    int best = -1;
    double steepest = 0;
    for (int r = 0; r < values.length; r++) {
      if (values[r] < -TOLERANCE || (artificial[r] && values[r] > TOLERANCE)) {
        double norm = 0;
        for (double entry : inverse[r]) {
          norm += entry * entry;
        }
        if (values[r] * values[r] > steepest * norm) {
          steepest = values[r] * values[r] / norm;
          best = r;
        }
      }
    }
    return best;
  }

  private void pivot(int row, int entering) {
    double[] source = inverse[row];
    double scale = 1 / times(source, entering);
    for (int k = 0; k < source.length; k++) {
      source[k] *= scale;
    }
    values[row] *= scale;
    artificial[row] = false;
    for (int r = 0; r < values.length; r++) {
      double factor = r == row ? 0 : times(inverse[r], entering);
      if (Math.abs(factor) > 1e-12) {
        add(inverse[r], -factor, source);
        values[r] -= factor * values[row];
      }
    }
  }

  private double times(double[] row, int column) {
    double sum = 0;
    int[] added = plus[column];
    int[] subtracted = minus[column];
    for (int k = 0; k < added.length; k++) {
      sum += row[added[k]] - row[subtracted[k]];
    }
    return sum;
  }

  private static void add(double[] target, double factor, double[] source) {
    for (int k = 0; k < target.length; k++) {
      target[k] += factor * source[k];
    }
  }
}
