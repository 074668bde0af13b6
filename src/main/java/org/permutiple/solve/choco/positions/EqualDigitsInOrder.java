package org.permutiple.solve.choco.positions;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;

/**
 * Holds when σ sends equal digits to ascending positions: j &lt; k and q[j] = q[k] give σ(j) &lt;
 * σ(k). Of the σ that arrange the same digits just one does, so one permutiple is one solution.
 *
 * <p>Strength: bounds of σ, among the digits that are fixed. No state. Cost: O(L²) a pass.
 */
final class EqualDigitsInOrder extends Propagator<IntVar> {
  private final int length;

  EqualDigitsInOrder(IntVar[] digits, IntVar[] sigma) {
    super(
        Stream.of(digits, sigma).flatMap(Arrays::stream).toArray(IntVar[]::new),
        PropagatorPriority.QUADRATIC,
        false);
    length = digits.length;
  }

  /** The next position known to hold the same digit, or the length. */
  private int twin(int j) {
    int k = vars[j].isInstantiated() ? j + 1 : length;
    while (k < length && !vars[k].isInstantiatedTo(vars[j].getValue())) {
      k++;
    }
    return k;
  }

  @Override
  public void propagate(int mask) throws ContradictionException {
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int j = 0; j < length; j++) {
        int k = twin(j);
        if (k < length) {
          changed |= vars[length + k].updateLowerBound(vars[length + j].getLB() + 1, this);
          changed |= vars[length + j].updateUpperBound(vars[length + k].getUB() - 1, this);
        }
      }
    }
  }

  @Override
  public ESat isEntailed() {
    if (!isCompletelyInstantiated()) {
      return ESat.UNDEFINED;
    }
    return ESat.eval(
        IntStream.range(0, length)
            .allMatch(
                j ->
                    twin(j) == length
                        || vars[length + j].getValue() < vars[length + twin(j)].getValue()));
  }
}
