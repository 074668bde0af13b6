package org.permutiple.csp;

import java.util.Arrays;
import org.permutiple.math.Columns;
import org.permutiple.question.Limits;

/**
 * The linear relaxation of the classes model, as a test of prefixes: the columns still to come must
 * balance every state and every digit, and fractions of columns must at least be able to.
 *
 * <p>A solution's columns x sum to zero in each row of the balance matrix A. So for any integer
 * weights w, with M the greatest w·A[x], the costs M − w·A[x] are not negative and sum to M·L. A
 * prefix that costs more is refuted, in exact arithmetic. {@link DualSimplex} only suggests the
 * weights. Recent ones are kept, as they often refute the next prefix without any pivot.
 */
final class Relaxation {
  private static final int KEPT = 512;
  private static final double SCALE = 1 << 16;
  private static final long HEAVIEST = 1L << 36;
  private static final int SHORTEST_TAIL = 3;
  private static final long MOST_ENTRIES = 2_000_000;

  private final int rows;
  private final int length;
  private final int[][] plus;
  private final int[][] minus;
  private final DualSimplex[] bases;
  private final long[] weights;

  /** For each column, its cost under each kept set of weights. */
  private final long[][] costs;

  /** For each depth, what the prefix leaves of M·L under each. */
  private final long[][] budgets;

  private final int[] chosen;
  private int kept;
  private int oldest;
  private int depth;
  private int solved = -1;

  Relaxation(Columns columns, int length) {
    this.length = length;
    rows = rows(columns);
    int multipliers = columns.multipliers().size();
    plus = new int[columns.count()][multipliers + 1];
    minus = new int[columns.count()][multipliers + 1];
    for (int x = 0; x < plus.length; x++) {
      plus[x][multipliers] = columns.out(x);
      minus[x][multipliers] = columns.in(x);
      for (int i = 0; i < multipliers; i++) {
        plus[x][i] = columns.states() + i * columns.base() + columns.digit(x);
        minus[x][i] = columns.states() + i * columns.base() + columns.product(x, i);
      }
    }
    bases = new DualSimplex[length + 1];
    Arrays.setAll(bases, at -> new DualSimplex(rows, plus, minus));
    weights = new long[rows];
    costs = new long[plus.length][KEPT];
    budgets = new long[length + 1][KEPT];
    chosen = new int[length];
  }

  private static int rows(Columns columns) {
    return columns.states() + columns.base() * columns.multipliers().size();
  }

  /** Whether the relaxation is small enough to hold. */
  static boolean fits(Columns columns, int length) {
    long rows = rows(columns);
    return rows <= Limits.RELAXATION_ROWS
        && rows * rows * length + (long) KEPT * (columns.count() + length) <= MOST_ENTRIES;
  }

  /** False only if no solution continues the prefix with this column. */
  boolean admits(int column) {
    int left = length - 1 - depth;
    if (column == solved) {
      return true;
    }
    long[] cost = costs[column];
    long[] budget = budgets[depth];
    for (int k = 0; k < kept; k++) {
      if (cost[k] > budget[k]) {
        return false;
      }
    }
    if (left >= SHORTEST_TAIL) {
      solved = -1;
      bases[depth + 1].follow(bases[depth], column);
      bases[depth + 1].raise(left);
      int k = keep(bases[depth + 1]);
      if (cost[k] > budget[k]) {
        return false;
      }
    }
    solved = column;
    return true;
  }

  private int keep(DualSimplex basis) {
    int k = oldest;
    oldest = (oldest + 1) % KEPT;
    kept = Math.max(kept, k + 1);
    for (int r = 0; r < rows; r++) {
      weights[r] = Math.max(-HEAVIEST, Math.min(HEAVIEST, Math.round(basis.dual(r) * SCALE)));
    }
    long greatest = Long.MIN_VALUE;
    for (int x = 0; x < plus.length; x++) {
      long weight = 0;
      for (int i = 0; i < plus[x].length; i++) {
        weight += weights[plus[x][i]] - weights[minus[x][i]];
      }
      costs[x][k] = -weight;
      greatest = Math.max(greatest, weight);
    }
    for (long[] cost : costs) {
      cost[k] += greatest;
    }
    budgets[0][k] = Math.multiplyExact(greatest, length);
    for (int at = 0; at < depth; at++) {
      budgets[at + 1][k] = Math.subtractExact(budgets[at][k], costs[chosen[at]][k]);
    }
    return k;
  }

  /** Appends the column that was admitted last. */
  void push(int column) {
    for (int k = 0; k < kept; k++) {
      budgets[depth + 1][k] = budgets[depth][k] - costs[column][k];
    }
    chosen[depth++] = column;
    solved = -1;
  }

  void pop() {
    depth--;
    solved = -1;
  }
}
