package org.permutiple.solve.choco.descent;

import java.util.Optional;
import org.chocosolver.solver.variables.IntVar;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.problem.Problem;
import org.permutiple.solve.choco.Formulation;
import org.permutiple.solve.choco.StepsPropagator;
import org.permutiple.solve.engine.SearchBudget;
import org.permutiple.solve.search.descent.Descent;

/**
 * A column variable for each position, fixed from the leading one down, so the first solution is
 * the least. One propagator of ours keeps each to the columns that the {@link Descent} allows;
 * Choco only branches and backtracks.
 */
final class DescentModel extends Formulation<int[]> {
  private final Descent descent;
  private final IntVar[] steps;
  private final StepsPropagator propagator;
  private final int base;

  DescentModel(Problem problem, Columns columns, Descent.Pruning pruning, SearchBudget effort) {
    base = problem.base();
    descent = new Descent(problem, columns, pruning, effort);
    steps = model.intVarArray("x", problem.length(), 0, columns.count() - 1, true);
    propagator = new StepsPropagator(steps, descent);
    post(propagator);
  }

  @Override
  protected Optional<StepsPropagator> steps() {
    return Optional.of(propagator);
  }

  @Override
  public IntVar[] decisions() {
    return steps;
  }

  @Override
  protected long nodeWork() {
    return 1_000 + 20L * base;
  }

  @Override
  public int[] decode() {
    return descent.digits().clone();
  }
}
