package org.permutiple.solve.choco.classes;

import java.util.Arrays;
import org.chocosolver.solver.variables.IntVar;
import org.permutiple.model.columns.ColumnBag;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.problem.Problem;
import org.permutiple.solve.choco.ChocoSearch;
import org.permutiple.solve.choco.Formulation;
import org.permutiple.solve.choco.StepsPropagator;
import org.permutiple.solve.engine.SearchBudget;

/**
 * The classes model for open digits and short numerals: L column variables that spell a class as
 * {@link Tours}. Its size and its search hardly depend on the base. One propagator of ours does all
 * the pruning; Choco only branches and backtracks.
 */
final class TourModel extends Formulation<ColumnBag> {
  private final Columns columns;
  private final DigitArcs graph;
  private final IntVar[] steps;

  TourModel(Problem problem, Columns columns, SearchBudget effort) {
    this.columns = columns;
    graph = new DigitArcs(columns);
    steps = model.intVarArray("x", problem.length(), 0, columns.count() - 1, true);
    post(new StepsPropagator(steps, new Tours(problem, columns, graph, effort)));
  }

  @Override
  public IntVar[] decisions() {
    return steps;
  }

  @Override
  public ColumnBag decode() {
    return ColumnBag.of(
        columns, Arrays.stream(ChocoSearch.values(steps)).map(graph::column).toArray());
  }
}
