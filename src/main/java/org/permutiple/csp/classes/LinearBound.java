package org.permutiple.csp.classes;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.search.strategy.assignments.DecisionOperatorFactory;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;
import org.jspecify.annotations.Nullable;
import org.permutiple.columns.Columns;
import org.permutiple.engine.SearchBudget;
import org.permutiple.graph.Balance;

/**
 * Holds when the numbers of uses of some columns meet every equation of the {@link Balance}, and
 * add up to the length.
 *
 * <p>Strength: it fails where even fractions within the bounds cannot meet them all. Choco's own
 * sums see one equation at a time, and miss that. {@link BoxSimplex} proposes a sum of the
 * equations, which is rounded to whole multiples; only if that sum cannot be met, in exact
 * integers, does it fail.
 *
 * <p>State: the simplex's last basis, which is right for any bounds. Cost: a few pivots.
 */
final class LinearBound extends Propagator<IntVar> {
  private static final double SCALE = 1 << 24;
  private static final double FRACTION = 1e-6;

  private final int[][] matrix;
  private final int[] rhs;
  private final BoxSimplex simplex;
  private final SearchBudget effort;
  private final int[] low;
  private final int[] high;

  /** {@code uses[i]} says how often column {@code kinds[i]} occurs. */
  LinearBound(IntVar[] uses, int[] kinds, Columns columns, int length, SearchBudget effort) {
    super(uses, PropagatorPriority.VERY_SLOW, false);
    this.effort = effort;
    Balance balance = Balance.of(columns);
    int[][] all = new int[balance.rows() + 1][kinds.length];
    for (int i = 0; i < kinds.length; i++) {
      for (int row : balance.gains(kinds[i])) {
        all[row][i]++;
      }
      for (int row : balance.losses(kinds[i])) {
        all[row][i]--;
      }
      all[balance.rows()][i] = 1;
    }
    matrix =
        Stream.of(all)
            .filter(row -> Arrays.stream(row).anyMatch(entry -> entry != 0))
            .toArray(int[][]::new);
    rhs = new int[matrix.length];
    rhs[matrix.length - 1] = length;
    simplex = new BoxSimplex(matrix, rhs);
    low = new int[uses.length];
    high = new int[uses.length];
  }

  @Override
  public void propagate(int mask) throws ContradictionException {
    for (int i = 0; i < vars.length; i++) {
      low[i] = vars[i].getLB();
      high[i] = vars[i].getUB();
    }
    long before = simplex.pivots();
    Optional<double[]> multipliers = simplex.refutation(low, high);

    effort.spend((simplex.pivots() - before + 1) * matrix.length * vars.length);
    if (multipliers.isPresent() && isOutOfReach(multipliers.get())) {
      fails();
    }
  }

  /**
   * Whether a sum of the equations, by whole multiples near these, has a right side that the bounds
   * cannot give.
   */
  private boolean isOutOfReach(double[] multipliers) {
    double largest = Arrays.stream(multipliers).map(Math::abs).max().orElseThrow();
    long[] coefficients = new long[vars.length];
    long wanted = 0;
    for (int r = 0; r < matrix.length; r++) {
      long times = Math.round(multipliers[r] / largest * SCALE);
      wanted += times * rhs[r];
      for (int i = 0; times != 0 && i < vars.length; i++) {
        coefficients[i] += times * matrix[r][i];
      }
    }
    long least = 0;
    long most = 0;
    for (int i = 0; i < vars.length; i++) {
      least += coefficients[i] * (coefficients[i] > 0 ? low[i] : high[i]);
      most += coefficients[i] * (coefficients[i] > 0 ? high[i] : low[i]);
    }
    return wanted < least || wanted > most;
  }

  /**
   * Halves the range of the variable that is least whole at the last point; where all are whole, of
   * any open one.
   */
  AbstractStrategy<IntVar> branching() {
    return Search.intVarSearch(
        unused -> leastWhole(),
        variable -> {
          int i = Arrays.asList(vars).indexOf(variable);
          return Math.max(
              variable.getLB(),
              Math.min(variable.getUB() - 1, (int) (simplex.value(i) + FRACTION)));
        },
        DecisionOperatorFactory.makeIntSplit(),
        vars);
  }

  private @Nullable IntVar leastWhole() {
    IntVar best = null;
    double most = -1;
    for (int i = 0; i < vars.length; i++) {
      double fraction = Math.abs(simplex.value(i) - Math.rint(simplex.value(i)));
      double score = fraction / (1 + simplex.value(i));
      if (!vars[i].isInstantiated() && score > most) {
        most = score;
        best = vars[i];
      }
    }
    return best;
  }

  @Override
  public ESat isEntailed() {
    if (!isCompletelyInstantiated()) {
      return ESat.UNDEFINED;
    }
    return ESat.eval(
        IntStream.range(0, matrix.length)
            .allMatch(
                r ->
                    IntStream.range(0, vars.length)
                            .mapToLong(i -> (long) matrix[r][i] * vars[i].getValue())
                            .sum()
                        == rhs[r]));
  }
}
