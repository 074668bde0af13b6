package org.permutiple.model.condition.choco;

import java.util.ArrayList;
import java.util.List;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.condition.Condition;
import org.permutiple.model.condition.Frame;

/**
 * The classes model, as a condition sees it: {@code uses[i]} says how often column {@code kinds[i]}
 * occurs.
 *
 * @param model the model to post on
 * @param frame its base, length and side
 * @param columns the numbering, of one multiplier
 * @param kinds the columns that may occur
 * @param uses how often each does
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record ColumnVariables(
    Model model, Frame frame, Columns columns, int[] kinds, IntVar[] uses) {
  /** States those conditions that read only the columns used, and returns their totals. */
  public List<BoundedSum> post(Iterable<Condition> conditions) {
    List<BoundedSum> totals = new ArrayList<>();
    for (Condition condition : conditions) {
      if (condition.scope() == Condition.Scope.COLUMNS) {
        totals.addAll(((Stated) condition).post(this));
      }
    }
    return totals;
  }
}
