package org.permutiple.solve.search.descent;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.graph.Balance;
import org.permutiple.model.graph.Trellis;
import org.permutiple.model.problem.Problem;
import org.permutiple.solve.engine.SearchBudget;
import org.permutiple.support.limits.Limits;
import org.permutiple.support.linear.DualSimplex;
import org.permutiple.support.linear.SparseColumn;

/**
 * The linear relaxation of the classes model, as a test of prefixes: the columns still to come must
 * balance every state and every digit, and fractions of columns must at least be able to. The least
 * numbers for several multipliers, A373407, need it.
 *
 * <p>Each column x has a vector A[x], which is what it does to the rows of the {@link Balance}. A
 * solution's vectors sum to a known total. So for any integer weights w, with M the greatest
 * w·A[x], the costs M − w·A[x] are not negative and sum to M·L − w·total. A prefix that costs more
 * is refuted, in exact arithmetic. {@link DualSimplex} only suggests the weights. Recent ones are
 * kept, as they often refute the next prefix without any pivot.
 *
 * <p>Conditions narrow it: a column that they allow nowhere is left out, and their {@link
 * Commitments} are counted as soon as they are made.
 */
public final class Relaxation implements Pruner {
  /** How many sets of weights are kept. */
  public static final int KEPT = 512;

  private static final double SCALE = 1 << 16;
  private static final long HEAVIEST = 1L << 36;
  private static final int SHORTEST_TAIL = 3;
  private static final int MOST_PIVOTS = 1_000;

  /** A bound must pass the number of positions left by more than rounding could. */
  private static final double MARGIN = 0.01;

  /** How large a relaxation may be. */
  public enum Size {
    /** For cutting parts, where it is set up again for each depth. */
    SMALL(2_000_000),
    /** For a search. */
    LARGE(20_000_000);

    private final long entries;

    Size(long entries) {
      this.entries = entries;
    }
  }

  private final int rows;
  private final SearchBudget effort;
  private final int[][] plus;
  private final int[][] minus;
  private final SparseColumn[] vectors;
  private final long[] total;

  /** The place of each column among those that are not left out, or −1. */
  private final int[] places;

  private final @Nullable Commitments commitments;

  /** For each depth: the node of the trellis, and how many free columns are counted. */
  private final int[] nodes;

  private final int[] counted;

  private final int free;
  private final @Nullable DualSimplex[] bases;
  private final long[][] weights = new long[KEPT][];

  /** For each column, its cost under each kept set of weights. */
  private final long[][] costs;

  /** For each number of free columns placed, what they leave to spend under each. */
  private final long[][] budgets;

  private final int[] chosen;
  private long learnt;
  private long work;
  private int depth;
  private int placed;
  private int solved = -1;
  private int refuter = -1;

  /**
   * The relaxation over the columns that may occur, with the commitments of a trellis that is not
   * empty.
   */
  public Relaxation(
      Problem problem,
      Columns columns,
      IntPredicate occurs,
      @Nullable Trellis trellis,
      SearchBudget effort) {
    this.effort = effort;
    int length = problem.length();
    Balance balance = new Balance(columns, problem.digits() != null);
    rows = balance.rows();
    total = new long[rows];
    int[] supply = problem.supply();
    if (problem.digits() != null) {
      IntStream.range(0, supply.length)
          .forEach(d -> total[rows - 1 - supply.length + d] = supply[d]);
      total[rows - 1] = -length;
    }
    commitments = trellis == null ? null : new Commitments(trellis, column -> column);
    int[] due = commitments == null ? new int[0] : commitments.atStart();
    for (int column : due) {
      Arrays.stream(balance.gains(column)).forEach(row -> total[row]--);
      Arrays.stream(balance.losses(column)).forEach(row -> total[row]++);
    }
    nodes = new int[length + 1];
    counted = new int[length + 1];
    int[] kinds = IntStream.range(0, columns.count()).filter(occurs).toArray();
    places =
        IntStream.range(0, columns.count())
            .map(x -> Math.max(-1, Arrays.binarySearch(kinds, x)))
            .toArray();
    plus = Arrays.stream(kinds).mapToObj(balance::gains).toArray(int[][]::new);
    minus = Arrays.stream(kinds).mapToObj(balance::losses).toArray(int[][]::new);
    vectors =
        IntStream.range(0, kinds.length)
            .mapToObj(x -> SparseColumn.of(plus[x], minus[x]))
            .toArray(SparseColumn[]::new);
    free = length - due.length;
    bases = new DualSimplex[free + 1];
    costs = new long[kinds.length][KEPT];
    budgets = new long[free + 1][KEPT];
    chosen = new int[free];
  }

