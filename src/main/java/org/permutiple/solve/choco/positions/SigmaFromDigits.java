package org.permutiple.solve.choco.positions;

import java.util.Arrays;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.events.IntEventType;
import org.chocosolver.util.ESat;
import org.chocosolver.util.tools.ArrayUtils;
import org.permutiple.solve.choco.ChocoSearch;

/**
 * Holds when σ is the one permutation with q[j] = p[σ(j)] that keeps equal digits in their order.
 * Of the σ that arrange the same digits just one does, so one permutiple is one solution. A search
 * that never asks about σ on its way needs no other rule of σ.
 *
 * <p>Strength: nothing until every digit is fixed, and then σ is fixed too. No state. Cost: O(L²)
 * at each solution, and next to nothing at any other node.
 */
final class SigmaFromDigits extends Propagator<IntVar> {
  private final IntVar[] q;
  private final IntVar[] p;
  private final IntVar[] sigma;

  SigmaFromDigits(IntVar[] q, IntVar[] p, IntVar[] sigma) {
    super(ArrayUtils.append(q, p, sigma), PropagatorPriority.VERY_SLOW, false);
    this.q = q;
    this.p = p;
    this.sigma = sigma;
  }

  @Override
  public int getPropagationConditions(int variable) {
    return IntEventType.instantiation();
  }

  private boolean areDigitsFixed() {
    for (int j = 0; j < q.length; j++) {
      if (!q[j].isInstantiated() || !p[j].isInstantiated()) {
        return false;
      }
    }
    return true;
  }

  /** Each digit of q goes to the first place of p that has it and is free; −1 if there is none. */
  private int[] images() {
    int[] free = ChocoSearch.values(p);
    int[] images = ChocoSearch.values(q);
    for (int j = 0; j < images.length; j++) {
      int place = 0;
      while (place < free.length && free[place] != images[j]) {
        place++;
      }
      images[j] = place < free.length ? place : -1;
      if (place < free.length) {
        free[place] = -1;
      }
    }
    return images;
  }

  @Override
  public void propagate(int mask) throws ContradictionException {
    if (areDigitsFixed()) {
      int[] images = images();
      for (int j = 0; j < images.length; j++) {
        sigma[j].instantiateTo(images[j], this);
      }
    }
  }

  @Override
  public ESat isEntailed() {
    return isCompletelyInstantiated()
        ? ESat.eval(Arrays.equals(images(), ChocoSearch.values(sigma)))
        : ESat.UNDEFINED;
  }
}
