package org.permutiple.run.choose;

import java.util.ArrayList;
import java.util.List;
import org.permutiple.model.columns.Cursor;
import org.permutiple.model.problem.Problem;
import org.permutiple.solve.engine.Algorithm;
import org.permutiple.solve.engine.SearchBudget;
import org.permutiple.solve.engine.Split;

/**
 * A stretch of a problem's rows. It is the job by which algorithms are judged for a list.
 *
 * @param past how many rows come up to its end
 * @param rows them
 * @param isLast whether no row comes after it
 */
public record SomeRows(long past, List<int[]> rows, boolean isLast) {
  /** At most so many rows, after the first so many, on the calling thread. */
  public static SomeRows of(
      Algorithm algorithm, Problem problem, long skipped, int most, SearchBudget effort) {
    Cursor all = Split.chain(algorithm.rows(problem, effort), effort);
    List<int[]> rows = new ArrayList<>();
    long past = 0;
    for (; rows.size() < most && all.next(); past++) {
      if (past >= skipped) {
        rows.add(all.digits().clone());
      }
    }
    return new SomeRows(past, rows, rows.size() < most);
  }

  /** The row with an index in the whole list, which must lie in this stretch. */
  public int[] row(long index) {
    return rows.get((int) (rows.size() - (past - index)));
  }
}
