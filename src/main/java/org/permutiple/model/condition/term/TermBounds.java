package org.permutiple.model.condition.term;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;

/**
 * Holds when a truth does, in exact arithmetic, so its values may be of any size.
 *
 * <p>Strength: it fails where interval arithmetic on the variables' bounds refutes the truth, and
 * if the truth is small it drops each bound that is refuted so. No state. Cost: one pass over the
 * truth, and two more for each open variable.
 */
final class TermBounds extends Propagator<IntVar> {
  private static final long MOST_SHAVED = 20_000;

  private final Term truth;
  private final IntFunction<IntVar> variables;

  TermBounds(Term truth, IntFunction<IntVar> variables) {
    super(
        Arrays.stream(truth.variables()).mapToObj(variables).toArray(IntVar[]::new),
        PropagatorPriority.VERY_SLOW,
        false);
    this.truth = truth;
    this.variables = variables;
  }

  private Term narrowed() {
    return truth.with(
        0,
        old ->
            Terms.variable(
                old.top, variables.apply(old.top).getLB(), variables.apply(old.top).getUB()));
  }

  @Override
  public void propagate(int mask) throws ContradictionException {
    for (boolean changed = true; changed; ) {
      Term left = narrowed();
      if (left.isFalse()) {
        fails();
      }
      changed = false;
      int[] open = left.variables();
      for (int i = 0; i < open.length && (long) open.length * left.size <= MOST_SHAVED; i++) {
        int number = open[i];
        IntVar variable = variables.apply(number);
        for (int bound : new int[] {variable.getLB(), variable.getUB()}) {
          changed |=
              left.with(number, old -> old.top == number ? Terms.constant(bound) : old).isFalse()
                  && variable.removeValue(bound, this);
        }
      }
    }
  }

  @Override
  public ESat isEntailed() {
    Term left = narrowed();
    return left.isConstant() ? ESat.eval(!left.isFalse()) : ESat.UNDEFINED;
  }
}
