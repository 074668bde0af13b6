package org.permutiple.csp.classes;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;
import org.permutiple.columns.ColumnBag;
import org.permutiple.columns.Columns;
import org.permutiple.condition.Condition;
import org.permutiple.condition.choco.WhenFixed;
import org.permutiple.csp.ChocoSearch;
import org.permutiple.csp.Formulation;
import org.permutiple.engine.SearchBudget;
import org.permutiple.problem.Problem;

/**
 * The classes model for long examples from few columns: how often each column of all the
 * multipliers together is used, under a {@link LinearBound}. Barred digits can leave so few columns
 * that the first balanced multiset has dozens of them. A search over their orders then meets each
 * dead end again and again, and this meets it once.
 */
public final class BoundedModel extends Formulation<ColumnBag> {
  /** Shorter numerals were measured to be quicker by descent. */
  private static final int SHORTEST = 20;

  /** With more columns than these, classes are many long before that length. */
  private static final int MOST_COLUMNS = 200;

  private static final int MOST_COLUMNS_TO_SIFT = 20_000;

  private final Columns columns;
  private final int[] kinds;
  private final IntVar[] uses;
  private final LinearBound bound;

  BoundedModel(Problem problem, SearchBudget effort) {
    columns = problem.columns();
    kinds = usable(problem, columns);
    uses = model.intVarArray("uses", kinds.length, 0, problem.length(), true);
    bound = new LinearBound(uses, kinds, columns, problem.length(), effort);
    post(bound);
    post(new Connected(uses, kinds, columns));
    IntVar[] leaders =
        IntStream.range(0, kinds.length)
            .filter(
                i ->
                    columns.out(kinds[i]) == 0 && columns.mayLead(kinds[i], problem.leadingZeros()))
            .mapToObj(i -> uses[i])
            .toArray(IntVar[]::new);
    (leaders.length == 0 ? model.falseConstraint() : model.sum(leaders, ">=", 1)).post();
    // The bound fails only on what it can confirm, so the equations themselves have the last word.
    WhenFixed.post(uses, unused -> bound.isEntailed() == ESat.TRUE);
  }

  /**
   * Whether a problem is of its kind: long, with open digits of which some are barred, and few
   * columns.
   */
  public static boolean suits(Problem problem) {
    int[] supply = problem.supply();
    boolean barsOnly =
        Arrays.stream(supply).anyMatch(room -> room == 0)
            && Arrays.stream(supply).allMatch(room -> room == 0 || room == problem.length());
    if (problem.digits() != null
        || problem.length() < SHORTEST
        || !barsOnly
        || problem.bare()
        || !problem.sigma().isFree()
        || problem.conditions().any(Condition.Scope.COLUMNS)
        || !Columns.fit(problem.base(), problem.multipliers(), problem.frame().side())) {
      return false;
    }
    Columns columns = problem.columns();
    int usable = columns.count() > MOST_COLUMNS_TO_SIFT ? 0 : usable(problem, columns).length;
    return usable > 0 && usable <= MOST_COLUMNS;
  }

  private static int[] usable(Problem problem, Columns columns) {
    int[] supply = problem.supply();
    return IntStream.range(0, columns.count()).filter(x -> columns.isSupplied(x, supply)).toArray();
  }

  @Override
  public IntVar[] decisions() {
    return uses;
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
}
