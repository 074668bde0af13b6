package org.permutiple.solve.search.descent;

import org.permutiple.model.columns.Cursor;
import org.permutiple.model.problem.Problem;
import org.permutiple.solve.engine.Part;
import org.permutiple.solve.engine.SearchBudget;

/**
 * Tries the last few distinct digits itself, over bit sets. Finding out here that they cannot end
 * the numeral costs far less than failures in Choco.
 */
final class DistinctTail implements Pruner {
  /** A tail is as long as takes about so many nodes. */
  private static final double NODES = 2_000;

  private final Problem problem;
  private final Prefix prefix;
  private final SearchBudget effort;
  private final int longest;

  DistinctTail(Problem problem, Prefix prefix, SearchBudget effort) {
    this.problem = problem;
    this.prefix = prefix;
    this.effort = effort;
    int length = 0;
    // With k digits left to each numeral, about k²/b pairs of them are a column.
    for (double nodes = 1;
        nodes < NODES && length < Math.min(Long.SIZE, problem.length() - 1);
        length++) {
      nodes *= Math.max(1, (length + 1.0) * (length + 1) / problem.base());
    }
    longest = length;
  }

  /** Whether a problem is of its kind. */
  static boolean suits(Problem problem) {
    return BitDescent.suits(problem) && problem.length() > 1;
  }

  @Override
  public Result test(int column) {
    if (prefix.left() == 1 || prefix.left() - 1 > longest) {
      return Result.OPEN;
    }
    effort.spend(10L * problem.multiplier() * longest);
    prefix.push(column);
    try (Cursor ends =
        new BitDescent(
            problem,
            BitDescent.present(prefix.partnerLeft()),
            BitDescent.present(prefix.subjectLeft()),
            prefix.state(),
            Part.WHOLE,
            effort)) {
      return ends.next() ? Result.FINISHES : Result.REFUTED;
    } finally {
      prefix.pop();
    }
  }

  @Override
  public boolean isCostly() {
    return true;
  }
}
