package org.permutiple.run.choose;

import java.util.ArrayList;
import java.util.List;
import org.permutiple.model.columns.Cursor;
import org.permutiple.model.problem.Problem;
import org.permutiple.solve.engine.Algorithm;
import org.permutiple.solve.engine.SearchBudget;
import org.permutiple.solve.engine.Split;

/**
 * The first rows of a problem. They are the job by which algorithms are judged for a list.
 *
 * @param rows the digits of each subject
 * @param isLast whether no row comes after them
 */
public record SomeRows(List<int[]> rows, boolean isLast) {
  /** At most so many rows, on the calling thread. */
  public static SomeRows of(Algorithm algorithm, Problem problem, int most, SearchBudget effort) {
    Cursor all = Split.chain(algorithm.rows(problem, effort), effort);
    List<int[]> rows = new ArrayList<>();
    while (rows.size() < most && all.next()) {
      rows.add(all.digits().clone());
    }
    return new SomeRows(rows, rows.size() < most);
  }
}
