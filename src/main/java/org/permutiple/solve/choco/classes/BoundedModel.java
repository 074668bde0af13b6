package org.permutiple.solve.choco.classes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.IntVar;
import org.permutiple.model.columns.ColumnBag;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.condition.Condition;
import org.permutiple.model.condition.choco.BoundedSum;
import org.permutiple.model.graph.Balance;
import org.permutiple.model.problem.Problem;
import org.permutiple.solve.choco.ChocoSearch;
import org.permutiple.solve.choco.Formulation;
import org.permutiple.solve.engine.Algorithm;
import org.permutiple.solve.engine.Cost;
import org.permutiple.solve.engine.Estimate;
import org.permutiple.solve.engine.Goal;
import org.permutiple.solve.engine.Part;
import org.permutiple.solve.engine.SearchBudget;
import org.permutiple.solve.engine.Split;

/**
 * The classes model for long examples from few columns: how often each column of all the
 * multipliers together is used, under a {@link LinearBound}. Barred digits, or a tight sum, can
 * leave so few choices that the first balanced multiset has dozens of columns. A search over their
 * orders then meets each dead end again and again, and this meets it once. {@code smallest -n 7,8
 * --together --without 3,8} needs it.
 */
public final class BoundedModel extends MultiplicityModel {
  /** Shorter numerals were measured to be quicker by descent. */
  private static final int SHORTEST = 20;

  /** With more columns than these, classes are many long before that length. */
  private static final int MOST_COLUMNS = 200;

  /** A condition may leave few classes of any number of columns, but each pivot visits them all. */
  private static final int MOST_COLUMNS_UNDER_A_CONDITION = 2_000;

  private static final int MOST_COLUMNS_TO_SIFT = 20_000;

  /** Any further totals are left to Choco's own sums. */
  private static final int MOST_TOTALS = 100;

  private final LinearBound bound;

  BoundedModel(Problem problem, SearchBudget effort) {
    super(problem, problem.columns(), effort);
    List<BoundedSum> sums = new ArrayList<>(balance());
    sums.add(new BoundedSum(weights(column -> true), problem.length(), problem.length()));
    IntPredicate leads = x -> columns.out(x) == 0 && columns.mayLead(x, problem.leadingZeros());
    sums.add(new BoundedSum(weights(leads), 1, problem.length()));
    totals.stream().limit(MOST_TOTALS).forEach(sums::add);
    bound = new LinearBound(uses, sums, effort);
    post(bound);
    model.scalar(uses, weights(leads), ">=", 1).post();
  }

  private int[] weights(IntPredicate counted) {
    return Arrays.stream(kinds).map(column -> counted.test(column) ? 1 : 0).toArray();
  }

  /** The equations of the balance in which some column occurs. */
  private List<BoundedSum> balance() {
    Balance balance = new Balance(columns, false);
    int[][] rows = new int[balance.rows()][kinds.length];
    for (int i = 0; i < kinds.length; i++) {
      for (int row : balance.gains(kinds[i])) {
        rows[row][i]++;
      }
      for (int row : balance.losses(kinds[i])) {
        rows[row][i]--;
      }
    }
    return Stream.of(rows)
        .filter(row -> Arrays.stream(row).anyMatch(entry -> entry != 0))
        .map(row -> new BoundedSum(row, 0, 0))
        .toList();
  }

  /**
   * Whether a problem is of its kind: long, with open digits, and narrowed either by barred digits
   * or by a condition on a {@link BoundedSum}.
   */
  public static boolean suits(Problem problem) {
    int[] supply = problem.supply();
    boolean barred = Arrays.stream(supply).anyMatch(room -> room == 0);
    boolean conditioned = problem.conditions().any(Condition.Scope.COLUMNS);
    if (problem.digits() != null
        || problem.length() < SHORTEST
        || Arrays.stream(supply).anyMatch(room -> room > 0 && room < problem.length())
        || !(barred || conditioned)
        || (conditioned && problem.isJoint())
        || problem.bare()
        || !problem.sigma().isFree()
        || !Columns.fit(problem.base(), problem.multipliers(), problem.frame().side())) {
      return false;
    }
    Columns columns = problem.columns();
    int kinds = columns.count() > MOST_COLUMNS_TO_SIFT ? 0 : usable(columns, supply).length;
    if (kinds == 0 || kinds > (conditioned ? MOST_COLUMNS_UNDER_A_CONDITION : MOST_COLUMNS)) {
      return false;
    }
    // Conditions must give the bound something to prune by, as a trial model shows.
    return !conditioned
        || !new MultiplicityModel(problem, columns, SearchBudget.unlimited()).totals.isEmpty();
  }

  @Override
  public AbstractStrategy<IntVar> branching() {
    return bound.branching();
  }

  @Override
  protected long nodeWork() {
    return 2_000;
  }

  /** It, as an algorithm. */
  public static final class Declared extends ClassModelSearch {
    @Override
    public String variant() {
      return "bounded";
    }

    @Override
    public boolean serves(Goal goal) {
      return goal.isExample();
    }

    @Override
    public Optional<String> refusal(Problem problem) {
      return Algorithm.unless(
          suits(problem), "it takes long numerals of few columns, or with a bounded sum");
    }

    @Override
    public Cost cost(Goal goal, Problem problem, Estimate estimate) {
      return new Cost(Cost.Standing.PLAUSIBLE, "a linear bound prunes the numbers of the columns");
    }

    @Override
    Formulation<ColumnBag> model(Problem problem, SearchBudget effort) {
      return new BoundedModel(problem, effort);
    }

    /** Its branching follows the linear program, so it is neither cut nor restarted. */
    @Override
    Split<Stream<ColumnBag>> solutions(Problem problem, Use use, SearchBudget effort) {
      return Split.whole(
          local -> new ChocoSearch<>(model(problem, local), Part.WHOLE, local).stream());
    }
  }
}
