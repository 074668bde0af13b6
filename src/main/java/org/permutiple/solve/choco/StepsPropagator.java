package org.permutiple.solve.choco;

import org.chocosolver.memory.IStateInt;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;
import org.permutiple.solve.search.descent.Steps;

/**
 * Holds when the variables, in order, are a sequence that the {@link Steps} allow.
 *
 * <p>Strength: the first open variable keeps only values that may come next (for a bounded domain,
 * its lower bound is one). Later variables are left alone, so branch in order.
 *
 * <p>State: the steps hold the values of the first {@code placed} variables, then stale ones from a
 * branch that was left, which are popped first. Cost: one {@code next} for each value tried.
 */
public class StepsPropagator extends Propagator<IntVar> {
  private final Steps steps;
  private final IStateInt placed;
  private int held;
  private long placements;
  private long deadEnds;

  /** Whether the last value placed has not been followed by another yet. */
  private boolean isLeaf;

  /** Ties the variables to the steps. */
  public StepsPropagator(IntVar[] variables, Steps steps) {
    super(variables, PropagatorPriority.LINEAR, false);
    this.steps = steps;
    placed = model.getEnvironment().makeInt(0);
  }

  @Override
  public void propagate(int mask) throws ContradictionException {
    for (; held > placed.get(); held--) {
      steps.pop();
    }
    while (held < vars.length) {
      IntVar variable = vars[held];
      int least = allowed(variable, variable.getLB());
      if (least < 0) {
        deadEnds += isLeaf ? 1 : 0;
        isLeaf = false;
        fails();
      }
      variable.updateLowerBound(least, this);
      if (variable.hasEnumeratedDomain() && !variable.isInstantiated()) {
        removeGaps(variable, least);

      } else if (!variable.isInstantiated() && steps.isCheap()) {
        // A value with no rival needs no decision, and no failure to find that out.
        variable.updateUpperBound(
            allowed(variable, least + 1) < 0 ? least : variable.getUB(), this);
      }
      isLeaf = false;
      if (!variable.isInstantiated()) {
        return;
      }
      steps.push(least);
      placed.set(++held);
      placements++;
      isLeaf = held < vars.length;
      follow(held - 1, least);
    }
  }

  /** Fixes any other variables that follow from the value just placed. */
  protected void follow(int place, int value) throws ContradictionException {}

  /** How many values it has placed. */
  long placements() {
    return placements;
  }

  /** How many of those nothing could follow. */
  long deadEnds() {
    return deadEnds;
  }

  private int allowed(IntVar variable, int from) {
    int value = steps.next(from);
    while (value >= 0 && value < variable.getUB() && !variable.contains(value)) {
      value = steps.next(variable.nextValue(value));
    }
    return value > variable.getUB() ? -1 : value;
  }

  private void removeGaps(IntVar variable, int least) throws ContradictionException {
    int last = least;
    for (int next = allowed(variable, last + 1); next >= 0; next = allowed(variable, last + 1)) {
      variable.removeInterval(last + 1, next - 1, this);
      last = next;
    }
    variable.updateUpperBound(last, this);
  }

  @Override
  public ESat isEntailed() {
    return placed.get() == vars.length ? ESat.TRUE : ESat.UNDEFINED;
  }
}
