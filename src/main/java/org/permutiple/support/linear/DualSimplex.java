package org.permutiple.support.linear;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The dual simplex method for: least cost·y with A·y = rhs, where each y is at least 0 or lies
 * between given bounds. It is floating point, and only proposes: its users confirm what they
 * conclude in exact integers.
 *
 * <p>Its state is a <em>basis</em>: one variable for each row, whose values follow from the
 * others', which each sit at a bound. At first every row has an <em>artificial</em> variable, which
 * must become 0. A pivot takes a variable that is out of bounds out of the basis. Invariant: no
 * other variable could lower the cost by leaving its bound, so the cost so far is a lower bound.
 * That stays true under another right side or other bounds, so the last basis is a good start for
 * the next problem. A pivot costs O(rows² + entries of A).
 */
public final class DualSimplex {
  private static final double TOLERANCE = 1e-6;
  private static final int ARTIFICIAL = -1;

  /** A bound a little past the target refutes neighbouring problems too. */
  private static final double OVERSHOOT = 3;

  private final double[] rhs;
  private SparseColumn[] columns;

  /** The inverse of the basis's matrix; and for each row, its variable and that one's value. */
  private final double[][] inverse;

  private final int[] basic;
  private final double[] values;
  private final double[] duals;

  /**
   * For each variable, what raising it by 1 would cost. Where that is below 0, it sits at its upper
   * bound.
   */
  private double[] reduced;

  private boolean[] atHigh;
  private double[] pivotRow;

  /** The bounds; none while they are 0 and infinity. */
  private int[] low = {};

  private int[] high = {};
  private double objective;
  private int stuckRow = -1;

  /**
   * The basis of artificial variables. Costs must be above 0, and unequal ones keep the pivots from
   * cycling.
   */
  public DualSimplex(long[] rhs, SparseColumn[] columns, IntToDoubleFunction cost) {
    this.rhs = Arrays.stream(rhs).asDoubleStream().toArray();
    this.columns = columns;
    values = this.rhs.clone();
    inverse = new double[rhs.length][rhs.length];
    basic = new int[rhs.length];
    for (int r = 0; r < rhs.length; r++) {
      inverse[r][r] = 1;
      basic[r] = ARTIFICIAL;
    }
    duals = new double[rhs.length];
    reduced = IntStream.range(0, columns.length).mapToDouble(cost).toArray();
    atHigh = new boolean[columns.length];
    pivotRow = new double[columns.length];
  }

  /** A number from 0 to 1 that differs from one variable to the next, for making costs unequal. */
  public static double jitter(int variable) {
    return (variable * 37 % 101) / 101.0;
  }

  /**
   * Becomes the basis of a parent with the same columns and no bounds, with one column taken from
   * the right side.
   */
  public void follow(DualSimplex parent, int column) {
    for (int r = 0; r < values.length; r++) {
      System.arraycopy(parent.inverse[r], 0, inverse[r], 0, values.length);
      values[r] = parent.values[r] - columns[column].times(inverse[r]);
    }
    System.arraycopy(parent.duals, 0, duals, 0, duals.length);
    System.arraycopy(parent.reduced, 0, reduced, 0, reduced.length);
    System.arraycopy(parent.basic, 0, basic, 0, basic.length);
    objective = parent.objective - columns[column].times(duals);
  }

  /** Puts every variable between new bounds. The arrays must not change until the next call. */
  public void bound(int[] least, int[] greatest) {
    low = least;
    high = greatest;
    double[] point = new double[columns.length];
    for (int x = 0; x < columns.length; x++) {
      atHigh[x] = reduced[x] < 0;
      point[x] = boundOf(x);
    }
    IntStream.of(basic).filter(x -> x != ARTIFICIAL).forEach(x -> point[x] = 0);
    double[] rest = rhs.clone();
    for (int x = 0; x < columns.length; x++) {
      if (point[x] != 0) {
        columns[x].addTo(rest, -point[x]);
      }
    }
    Arrays.setAll(values, r -> dot(inverse[r], rest));
  }

  /** Adds a variable with no upper bound, for a user to whom the costs do not matter. */
  public void add(SparseColumn column) {
    int x = columns.length;
    columns = Arrays.copyOf(columns, x + 1);
    columns[x] = column;
    reduced = Arrays.copyOf(reduced, x + 1);
    reduced[x] = 1 + jitter(x);
    atHigh = Arrays.copyOf(atHigh, x + 1);
    pivotRow = new double[x + 1];
  }

