package org.permutiple.csp;

import org.chocosolver.solver.variables.IntVar;
import org.permutiple.math.ColumnBag;
import org.permutiple.math.Columns;
import org.permutiple.question.Problem;

/**
 * The classes model for open digits and short numerals: L column variables that spell a class as
 * {@link Tours}. Its size and its search hardly depend on the base.
 */
final class TourModel extends Formulation<ColumnBag> {
  private final Columns columns;
  private final IntVar[] steps;

  TourModel(Problem problem, Columns columns) {
    this.columns = columns;
    steps = model.intVarArray("x", problem.length(), 0, columns.count() - 1, true);
    post(new Frontier(steps, new Tours(problem, () -> effort.poll())));
  }

  @Override
  IntVar[] decisions() {
    return steps;
  }

  @Override
  ColumnBag decode() {
    return ColumnBag.of(columns, Solutions.values(steps));
  }
}
