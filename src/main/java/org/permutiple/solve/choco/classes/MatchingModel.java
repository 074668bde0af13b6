package org.permutiple.solve.choco.classes;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.IntVar;
import org.permutiple.model.columns.ColumnBag;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.condition.Condition;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.problem.Trait;
import org.permutiple.solve.choco.Formulation;
import org.permutiple.solve.count.join.Halves;
import org.permutiple.solve.engine.Algorithm;
import org.permutiple.solve.engine.Estimate;
import org.permutiple.solve.engine.Mirror;
import org.permutiple.solve.engine.SearchBudget;
import org.permutiple.solve.engine.Shortcut;
import org.permutiple.solve.engine.Split;
import org.permutiple.solve.engine.Tallies;
import org.permutiple.support.limits.Limits;

/**
 * The classes model for distinct given digits: one variable for each digit, the carry it receives,
 * under one {@link Matching} propagator. That does all the pruning; Choco only branches and
 * backtracks. The classes of pandigitals need it, as in {@code find -b 100 -n 99 --pandigital}.
 */
public final class MatchingModel extends Formulation<ColumnBag> {
  private final Columns columns;
  private final int[] digits;
  private final IntVar[] carries;

  MatchingModel(Problem problem) {
    columns = problem.classColumns();
    digits = Mirror.inwards(problem);
    carries = model.intVarArray("c", digits.length, 0, problem.multiplier() - 1, false);
    post(new Matching(carries, digits, problem.base(), problem.multiplier()));
  }

  @Override
  public IntVar[] decisions() {
    return carries;
  }

  @Override
  public AbstractStrategy<IntVar> branching() {
    return Search.minDomLBSearch(carries);
  }

  @Override
  public ColumnBag decode() {
    int[] listed = new int[digits.length];
    for (int i = 0; i < digits.length; i++) {
      listed[i] = columns.states() * digits[i] + carries[i].getValue();
    }
    return ColumnBag.of(columns, listed);
  }

  /** It, as an algorithm. */
  public static final class Declared extends ClassModelSearch {
    /** Up to so many nodes, this model has ended before a table of halves is made. */
    private static final double FEW_NODES = 5_000;

    @Override
    public String variant() {
      return "matching";
    }

    @Override
    public Optional<String> refusal(Problem problem) {
      boolean suits =
          problem.beta() == null
              && !problem.conditions().any(Condition.Scope.COLUMNS)
              && problem.ratio().isDigitOf(problem.base())
              && problem.hasDistinctDigits()
              && (long) problem.length() * problem.carryCount() <= Limits.MODEL_COLUMNS;
      return Algorithm.unless(
          suits, "it takes distinct given digits, with no β and no condition on the columns");
    }

    @Override
    public Set<Shortcut> leansOn(Problem problem) {
      return Formulation.leansOn(
          problem, Shortcut.BEST_FORMULA, Shortcut.REFLECTION, Shortcut.HALVES);
    }

    @Override
    Formulation<ColumnBag> model(Problem problem, SearchBudget effort) {
      return new MatchingModel(problem);
    }

    @Override
    Split<Stream<ColumnBag>> solutions(Problem problem, Use use, SearchBudget effort) {
      if (use != Use.FIRST && hasTable(problem)) {
        return HalvesModel.split(problem, effort).map((model, unused) -> model.classes());
      }
      Split<Stream<ColumnBag>> all = super.solutions(problem, use, effort);
      return new Split<>(Mirror.halved(problem, all.parts()), all.solver());
    }

    @Override
    public Optional<Split<Tallies>> tally(Problem problem, SearchBudget effort) {
      boolean plain = problem.isPlain() && !problem.readsClass() && !problem.has(Trait.BY_PRODUCT);
      return plain && hasTable(problem) && !Formulation.isRefuted(problem)
          ? Optional.of(HalvesModel.split(problem, effort).map((model, unused) -> model.tallies()))
          : Optional.empty();
    }

    private static boolean hasTable(Problem problem) {
      return Halves.fit(problem) && new Estimate(problem).classNodes() > FEW_NODES;
    }
  }
}
