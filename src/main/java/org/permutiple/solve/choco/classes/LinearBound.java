package org.permutiple.solve.choco.classes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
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
import org.permutiple.model.condition.choco.ColumnVariables;
import org.permutiple.model.graph.Balance;
import org.permutiple.solve.engine.SearchBudget;
import org.permutiple.support.linear.DualSimplex;
import org.permutiple.support.linear.SparseColumn;

/**
 * Holds when the numbers of uses of some columns meet every equation of the {@link Balance}, add up
 * to the length, and keep each {@link BoundedSum} within its bounds.
 *
 * <p>Strength: it fails where even fractions within the bounds cannot meet them all. Choco's own
 * sums see one equation at a time, and miss that. {@link DualSimplex} proposes a sum of the
 * equations, which is rounded to whole multiples; only if that sum cannot be met, in exact
 * integers, does it fail.
 *
 * <p>State: the simplex's last basis, which is right for any bounds. Cost: a few pivots.
 */
final class LinearBound extends Propagator<IntVar> {
  private static final double SCALE = 1 << 24;
  private static final double FRACTION = 1e-6;
  private static final int PIVOTS_PER_ROW = 20;

  /** Rounding errors add up, so after so many pivots the simplex starts anew. */
  private static final int PIVOTS_PER_START = 20_000;

  private final int[][] matrix;
  private final long[] rhs;
  private final SparseColumn[] columns;
  private DualSimplex simplex;
  private double[] point;
  private int pivots;
  private final SearchBudget effort;
  private final int[] low;
  private final int[] high;

  /** Its variables are the uses, and then one for the value of each total. */
  LinearBound(ColumnVariables model, List<BoundedSum> totals, SearchBudget effort) {
    super(variables(model, totals), PropagatorPriority.VERY_SLOW, false);
    this.effort = effort;
    int kinds = model.kinds().length;
    List<int[]> rows = new ArrayList<>(balanceRows(model, vars.length));
    for (int t = 0; t < totals.size(); t++) {
      int[] row = Arrays.copyOf(totals.get(t).weights(), vars.length);
      row[kinds + t] = -1;
      rows.add(row);
    }
    int[] length = new int[vars.length];
    Arrays.fill(length, 0, kinds, 1);
    rows.add(length);

    matrix = rows.toArray(int[][]::new);
    rhs = new long[matrix.length];
    rhs[matrix.length - 1] = model.frame().length();
    columns =
        IntStream.range(0, vars.length)
            .mapToObj(x -> SparseColumn.of(rows.stream().mapToLong(row -> row[x]).toArray()))
            .toArray(SparseColumn[]::new);
    simplex = freshSimplex();
    point = new double[vars.length];
    low = new int[vars.length];
    high = new int[vars.length];
  }

  private static IntVar[] variables(ColumnVariables model, List<BoundedSum> totals) {
    Stream<IntVar> values =
        totals.stream().map(total -> model.model().intVar(total.low(), total.high(), true));
    return Stream.concat(Stream.of(model.uses()), values).toArray(IntVar[]::new);
  }

  /** The equations of the balance in which some column occurs. */
  private static List<int[]> balanceRows(ColumnVariables model, int width) {
    Balance balance = Balance.of(model.columns());
    int[][] rows = new int[balance.rows()][width];
    for (int i = 0; i < model.kinds().length; i++) {
      for (int row : balance.gains(model.kinds()[i])) {
        rows[row][i]++;
      }
      for (int row : balance.losses(model.kinds()[i])) {
        rows[row][i]--;
      }
    }
    return Stream.of(rows).filter(row -> Arrays.stream(row).anyMatch(entry -> entry != 0)).toList();
  }

  private DualSimplex freshSimplex() {
    return new DualSimplex(rhs, columns, x -> 1 + DualSimplex.jitter(x));
  }

  /** All its variables. */
  IntVar[] variables() {
    return vars.clone();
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
