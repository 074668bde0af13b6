package org.permutiple.solve.choco.classes;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;
import org.permutiple.model.columns.Columns;

/**
 * Holds when every column in use is joined to carry 0 by columns in use. With balance, that is
 * Euler's condition.
 *
 * <p>Strength: a column that the columns still possible do not join to carry 0 is unused. No state.
 * Cost: one pass of union and find.
 */
final class Connected extends Propagator<IntVar> {
  private final int[] outs;
  private final int[] ins;
  private final int[] parents;

  /** {@code uses[i]} says how often column {@code kinds[i]} occurs. */
  Connected(IntVar[] uses, int[] kinds, Columns columns) {
    super(uses, PropagatorPriority.QUADRATIC, false);
    outs = Arrays.stream(kinds).map(columns::out).toArray();
    ins = Arrays.stream(kinds).map(columns::in).toArray();
    parents = new int[columns.states()];
  }

  private int root(int carry) {
    int at = carry;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }

  /** Joins the carries; the least of a group is its root. Says whether all are in one group. */
  private boolean join() {
    int groups = parents.length;
    for (int carry = 0; carry < groups; carry++) {
      parents[carry] = carry;
    }
    for (int i = 0; i < vars.length && groups > 1; i++) {
      if (outs[i] != ins[i] && vars[i].getUB() > 0) {
        int one = root(outs[i]);
        int other = root(ins[i]);
        parents[Math.max(one, other)] = Math.min(one, other);
        groups -= one == other ? 0 : 1;
      }
    }
    return groups == 1;
  }

  @Override
  public void propagate(int mask) throws ContradictionException {
    if (!join()) {
      for (int i = 0; i < vars.length; i++) {
        if (root(outs[i]) != 0) {
          vars[i].updateUpperBound(0, this);
        }
      }
    }
  }

  @Override
  public ESat isEntailed() {
    join();
    if (IntStream.range(0, vars.length).anyMatch(i -> vars[i].getLB() > 0 && root(outs[i]) != 0)) {
      return ESat.FALSE;
    }
    return isCompletelyInstantiated() ? ESat.TRUE : ESat.UNDEFINED;
  }
}
