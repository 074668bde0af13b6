package org.permutiple.solve.choco.positions;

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

/** Solves the {@link PositionsModel}, which takes every condition. */
public final class PositionsSearch implements Algorithm {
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

  private static Split<Cursor> split(Problem problem, int wanted, SearchBudget effort) {
    int affordable = problem.length() > Limits.POSITION_DIGITS / 10 ? 1 : Math.min(wanted, 2_000);
    return new Split<>(
        ChocoSearch.cut(
            () -> new PositionsModel(problem, PositionsModel.Form.TUNED, effort),
            affordable,
            problem.length(),
            effort),
        (part, local) ->
            Cursor.of(
                new ChocoSearch<>(
                    new PositionsModel(problem, PositionsModel.Form.TUNED, local), part, local)));
  }

  @Override
  public Set<Shortcut> leansOn(Problem problem) {
    return Formulation.leansOn(problem);
  }
}
