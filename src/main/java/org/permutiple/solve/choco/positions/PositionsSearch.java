package org.permutiple.solve.choco.positions;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.permutiple.model.columns.Cursor;
import org.permutiple.model.condition.Condition;
import org.permutiple.model.problem.Problem;
import org.permutiple.solve.choco.ChocoSearch;
import org.permutiple.solve.choco.Formulation;
import org.permutiple.solve.engine.Algorithm;
import org.permutiple.solve.engine.Cost;
import org.permutiple.solve.engine.EngineKind;
import org.permutiple.solve.engine.Estimate;
import org.permutiple.solve.engine.Goal;
import org.permutiple.solve.engine.SearchBudget;
import org.permutiple.solve.engine.Shortcut;
import org.permutiple.solve.engine.Split;
import org.permutiple.support.limits.Limits;

/** Solves the {@link PositionsModel} under its tuned rules. It takes every condition. */
public sealed class PositionsSearch implements Algorithm {
  private static final double NODES_PER_PART = 20_000;

  @Override
  public EngineKind engine() {
    return EngineKind.POSITIONS;
  }

  @Override
  public Optional<String> refusal(Problem problem) {
    boolean permuted = problem.beta() != null || problem.givenSigma().isPresent();
    int most = permuted ? Limits.PERMUTED_POSITION_DIGITS : Limits.POSITION_DIGITS;
    return (long) problem.length() * problem.multipliers().size() > most
        ? Optional.of("its model holds at most " + most + " product digits")
        : Optional.empty();
  }

  @Override
  public Split<Cursor> rows(Problem problem, SearchBudget effort) {
    return split(problem, Split.wanted(new Estimate(problem).prefixes(), NODES_PER_PART), effort);
  }

  @Override
  public Cost cost(Goal goal, Problem problem, Estimate estimate) {
    if (!problem.sigma().isFree()) {
      return new Cost(
          Cost.Standing.LIKELY, "σ ties positions together, and the model propagates both ways");
    }
    if (problem.beta() != null) {
      return new Cost(Cost.Standing.LIKELY, "its Euler propagator leaves no dead end");
    }
    boolean conditioned =
        problem.conditions().any(Condition.Scope.ORDER)
            || problem.conditions().any(Condition.Scope.COLUMNS);
    return goal.isExample() && conditioned
        ? new Cost(Cost.Standing.UNKNOWN, "conditions on any position propagate in it")
        : Cost.FALLBACK;
  }

  /** One part: the first solution usually comes long before a cut would be ready. */
  @Override
  public Split<Optional<int[]>> least(Problem problem, SearchBudget effort) {
    return split(problem, 1, effort).map((rows, unused) -> rows.first());
  }

  List<ModelRule> rules(Problem problem) {
    return ModelRules.tuned(problem);
  }

  private Split<Cursor> split(Problem problem, int wanted, SearchBudget effort) {
    List<ModelRule> rules = rules(problem);
    int affordable = problem.length() > Limits.POSITION_DIGITS / 10 ? 1 : Math.min(wanted, 2_000);
    return new Split<>(
        ChocoSearch.cut(
            () -> new PositionsModel(problem, rules, effort), affordable, problem.length(), effort),
        (part, local) ->
            Cursor.of(new ChocoSearch<>(new PositionsModel(problem, rules, local), part, local)));
  }

  @Override
  public Set<Shortcut> leansOn(Problem problem) {
    return Formulation.leansOn(problem, Shortcut.POSITION_RULES);
  }

  /** Solves it under the paper's rules, with permutation variables. */
  public static final class WithSigma extends PositionsSearch {
    /** Up to so many given digits, it is within a tenth of a second of any other model. */
    private static final int PAPERS_DIGITS = 7;

    @Override
    public EngineKind engine() {
      return EngineKind.SIGMA;
    }

    @Override
    List<ModelRule> rules(Problem problem) {
      return ModelRules.sigma(problem);
    }

    @Override
    public Cost cost(Goal goal, Problem problem, Estimate estimate) {
      boolean isPapers =
          (goal == Goal.ANY || goal == Goal.CLASSES)
              && problem.digits() != null
              && problem.length() <= PAPERS_DIGITS;
      return isPapers
          ? new Cost(
              Cost.Standing.CERTAIN,
              "it is the paper's own model, for one of the paper's own questions")
          : Cost.BY_NAME;
    }
  }
}
