package org.permutiple.solve.choco.families;

import java.util.Arrays;
import java.util.Optional;
import org.chocosolver.solver.variables.IntVar;
import org.permutiple.math.Permutation;
import org.permutiple.question.Family;
import org.permutiple.solve.choco.Formulation;
import org.permutiple.solve.choco.StepsPropagator;
import org.permutiple.solve.engine.SearchBudget;

/**
 * The project's model with the digits solved for, and the base unknown: a variable for each carry
 * and for each step of σ, under the congruences of Theorem 4. One solution is one family. One
 * propagator of ours does all the pruning; Choco only branches and backtracks.
 */
final class FamilyModel extends Formulation<Family> {
  private final FamilySteps steps;
  private final IntVar[] variables;

  FamilyModel(FamilyProblem problem, Optional<Permutation> sigma, SearchBudget effort) {
    steps = new FamilySteps(problem, sigma, effort);
    variables = new IntVar[steps.size()];
    Arrays.setAll(
        variables, step -> model.intVar(steps.name(step), 0, steps.values(step) - 1, false));
    post(new StepsPropagator(variables, steps));
  }

  @Override
  public IntVar[] decisions() {
    return variables;
  }

  @Override
  public Family decode() {
    return steps.digits.family();
  }
}