  /** The free columns that one more column adds to those that are counted. */
  private int[] added(int column) {
    return commitments == null
        ? new int[] {column}
        : commitments.added(depth, nodes[depth], column);
  }

  /** Whether some columns cost more than is left under one set of weights. */
  private boolean exceeds(int[] added, int k) {
    long left = budgets[placed][k];
    for (int column : added) {
      left -= costs[places[column]][k];
    }
    return left < 0;
  }

  /** Whether the relaxation is small enough to hold. */
  public static boolean fits(Problem problem, Columns columns, Size size) {
    long rows = new Balance(columns, problem.digits() != null).rows();
    return rows <= Limits.RELAXATION_ROWS
        && rows * rows * problem.length() + (long) KEPT * (columns.count() + problem.length())
            <= size.entries;
  }

  /** The column must be one that may occur. */
  @Override
  public boolean admits(int column) {
    int[] added = added(column);
    if (column == solved || added.length == 0) {
      return true;
    }
    int left = free - added.length - placed;
    for (int k = 0, kept = (int) Math.min(learnt, KEPT); k < kept; k++) {
      if (exceeds(added, k)) {
        refuter = k;
        return false;
      }
    }
    if (left >= SHORTEST_TAIL) {
      solved = -1;
      for (int i = 0; i < added.length; i++) {
        basis(placed + i + 1).follow(basis(placed + i), places[added[i]]);
      }
      DualSimplex basis = basis(placed + added.length);
      long spent =
          (basis.raise(left + MARGIN, MOST_PIVOTS) + 2L)
              * ((long) rows * rows + 4L * plus.length * plus[0].length)
              / 2;
      work += spent;
      effort.spend(spent);
      refuter = keep(basis);
      if (exceeds(added, refuter)) {
        return false;
      }
    }
    solved = column;
    return true;
  }

  private DualSimplex basis(int at) {
    DualSimplex basis =
        bases[at] != null
            ? bases[at]
            : new DualSimplex(total, vectors, x -> 1 - 1e-5 * DualSimplex.jitter(x));
    bases[at] = basis;
    return basis;
  }

  /** The work of its pivots so far. */
  long work() {
    return work;
  }

  /** The slot, below {@link #KEPT}, of the weights that refuted the last column refused. */
  public int refuter() {
    return refuter;
  }

  /** The weights in a slot, by row. Each set of weights is an array of its own. */
  public long[] weights(int slot) {
    return weights[slot];
  }

  private int keep(DualSimplex basis) {
    int k = (int) (learnt++ % KEPT);
    long[] own = new long[rows];
    long due = 0;
    for (int r = 0; r < rows; r++) {
      own[r] = Math.max(-HEAVIEST, Math.min(HEAVIEST, Math.round(basis.dual(r) * SCALE)));
      due += own[r] * total[r];
    }
    weights[k] = own;
    long greatest = Long.MIN_VALUE;
    for (int x = 0; x < plus.length; x++) {
      long weight = 0;
      for (int i = 0; i < plus[x].length; i++) {
        weight += own[plus[x][i]] - own[minus[x][i]];
      }
      costs[x][k] = -weight;
      greatest = Math.max(greatest, weight);
    }
    for (long[] cost : costs) {
      cost[k] += greatest;
    }
    budgets[0][k] = Math.subtractExact(Math.multiplyExact(greatest, free), due);
    for (int at = 0; at < placed; at++) {
      budgets[at + 1][k] = Math.subtractExact(budgets[at][k], costs[chosen[at]][k]);
    }
    return k;
  }

  /** Appends the column that was admitted last. */
  @Override
  public void push(int column) {
    for (int added : added(column)) {
      for (int k = 0, kept = (int) Math.min(learnt, KEPT); k < kept; k++) {
        budgets[placed + 1][k] = budgets[placed][k] - costs[places[added]][k];
      }
      chosen[placed++] = places[added];
    }
    nodes[depth + 1] = commitments == null ? 0 : commitments.after(depth, nodes[depth], column);
    counted[++depth] = placed;
    solved = -1;
  }

  /** Takes back the last column. */
  @Override
  public void pop() {
    placed = counted[--depth];
    solved = -1;
  }
}
