package org.permutiple.solve.search.descent;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.LongSupplier;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.graph.Trellis;
import org.permutiple.model.problem.Problem;
import org.permutiple.solve.engine.Notes;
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

  /** The column that the prefix's sieve was last left at, or −1. */
  private int offered = -1;

  /** The empty prefix of a search by some rules, which must suit the problem. */
  public static Descent by(Set<Pruning> rules, Problem problem, SearchBudget effort) {
    Columns columns = problem.columns();
    Trellis trellis =
        rules.contains(Pruning.LOOK_AHEAD) ? ConditionTrellis.of(problem).trellis() : null;
    Prefix prefix = new Prefix(problem, columns, rules.contains(Pruning.DIGITS_OWED), trellis);
    if (trellis != null && trellis.isEmpty()) {
      return new Descent(prefix, List.of());
    }

    List<Pruner> pruners = new ArrayList<>();
    Bookmark bookmark = new Bookmark(prefix, effort.notes());
    if (effort.notes() != Notes.NONE) {
      pruners.add(bookmark);
    }
    if (trellis != null && StillToCome.suits(problem)) {
      pruners.add(new StillToCome(prefix, trellis));
    }
    LongSupplier pivots = () -> 0;
    if (rules.contains(Pruning.BALANCE)) {
      IntPredicate occurs = ConditionTrellis.occurring(problem, columns, trellis);
      Relaxation relaxation = new Relaxation(problem, columns, occurs, trellis, effort);
      pruners.add(relaxation);
      pivots = relaxation::work;
    }
    if (rules.contains(Pruning.OPEN_TAIL)) {
      pruners.add(new OpenTail(problem, effort));
    }
    if (rules.contains(Pruning.FINGERPRINTS)) {
      pruners.add(new FingerprintPruner(problem, prefix, effort, pivots, bookmark::isOnMark));
    }
    return new Descent(prefix, pruners);
  }

  /**
   * One that only cuts the real search into parts. It is made again for each depth, so it must be
   * cheap.
   */
  public static Descent forCutting(Problem problem, SearchBudget effort) {
    Columns columns = problem.columns();
    boolean weighs =
        Pruning.isLong(problem)
            && problem.digits() == null
            && Relaxation.fits(problem, columns, Relaxation.Size.SMALL);
    return new Descent(
        new Prefix(problem, columns, true, null),
        weighs
            ? List.of(new Relaxation(problem, columns, column -> true, null, effort))
            : List.of());
  }

  /** A search with these pruners of its prefix. */
  Descent(Prefix prefix, List<Pruner> pruners) {
    this.prefix = prefix;
    this.pruners = pruners.toArray(Pruner[]::new);
  }

  /** The numbering of its columns. */
  public Columns columns() {
    return prefix.columns;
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
    return pruners.length == 0;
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
