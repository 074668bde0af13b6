package org.permutiple.solve.choco.positions;

import java.util.List;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.events.IntEventType;
import org.chocosolver.util.ESat;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.columns.Direction;

/**
 * Holds when the variable x of each position is the number of the column that stands there, among
 * the {@link Columns} that Theorem 1 allows. So it states the rule {@code column} too.
 *
 * <p>Strength: once x is fixed, so are the digits and the carries of its position; nothing goes the
 * other way, so branch on x, in order. No state. Cost: O(1) for each multiplier.
 */
final class NumberedColumns extends Propagator<IntVar> {
  private final Columns columns;
  private final Direction direction;
  private final List<EquationVariables> equations;
  private final int length;

  /** The numbers are ranks in a direction, and the leading position's comes first. */
  NumberedColumns(
      IntVar[] numbers, Columns columns, Direction direction, List<EquationVariables> equations) {
    super(numbers, PropagatorPriority.UNARY, true);
    this.columns = columns;
    this.direction = direction;
    this.equations = equations;
    length = numbers.length;
  }

  @Override
  public int getPropagationConditions(int variable) {
    return IntEventType.instantiation();
  }

  @Override
  public void propagate(int mask) throws ContradictionException {
    for (int depth = 0; depth < length; depth++) {
      if (vars[depth].isInstantiated()) {
        propagate(depth, mask);
      }
    }
  }

  @Override
  public void propagate(int depth, int mask) throws ContradictionException {
    int column = direction.rank(vars[depth].getValue(), columns.count());
    int j = length - 1 - depth;
    for (int i = 0; i < equations.size(); i++) {
      EquationVariables x = equations.get(i);
      x.q[j].instantiateTo(columns.multiplicand(column, i), this);
      x.p[j].instantiateTo(columns.product(column, i), this);
      x.c[j].instantiateTo(columns.carry(column, i), this);
    }
  }

  @Override
  public ESat isEntailed() {
    return isCompletelyInstantiated() ? ESat.TRUE : ESat.UNDEFINED;
  }
}
