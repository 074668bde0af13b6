package org.permutiple.solve.choco.classes;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.chocosolver.solver.variables.IntVar;
import org.permutiple.model.columns.ColumnBag;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.condition.Condition;
import org.permutiple.model.problem.Problem;
import org.permutiple.solve.choco.ChocoSearch;
import org.permutiple.solve.choco.Formulation;
import org.permutiple.solve.choco.StepsPropagator;
import org.permutiple.solve.engine.Algorithm;
import org.permutiple.solve.engine.SearchBudget;
import org.permutiple.solve.engine.Split;
import org.permutiple.solve.sieve.Members;
import org.permutiple.support.limits.Limits;

/**
 * The classes model for open digits and short numerals: L column variables that spell a class as
 * {@link Tours}. Its size and its search hardly depend on the base. One propagator of ours does all
 * the pruning; Choco only branches and backtracks. The least permutiples of large bases, A023094 to
 * A023102, need it.
 */
public final class TourModel extends Formulation<ColumnBag> {
  private final Columns columns;
  private final DigitArcs graph;
  private final IntVar[] steps;
  private final StepsPropagator propagator;

  TourModel(Problem problem, Columns columns, SearchBudget effort) {
    this.columns = columns;
    graph = new DigitArcs(columns);
    steps = model.intVarArray("x", problem.length(), 0, columns.count() - 1, true);
    propagator = new StepsPropagator(steps, new Tours(problem, columns, graph, effort));
    post(propagator);
  }

  @Override
  protected Optional<StepsPropagator> steps() {
    return Optional.of(propagator);
  }

  @Override
  public IntVar[] decisions() {
    return steps;
  }

  @Override
  public ColumnBag decode() {
    return ColumnBag.of(
        columns, Arrays.stream(ChocoSearch.values(steps)).map(graph::column).toArray());
  }

  /** It, as an algorithm. */
  public static sealed class Declared extends ClassModelSearch permits CofactorClasses {
    /**
     * Past so many digits for each digit of the base, counting each column's uses was measured to
     * be faster.
     */
    private static final int LENGTH_PER_BASE = 4;

    /**
     * With up to so many columns, a condition on them is better propagated than tested on each
     * class.
     */
    private static final int FEW_COLUMNS = 400;

    /** A deep cut reaches the look ahead, which then does much of the search twice. */
    private static final int MOST_PARTS = 500;

    @Override
    public String variant() {
      return "tours";
    }

    @Override
    public Optional<String> refusal(Problem problem) {
      boolean arcsFit = (long) problem.carryCount() * problem.base() <= Limits.MODEL_COLUMNS;
      boolean isShort =
          problem.carryCount() < problem.base()
              ? (arcsFit || problem.ratio().isWhole())
                  && (problem.length() <= LENGTH_PER_BASE * problem.base()
                      || problem.base() > Long.SIZE)
              : arcsFit && problem.length() <= problem.base();
      boolean propagates =
          problem.conditions().any(Condition.Scope.COLUMNS)
              && (long) problem.carryCount() * problem.base() <= FEW_COLUMNS;
      return Algorithm.unless(
          isShort && problem.digits() == null && !propagates,
          "it takes short numerals of open digits, and a condition on the columns only where they"
              + " are many");
    }

    @Override
    Formulation<ColumnBag> model(Problem problem, SearchBudget effort) {
      return new TourModel(problem, problem.classColumns(), effort);
    }

    /** Its propagator fixes the columns in order, so restarts gain nothing. */
    @Override
    Split<Stream<ColumnBag>> solutions(Problem problem, Use use, SearchBudget effort) {
      int wanted = wantedParts(problem, use);
      return inParts(problem, effort.isResumable() ? wanted : Math.min(wanted, MOST_PARTS), effort)
          .map((classes, unused) -> kept(problem, classes));
    }

    /** The model knows no condition on the columns, so each class is tested. */
    static Stream<ColumnBag> kept(Problem problem, Stream<ColumnBag> all) {
      return problem.conditions().any(Condition.Scope.COLUMNS)
          ? all.filter(bag -> Members.isKept(problem, bag))
          : all;
    }
  }
}
