package org.permutiple.solve.choco.positions;

import java.util.List;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.columns.Direction;
import org.permutiple.solve.choco.StepsPropagator;
import org.permutiple.solve.search.descent.Descent;

/**
 * Holds when the variable x of each position is the number of the column that stands there, and the
 * {@link Descent} allows those columns. So it states the rule {@code column} too.
 *
 * <p>Strength: once x is placed, the digits and the carries of its position are fixed; nothing goes
 * the other way, so branch on x, in order. Cost: that of the descent, and O(1) for each multiplier.
 */
final class NumberedColumns extends StepsPropagator {
  private final Columns columns;
  private final Direction direction;
  private final List<EquationVariables> equations;

  /** The numbers are ranks in a direction, and the leading position's comes first. */
  NumberedColumns(
      IntVar[] numbers, Descent descent, Direction direction, List<EquationVariables> equations) {
    super(numbers, descent);
    columns = descent.columns();
    this.direction = direction;
    this.equations = equations;
  }

  @Override
  protected void follow(int depth, int rank) throws ContradictionException {
    int column = direction.rank(rank, columns.count());
    int j = vars.length - 1 - depth;
    for (int i = 0; i < equations.size(); i++) {
      EquationVariables x = equations.get(i);
      x.q[j].instantiateTo(columns.multiplicand(column, i), this);
      x.p[j].instantiateTo(columns.product(column, i), this);
      x.c[j].instantiateTo(columns.carry(column, i), this);
    }
  }
}
