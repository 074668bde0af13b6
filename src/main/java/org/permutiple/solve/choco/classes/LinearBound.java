package org.permutiple.solve.choco.classes;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.search.strategy.assignments.DecisionOperatorFactory;
import org.chocosolver.solver.search.strategy.decision.Decision;
import org.chocosolver.solver.search.strategy.decision.DecisionPath;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;
import org.jspecify.annotations.Nullable;
import org.permutiple.model.condition.choco.BoundedSum;
import org.permutiple.solve.engine.SearchBudget;
import org.permutiple.support.linear.DualSimplex;
import org.permutiple.support.linear.SparseColumn;

/**
 * Keeps some sums of the variables within their bounds. It only prunes: what must hold for sure has
 * to be posted too.
 *
 * <p>Strength: it fails where even fractions within the bounds cannot meet them all. Choco's own
 * sums see one at a time, and miss that. {@link DualSimplex} proposes a sum of the sums, which is
 * rounded to whole multiples; only if that sum cannot be met, in exact integers, does it fail.
 *
 * <p>State: the simplex's last basis, which is right for any bounds. Cost: a few pivots.
 */
final class LinearBound extends Propagator<IntVar> {
  private static final double SCALE = 1 << 24;
  private static final double FRACTION = 1e-6;
  private static final int PIVOTS_PER_ROW = 20;

  /** Rounding errors add up, so after so many pivots the simplex starts anew. */
  private static final int PIVOTS_PER_START = 20_000;

  /** Each row is a sum, less one more unknown that lies between its bounds, and so is 0. */
  private final int[][] matrix;

  private final SparseColumn[] columns;
  private final SearchBudget effort;
  private final int[] low;
  private final int[] high;
  private DualSimplex simplex;
  private double[] point;
  private int pivots;

  LinearBound(IntVar[] variables, List<BoundedSum> sums, SearchBudget effort) {
    super(variables, PropagatorPriority.VERY_SLOW, false);
    this.effort = effort;
    int unknowns = vars.length + sums.size();
    low = new int[unknowns];
    high = new int[unknowns];
    point = new double[unknowns];
    matrix = new int[sums.size()][];
    for (int r = 0; r < matrix.length; r++) {
      matrix[r] = Arrays.copyOf(sums.get(r).weights(), unknowns);
      matrix[r][vars.length + r] = -1;
      low[vars.length + r] = sums.get(r).low();
      high[vars.length + r] = sums.get(r).high();
    }
    columns = new SparseColumn[unknowns];
    Arrays.setAll(
        columns, x -> SparseColumn.of(Stream.of(matrix).mapToLong(row -> row[x]).toArray()));
    simplex = freshSimplex();
  }

  private DualSimplex freshSimplex() {
    return new DualSimplex(new long[matrix.length], columns, x -> 1 + DualSimplex.jitter(x));
  }

  @Override
  public void propagate(int mask) throws ContradictionException {
    for (int i = 0; i < vars.length; i++) {
      low[i] = vars[i].getLB();
      high[i] = vars[i].getUB();
    }
    if (pivots > PIVOTS_PER_START) {
      simplex = freshSimplex();
      pivots = 0;
    }
    simplex.bound(low, high);
    int taken = simplex.raise(Double.POSITIVE_INFINITY, PIVOTS_PER_ROW * matrix.length);
    pivots += taken;
    point = simplex.point();
    effort.spend((taken + 1L) * matrix.length * vars.length);
    Optional<double[]> multipliers = simplex.refutation();
    if (multipliers.isPresent() && isOutOfReach(multipliers.get())) {
      fails();
    }
  }

  /** Whether the bounds keep a sum of the rows, by whole multiples near these, from being 0. */
  private boolean isOutOfReach(double[] multipliers) {
    double largest = Arrays.stream(multipliers).map(Math::abs).max().orElseThrow();
    long[] coefficients = new long[low.length];
    for (int r = 0; r < matrix.length; r++) {
      long times = Math.round(multipliers[r] / largest * SCALE);
      for (int i = 0; times != 0 && i < low.length; i++) {
        coefficients[i] += times * matrix[r][i];
      }
    }
    long least = 0;
    long most = 0;
    for (int i = 0; i < low.length; i++) {
      least += coefficients[i] * (coefficients[i] > 0 ? low[i] : high[i]);
      most += coefficients[i] * (coefficients[i] > 0 ? high[i] : low[i]);
    }
    return least > 0 || most < 0;
  }

  /**
   * Rounds up the variable that is least whole at the last point, as using a column settles more
   * than barring one. Where all are whole, the first branches keep to that point.
   */
  AbstractStrategy<IntVar> branching() {
    return new AbstractStrategy<>(model, vars) {
      @Override
      public @Nullable Decision<IntVar> getDecision() {
        int i = leastWhole();
        return i < 0 ? null : roundedUp(i);
      }
    };
  }

  private Decision<IntVar> roundedUp(int i) {
    DecisionPath path = model.getSolver().getDecisionPath();
    IntVar variable = vars[i];
    int above = Math.min(variable.getUB(), (int) Math.ceil(point[i] - FRACTION));
    return above > variable.getLB()
        ? path.makeIntDecision(variable, DecisionOperatorFactory.makeIntReverseSplit(), above)
        : path.makeIntDecision(variable, DecisionOperatorFactory.makeIntSplit(), variable.getLB());
  }

  /** The index of an open variable, or −1. Rounding a small value matters more than a large one. */
  private int leastWhole() {
    int best = -1;
    double most = -1;
    for (int i = 0; i < vars.length; i++) {
      double value = point[i];
      double score = Math.abs(value - Math.rint(value)) / (1 + Math.abs(value));
      if (!vars[i].isInstantiated() && (best < 0 || score > most)) {
        most = score;
        best = i;
      }
    }
    return best;
  }

  @Override
  public ESat isEntailed() {
    return ESat.TRUE;
  }
}
