package org.permutiple.csp;

import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;
import org.permutiple.math.Columns;
import org.permutiple.question.Prefix;
import org.permutiple.question.Problem;

/**
 * A column variable for each position, fixed from the leading one down, so the first solution is
 * the least. Each column must leave the digits matchable ({@link Prefix}) and, for several
 * multipliers or long open numerals, the {@link Relaxation} feasible.
 */
final class DescentModel extends Formulation<int[]> implements Steps {
  private static final int LONGEST_PLAIN = 12;

  private final Prefix prefix;
  private final @Nullable Relaxation relaxation;
  private final IntVar[] steps;

  DescentModel(Problem problem, Columns columns) {
    prefix = new Prefix(problem, columns);
    int length = problem.length();
    boolean pays =
        problem.digits() == null && length * (problem.isJoint() ? 1.5 : 1) > LONGEST_PLAIN;
    relaxation = pays && Relaxation.fits(columns, length) ? new Relaxation(columns, length) : null;
    steps = model.intVarArray("x", length, 0, columns.count() - 1, true);
    post(new Frontier(steps, this));
  }

  @Override
  public int next(int from) {
    int column = prefix.nextColumn(from);
    while (column >= 0 && relaxation != null && !relaxation.admits(column)) {
      column = prefix.nextColumn(column + 1);
    }
    return column;
  }

  @Override
  public boolean isCheap() {
    return relaxation == null;
  }

  @Override
  public void push(int column) {
    // A look ahead has left the prefix's sieve at a later column.
    prefix.push(prefix.nextColumn(column));
    if (relaxation != null) {
      relaxation.push(column);
    }
  }

  @Override
  public void pop() {
    prefix.pop();
    if (relaxation != null) {
      relaxation.pop();
    }
  }

  @Override
  IntVar[] decisions() {
    return steps;
  }

  @Override
  int[] decode() {
    return prefix.digits().clone();
  }
}