  /**
   * Pivots until the point is within its bounds, or none can be, or the cost has passed a target,
   * which may be infinite. Returns the number of pivots, at most so many.
   */
  public int raise(double target, int mostPivots) {
    stuckRow = -1;
    int pivots = 0;
    for (; pivots < mostPivots && objective < target; pivots++) {
      int row = leaving();
      if (row < 0) {
        break;
      }
      double excess = excess(row);
      double sign = Math.signum(excess);
      double step = (target + OVERSHOOT - objective) / Math.abs(excess);
      int entering = -1;
      for (int x = 0; x < pivotRow.length; x++) {
        pivotRow[x] = sign * columns[x].times(inverse[row]);
        double helps = atHigh[x] ? -pivotRow[x] : pivotRow[x];
        if (helps > TOLERANCE && Math.abs(reduced[x]) < step * helps && mayEnter(x, row)) {
          step = Math.abs(reduced[x]) / helps;
          entering = x;
        }
      }
      if (Double.isInfinite(step)) {
        stuckRow = row;
        break;
      }
      add(duals, sign * step, inverse[row]);
      add(reduced, -step, pivotRow);
      objective += step * Math.abs(excess);
      if (entering >= 0 && objective < target) {
        pivot(row, entering, excess);
      }
    }
    return pivots;
  }

  private boolean mayEnter(int x, int row) {
    return x != basic[row] && (low.length == 0 || low[x] < high[x]);
  }

  private double boundOf(int x) {
    if (low.length == 0) {
      return 0;
    }
    return atHigh[x] ? high[x] : low[x];
  }

  /** How far a row's variable is above its bounds, or below them. */
  private double excess(int row) {
    int x = basic[row];
    if (x == ARTIFICIAL) {
      return values[row];
    }
    return low.length == 0
        ? Math.min(0, values[row])
        : values[row] - Math.max(low[x], Math.min(high[x], values[row]));
  }

  /** The row out of bounds along the steepest edge, or −1. */
  private int leaving() {
    int best = -1;
    double steepest = 0;
    for (int r = 0; r < values.length; r++) {
      double excess = excess(r);
      double slope =
          Math.abs(excess) > TOLERANCE ? excess * excess / dot(inverse[r], inverse[r]) : 0;
      if (slope > steepest) {
        steepest = slope;
        best = r;
      }
    }
    return best;
  }

  private void pivot(int row, int entering, double excess) {
    double[] source = inverse[row];
    double scale = 1 / columns[entering].times(source);
    for (int k = 0; k < source.length; k++) {
      source[k] *= scale;
    }
    double moved = excess * scale;
    for (int r = 0; r < values.length; r++) {
      double factor = r == row ? 0 : columns[entering].times(inverse[r]);
      if (Math.abs(factor) > 1e-12) {
        add(inverse[r], -factor, source);
        values[r] -= factor * moved;
      }
    }
    values[row] = boundOf(entering) + moved;
    if (basic[row] != ARTIFICIAL) {
      atHigh[basic[row]] = excess > 0;
    }
    basic[row] = entering;
  }

  /** The price of a row: the cost so far is the sum of the right sides by their prices. */
  public double dual(int row) {
    return duals[row];
  }

  /** The value of each variable now. */
  public double[] point() {
    double[] point = new double[columns.length];
    Arrays.setAll(point, this::boundOf);
    IntStream.range(0, basic.length)
        .filter(r -> basic[r] != ARTIFICIAL)
        .forEach(r -> point[basic[r]] = values[r]);
    return point;
  }

  /** The variable of a row of the basis; nothing while it has its artificial one. */
  public OptionalInt basic(int row) {
    return basic[row] == ARTIFICIAL ? OptionalInt.empty() : OptionalInt.of(basic[row]);
  }

  /**
   * Where the last {@link #raise} found that no point exists: weights for the rows under which the
   * right side is lighter than any point within the bounds makes it.
   */
  public Optional<double[]> refutation() {
    return stuckRow < 0
        ? Optional.empty()
        : Optional.of(
            Arrays.stream(inverse[stuckRow])
                .map(entry -> -Math.signum(excess(stuckRow)) * entry)
                .toArray());
  }

  private static double dot(double[] one, double[] other) {
    double sum = 0;
    for (int k = 0; k < one.length; k++) {
      sum += one[k] * other[k];
    }
    return sum;
  }

  private static void add(double[] target, double factor, double[] source) {
    for (int k = 0; k < target.length; k++) {
      target[k] += factor * source[k];
    }
  }
}
