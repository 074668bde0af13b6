package org.permutiple.csp;

import java.util.function.Predicate;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;

/**
 * Holds when a test accepts the values. It filters nothing until all are fixed, and keeps no state:
 * the last resort for a condition that Choco's 32-bit sums cannot state.
 */
final class WhenFixed extends Propagator<IntVar> {
  private final Predicate<int[]> test;

  WhenFixed(IntVar[] variables, Predicate<int[]> test) {
    super(variables, PropagatorPriority.VERY_SLOW, false);
    this.test = test;
  }

  @Override
  public void propagate(int mask) throws ContradictionException {
    if (isEntailed() == ESat.FALSE) {
      fails();
    }
  }

  @Override
  public ESat isEntailed() {
    return isCompletelyInstantiated()
        ? ESat.eval(test.test(Solutions.values(vars)))
        : ESat.UNDEFINED;
  }
}
