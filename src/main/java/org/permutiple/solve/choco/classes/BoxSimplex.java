package org.permutiple.solve.choco.classes;

import java.util.Arrays;
import java.util.Optional;

/**
 * Looks for a point with A·x = rhs in a box of bounds, by the dual simplex method on a dense
 * tableau. It is floating point, and only proposes: {@link LinearBound} confirms each failure
 * exactly.
 *
 * <p>Its state is a basis. Every variable has two bounds, so any basis is dual feasible once the
 * other variables sit at the right one of theirs. So the last basis serves as the start for any
 * box, and nothing is undone on backtracking. A pivot costs O(rows × columns).
 */
final class BoxSimplex {
  private static final double TOLERANCE = 1e-7;

  /** Rounding errors add up, so after so many pivots it starts from the artificial basis again. */
  private static final int PIVOTS_PER_START = 20_000;

  private static final int PIVOTS_PER_ROW = 20;

  private final int[][] matrix;
  private final int[] rhs;
  private final int rows;
  private final int columns;

  /**
   * The basis's inverse times [A | I | rhs]. The columns of I are artificial variables, fixed at 0.
   */
  private final double[][] tableau;

  private final double[] reduced;
  private final int[] basic;
  private final boolean[] inBasis;
  private final double[] values;
  private long pivots;
  private long started;

  BoxSimplex(int[][] matrix, int[] rhs) {
    this.matrix = matrix;
    this.rhs = rhs;
    rows = rhs.length;
    columns = matrix[0].length;
    tableau = new double[rows][columns + rows + 1];
    reduced = new double[columns];
    basic = new int[rows];
    inBasis = new boolean[columns + rows];
    values = new double[columns + rows];
    start();
  }

  private void start() {
    started = pivots;
    Arrays.fill(inBasis, false);
    // Any costs will do, and unequal ones keep the pivots from cycling.
    Arrays.setAll(reduced, x -> 1 + (x * 37 % 101) / 101.0);
    for (int r = 0; r < rows; r++) {
      Arrays.fill(tableau[r], 0);
      for (int x = 0; x < columns; x++) {
        tableau[r][x] = matrix[r][x];
      }
      tableau[r][columns + r] = 1;
      tableau[r][columns + rows] = rhs[r];
      basic[r] = columns + r;
      inBasis[columns + r] = true;
    }
  }

  /** The pivots so far. */
  long pivots() {
    return pivots;
  }

  /** A variable's value at the last point found. */
  double value(int column) {
    return values[column];
  }

  /**
   * Finds a point; or else multipliers for the rows of A, whose sum the box seems unable to meet.
   */
  Optional<double[]> refutation(int[] low, int[] high) {
    if (pivots - started > PIVOTS_PER_START) {
      start();
    }
    for (int x = 0; x < columns; x++) {
      values[x] = reduced[x] < 0 ? high[x] : low[x];
    }
    for (int r = 0; r < rows; r++) {
      double value = tableau[r][columns + rows];
      for (int x = 0; x < columns; x++) {
        if (values[x] != 0 && !inBasis[x]) {
          value -= tableau[r][x] * values[x];
        }
      }
      values[basic[r]] = value;
    }
    for (int round = 0; round < PIVOTS_PER_ROW * rows; round++) {
      int row = worstRow(low, high);
      if (row < 0) {
        break;
      }
      double excess = excess(basic[row], low, high);
      int entering = entering(tableau[row], Math.signum(excess), low, high);
      if (entering < 0) {
        return Optional.of(Arrays.copyOfRange(tableau[row], columns, columns + rows));
      }
      pivot(row, entering, excess);
    }
    return Optional.empty();
  }

  /** How far a variable is above its box, or below it. */
  private double excess(int x, int[] low, int[] high) {
    return x >= columns ? values[x] : values[x] - Math.max(low[x], Math.min(high[x], values[x]));
  }

  private int worstRow(int[] low, int[] high) {
    int worst = -1;
    double most = 10 * TOLERANCE;
    for (int r = 0; r < rows; r++) {
      double excess = Math.abs(excess(basic[r], low, high));
      if (excess > most) {
        most = excess;
        worst = r;
      }
    }
    return worst;
  }

  /**
   * Of the variables that can move the row's own towards its box, the one that keeps the basis dual
   * feasible.
   */
  private int entering(double[] row, double sign, int[] low, int[] high) {
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int x = 0; x < columns; x++) {
      double helps = values[x] == low[x] ? sign * row[x] : -sign * row[x];
      if (helps > TOLERANCE
          && !inBasis[x]
          && low[x] < high[x]
          && Math.abs(reduced[x]) < least * helps) {
        least = Math.abs(reduced[x]) / helps;
        best = x;
      }
    }
    return best;
  }

  private void pivot(int row, int entering, double excess) {
    pivots++;
    double[] source = tableau[row];
    double step = excess / source[entering];
    for (int r = 0; r < rows; r++) {
      values[basic[r]] -= step * tableau[r][entering];
    }
    values[entering] += step;
    values[basic[row]] = Math.rint(values[basic[row]]);
    double scale = 1 / source[entering];
    for (int k = 0; k < source.length; k++) {
      source[k] *= scale;
    }
    for (int r = 0; r < rows; r++) {
      if (r != row) {
        subtract(tableau[r], tableau[r][entering], source);
      }
    }
    subtract(reduced, reduced[entering], source);
    inBasis[basic[row]] = false;
    inBasis[entering] = true;
    basic[row] = entering;
  }

  private static void subtract(double[] target, double factor, double[] source) {
    if (Math.abs(factor) > 1e-12) {
      for (int k = 0; k < target.length; k++) {
        target[k] -= factor * source[k];
      }
    }
  }
}
