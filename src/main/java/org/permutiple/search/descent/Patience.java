package org.permutiple.search.descent;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.permutiple.columns.Columns;
import org.permutiple.engine.Problem;
import org.permutiple.engine.SearchBudget;
import org.permutiple.search.halves.Halves;

/**
 * When to ask the {@link Halves} about a prefix: once the search below it has cost as much as
 * asking would. Where the relaxation refutes quickly they are never asked, and where it does not,
 * waiting has at most doubled their time. It must be told of every step of an ascending search.
 */
final class Patience {
  /**
   * Where the halves are expected to do the work, the search waits for this share of their cost.
   */
  private static final double SHORT_WAIT = 0.05;

  private static final int NONE = Integer.MAX_VALUE;

  private final Problem problem;
  private final Columns columns;
  private final Prefix prefix;
  private final SearchBudget effort;
  private @Nullable Halves halves;

  /**
   * For each depth: how much work the search waits, and at what total it asks about that prefix.
   */
  private final double[] waits;

  private final double[] due;

  /** The depth of a prefix that has no solution from its present next column on. */
  private int refuted = NONE;

  Patience(Problem problem, Columns columns, Prefix prefix, SearchBudget effort) {
    this.problem = problem;
    this.columns = columns;
    this.prefix = prefix;
    this.effort = effort;
    double share = Halves.lead(problem, columns) ? SHORT_WAIT : 1;
    waits =
        IntStream.rangeClosed(0, problem.length())
            .mapToDouble(depth -> share * Halves.cost(columns, problem.length() - depth))
            .toArray();
    due = waits.clone();
  }

  /** The search has just taken a column, after so much work. */
  void enter(long work) {
    due[prefix.depth()] = work + waits[prefix.depth()];
  }

  /** The search has just taken a column back. */
  void leave() {
    refuted = prefix.depth() < refuted ? NONE : refuted;
  }

  /** Whether the prefix is now known to have no further solution. */
  boolean givesUp(long work) {
    for (int depth = 0; depth < prefix.depth() && refuted == NONE; depth++) {
      if (work >= due[depth]) {
        due[depth] = Double.POSITIVE_INFINITY;
        halves = halves == null ? new Halves(problem, columns, effort) : halves;
        int present = prefix.column(depth);
        boolean open =
            halves.mayFinish(
                columnsAbove(depth),
                IntStream.range(present, columns.firstOut(columns.out(present) + 1)).toArray());
        refuted = open ? NONE : depth;
      }
    }
    return refuted != NONE;
  }

  private int[] columnsAbove(int depth) {
    return IntStream.range(0, depth).map(prefix::column).toArray();
  }

  /** An earlier run has waited at this prefix already. */
  void haveWaited() {
    due[prefix.depth()] = Double.isFinite(waits[prefix.depth()]) ? 0 : Double.POSITIVE_INFINITY;
  }
}
