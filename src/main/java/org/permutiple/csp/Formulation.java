package org.permutiple.csp;

import org.chocosolver.solver.Model;
import org.chocosolver.solver.SettingsBuilder;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.search.strategy.selectors.values.IntDomainRandom;
import org.chocosolver.solver.search.strategy.selectors.variables.FirstFail;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.IntVar;
import org.permutiple.question.Effort;

/**
 * A problem stated in Choco. Each solution of the model decodes to a different value.
 *
 * <p>A formulation is solved once, on one thread; every part of a search builds its own.
 */
abstract class Formulation<T> {
  /** Fixed, so that the same question always finds the same example. */
  static final long SEED = 0;

  final Model model =
      new Model(
          "permutiple",
          SettingsBuilder.prod().setMinCardinalityForSumDecomposition(Integer.MAX_VALUE).build());

  /** The search's effort, for a propagator that may work long without returning to the solver. */
  Effort effort = Effort.unlimited();

  /** Every variable that is not a constant. Parts are cut along the first of them. */
  abstract IntVar[] decisions();

  /** The solution the variables hold now. */
  abstract T decode();

  /** How to branch; by default in order, least value first. */
  AbstractStrategy<IntVar> branching() {
    return Search.inputOrderLBSearch(decisions());
  }

  /** How to branch when any one solution will do; each restart should take another way. */
  AbstractStrategy<IntVar> sampling() {
    return Search.intVarSearch(new FirstFail(model), new IntDomainRandom(SEED), decisions());
  }

  final void post(Propagator<IntVar> propagator) {
    new Constraint(propagator.getClass().getSimpleName(), propagator).post();
  }

  /** Choco's sums overflow silently, so Σ|coefficient × bound| must stay well below 2³¹. */
  static boolean fitsSum(double magnitude) {
    return magnitude < 1e9;
  }
}
