package org.permutiple.csp.classes;

import java.util.Arrays;
import org.chocosolver.solver.variables.IntVar;
import org.permutiple.csp.ChocoSearch;
import org.permutiple.csp.Formulation;
import org.permutiple.csp.StepsPropagator;
import org.permutiple.engine.SearchBudget;
import org.permutiple.model.columns.ColumnBag;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.problem.Problem;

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
