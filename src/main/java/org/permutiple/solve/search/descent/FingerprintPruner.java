package org.permutiple.solve.search.descent;

import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.graph.Trellis;
import org.permutiple.model.problem.Problem;
import org.permutiple.solve.engine.SearchBudget;
import org.permutiple.solve.search.fingerprint.Fingerprints;

/**
 * When to ask the {@link Fingerprints} about a prefix: once the search below it has cost as much as
 * asking would. Where the relaxation refutes quickly they are never asked, and where it does not,
 * waiting has at most doubled their time. {@code smallest --by product --exactly 5} needs it.
 */
final class FingerprintPruner implements Pruner {
  /**
   * Where the fingerprints are expected to do the work, the search waits for this share of their
   * cost.
   */
  private static final double SHORT_WAIT = 0.05;

  /** What a step costs in Choco. */
  private static final int STEP_WORK = 1_000;

  private final Problem problem;
  private final Columns columns;
  private final Prefix prefix;
  private final SearchBudget effort;
  private final LongSupplier otherWork;
  private final BooleanSupplier resumed;
  private @Nullable Fingerprints fingerprints;

  /**
   * For each depth: how much work the search waits, and at what total it asks about that prefix.
   */
  private final double[] waits;

  private final double[] due;
  private long steps;

  /** The depth of a prefix that has no solution from its present next column on. */
  private int refuted = NONE;

  /**
   * Waits by this search's own work, as its budget also holds that of other threads.
   *
   * @param otherWork what the other pruners have spent
   * @param resumed whether an earlier run has searched below the present prefix, and so has waited
   *     there
   */
  FingerprintPruner(
      Problem problem,
      Prefix prefix,
      SearchBudget effort,
      LongSupplier otherWork,
      BooleanSupplier resumed) {
    this.problem = problem;
    columns = prefix.columns;
    this.prefix = prefix;
    this.effort = effort;
    this.otherWork = otherWork;
    this.resumed = resumed;
    double share = Fingerprints.lead(problem, columns) ? SHORT_WAIT : 1;
    waits =
        IntStream.rangeClosed(0, problem.length())
            .mapToDouble(depth -> share * Fingerprints.cost(columns, problem.length() - depth))
            .toArray();
    due = new double[waits.length];
    startWaiting();
  }

  private long work() {
    return STEP_WORK * steps + otherWork.getAsLong();
  }

  private void startWaiting() {
    double wait = waits[prefix.depth()];
    due[prefix.depth()] =
        resumed.getAsBoolean() && Double.isFinite(wait) ? 0 : (double) work() + wait;
  }

  @Override
  public void push(int column) {
    startWaiting();
  }

  @Override
  public void pop() {
    refuted = prefix.depth() < refuted ? NONE : refuted;
  }

  @Override
  public int firstOpen(int from) {
    steps++;
    long work = work();
    for (int depth = 0; depth < prefix.depth() && refuted == NONE; depth++) {
      if (work >= due[depth]) {
        due[depth] = Double.POSITIVE_INFINITY;
        refuted = mayFinish(depth) ? NONE : depth;
      }
    }
    return refuted == NONE ? from : NONE;
  }

  /** Asks about the prefix of some depth, from its present next column on. */
  private boolean mayFinish(int depth) {
    if (fingerprints == null) {
      Trellis trellis = ConditionTrellis.of(problem).trellis();
      fingerprints =
          new Fingerprints(
              problem, columns, ConditionTrellis.occurring(problem, columns, trellis), effort);
    }
    int present = prefix.column(depth);
    return fingerprints.mayFinish(
        IntStream.range(0, depth).map(prefix::column).toArray(),
        IntStream.range(prefix.rank(present), prefix.rankPast(columns.out(present)))
            .map(prefix::rank)
            .toArray());
  }
}
