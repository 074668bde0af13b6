package org.permutiple.solve.search.descent;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.problem.Problem;
import org.permutiple.solve.engine.SearchBudget;

/**
 * The one search from the leading column, as steps. A step is the rank of a column, so it meets the
 * rows in the problem's direction. {@code backtrack} walks it as it is, and in the model it is the
 * propagator of the rules that read from the left.
 *
 * <p>Its state is a {@link Prefix} of a long division, such as 87… = 4 × 21… with carry 3 still
 * owed. The prefix offers the columns that may come next, and each {@link Pruner} in turn may
 * refute one. Invariant: every pruner has been told of just the columns of the prefix. A step costs
 * what its pruners do.
 */
public final class Descent implements Steps {
  private final Prefix prefix;
  private final Pruner[] pruners;
  private final boolean cheap;

  /** The column that the prefix's sieve was last left at, or −1. */
  private int offered = -1;

  /** The empty prefix of a search by some rules, which must suit the problem. */
  public static Descent by(
      Set<Pruning> rules, Problem problem, Columns columns, SearchBudget effort) {
    return new Descent(
        new Prefix(problem, columns, rules.contains(Pruning.DIGITS_OWED)),
        empty -> Pruners.of(problem, columns, rules, empty, effort));
  }

  /** The empty prefix of a search that only cuts the real one into parts. */
  public static Descent forCutting(Problem problem, Columns columns, SearchBudget effort) {
    return new Descent(
        new Prefix(problem, columns), empty -> Pruners.forCutting(problem, columns, effort));
  }

  /** A search with these pruners of its prefix. */
  Descent(Prefix prefix, Function<Prefix, List<Pruner>> chosen) {
    this.prefix = prefix;
    pruners = chosen.apply(prefix).toArray(new Pruner[0]);
    cheap = Stream.of(pruners).noneMatch(Pruner::isCostly);
  }

  /** The number of columns placed. */
  public int depth() {
    return prefix.depth();
  }

  /** The step taken at a depth. */
  public int step(int at) {
    return prefix.rank(prefix.column(at));
  }

  /** The subject's digits by position; those below the prefix mean nothing. */
  public int[] digits() {
    return prefix.digits();
  }

  @Override
  public int next(int from) {
    int first = from;
    for (Pruner pruner : pruners) {
      first = pruner.firstOpen(first);
    }
    offered = prefix.nextColumn(first);
    while (offered >= 0 && isRefuted(offered)) {
      offered = prefix.nextColumn(prefix.rank(offered) + 1);
    }
    return offered < 0 ? -1 : prefix.rank(offered);
  }

  private boolean isRefuted(int column) {
    for (Pruner pruner : pruners) {
      if (!pruner.admits(column)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public boolean isCheap() {
    return cheap;
  }

  @Override
  public void push(int rank) {
    int column = prefix.rank(rank);
    // A look at later columns has left the prefix's sieve at one of those.
    prefix.push(column == offered ? column : prefix.nextColumn(rank));
    offered = -1;
    for (Pruner pruner : pruners) {
      pruner.push(column);
    }
  }

  @Override
  public void pop() {
    prefix.pop();
    offered = -1;
    for (Pruner pruner : pruners) {
      pruner.pop();
    }
  }
}
