package org.permutiple.model.condition.choco;

import java.util.Arrays;
import java.util.function.Predicate;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;

/**
 * Holds when a test accepts the values. It filters nothing until all are fixed, and keeps no state:
 * the last resort for a condition that has no other form in Choco.
 */
public final class WhenFixed extends Propagator<IntVar> {
  private final Predicate<int[]> test;

  /** Posts the test on the variables' model. */
  public static void post(IntVar[] variables, Predicate<int[]> test) {
    new Constraint("WhenFixed", new WhenFixed(variables, test)).post();
  }

  /** The propagator. */
  public WhenFixed(IntVar[] variables, Predicate<int[]> test) {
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
        ? ESat.eval(test.test(Arrays.stream(vars).mapToInt(IntVar::getValue).toArray()))
        : ESat.UNDEFINED;
  }
}
