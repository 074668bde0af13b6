package org.permutiple.solve.choco.classes;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;
import org.permutiple.model.columns.ColumnBag;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.condition.Condition;
import org.permutiple.model.condition.choco.BoundedSum;
import org.permutiple.model.condition.choco.ColumnVariables;
import org.permutiple.model.condition.choco.WhenFixed;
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
public final class BoundedModel extends Formulation<ColumnBag> {
  /** Shorter numerals were measured to be quicker by descent. */
  private static final int SHORTEST = 20;

  /** With more columns than these, classes are many long before that length. */
  private static final int MOST_COLUMNS = 200;

  /** A condition may leave few classes of any number of columns, but each pivot visits them all. */
  private static final int MOST_COLUMNS_UNDER_A_CONDITION = 2_000;

  private static final int MOST_COLUMNS_TO_SIFT = 20_000;

  /** Any further totals are left to Choco's own sums. */
  private static final int MOST_TOTALS = 100;

  private final Columns columns;
  private final int[] kinds;
  private final IntVar[] uses;
  private final LinearBound bound;

  BoundedModel(Problem problem, SearchBudget effort) {
    columns = problem.columns();
    kinds = usable(problem, columns);
    uses = model.intVarArray("uses", kinds.length, 0, problem.length(), true);
    ColumnVariables stated = new ColumnVariables(model, problem.frame(), columns, kinds, uses);
    Stream<BoundedSum> asked = stated.post(problem.conditions()).stream().limit(MOST_TOTALS);
    bound =
        new LinearBound(stated, Stream.concat(Stream.of(leaders(problem)), asked).toList(), effort);
    post(bound);
    post(new Connected(uses, kinds, columns));
    // The bound fails only on what it can confirm, so the equations themselves have the last word.
    WhenFixed.post(bound.variables(), unused -> bound.isEntailed() == ESat.TRUE);
  }

  /** At least one column must be fit to lead. */
  private BoundedSum leaders(Problem problem) {
    int[] leads =
        Arrays.stream(kinds)
            .map(x -> columns.out(x) == 0 && columns.mayLead(x, problem.leadingZeros()) ? 1 : 0)
            .toArray();
    return new BoundedSum(leads, 1, problem.length());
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
    int[] kinds = columns.count() > MOST_COLUMNS_TO_SIFT ? new int[0] : usable(problem, columns);
    int most = conditioned ? MOST_COLUMNS_UNDER_A_CONDITION : MOST_COLUMNS;
    return kinds.length > 0 && kinds.length <= most && (!conditioned || hasTotal(problem, kinds));
  }

  /** Whether the conditions give the bound something to prune by, as a trial model shows. */
  private static boolean hasTotal(Problem problem, int[] kinds) {
    Model trial = new Model();
    IntVar[] uses = trial.intVarArray("uses", kinds.length, 0, problem.length(), true);
    ColumnVariables stated =
        new ColumnVariables(trial, problem.frame(), problem.columns(), kinds, uses);
    return !stated.post(problem.conditions()).isEmpty();
  }

  private static int[] usable(Problem problem, Columns columns) {
    int[] supply = problem.supply();
    return IntStream.range(0, columns.count()).filter(x -> columns.isSupplied(x, supply)).toArray();
  }

  @Override
  public IntVar[] decisions() {
    return bound.variables();
  }

  @Override
  public AbstractStrategy<IntVar> branching() {
    return bound.branching();
  }

  @Override
  protected long nodeWork() {
    return 2_000;
  }

  @Override
  public ColumnBag decode() {
    return new ColumnBag(columns, kinds, ChocoSearch.values(uses));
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
