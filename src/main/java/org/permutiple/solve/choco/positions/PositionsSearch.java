package org.permutiple.solve.choco.positions;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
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
import org.permutiple.solve.search.descent.ConditionTrellis;
import org.permutiple.support.limits.Limits;

/**
 * Searches the {@link PositionsModel} by the rules of one engine. It takes every condition. As
 * {@code positions} it serves a given σ, which is what a puzzle is.
 */
public sealed class PositionsSearch implements Algorithm
    permits PositionsSearch.WithSigma, DescentSearch {
  private static final double NODES_PER_PART = 20_000;

  /** Each part builds a model of its own, and starts its learning anew, so parts are kept few. */
  static final int USUAL_PARTS = 48;

  /** Under a checkpoint it matters more that each part ends soon. */
  static final int MOST_PARTS = 2_000;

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
    // The model of a long numeral takes too long to build more than once.
    boolean isLong = problem.length() > Limits.POSITION_DIGITS / 10;
    int parts = effort.isResumable() ? MOST_PARTS : USUAL_PARTS;
    return inAtMost(isLong ? 1 : parts, problem, effort);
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
    // The rules that read from the left already look ahead in each condition that has a trellis.
    return goal.isExample()
            && conditioned
            && (problem.isJoint() || !ConditionTrellis.of(problem).all())
        ? new Cost(Cost.Standing.UNKNOWN, "conditions on any position propagate in it")
        : Cost.FALLBACK;
  }

  /** One part: the first solution usually comes long before a cut would be ready. */
  @Override
  public Split<Optional<int[]>> least(Problem problem, SearchBudget effort) {
    return inAtMost(1, problem, effort).map((rows, unused) -> rows.first());
  }

  /** The search in about so many parts, or in fewer if it is short. */
  final Split<Cursor> inAtMost(int parts, Problem problem, SearchBudget effort) {
    if (engine() != EngineKind.SIGMA && Formulation.isRefuted(problem)) {
      return Split.whole(unused -> Cursor.of(Collections.emptyIterator()));
    }
    int wanted = Math.min(parts, Split.wanted(new Estimate(problem).prefixes(), NODES_PER_PART));
    List<ModelRule> rules = ModelRules.of(engine(), problem);
    Function<SearchBudget, PositionsModel> model =
        budget -> PositionsModel.searched(problem, rules, Branching.inOrder(problem), budget);
    Supplier<PositionsModel> cutter =
        () ->
            engine() == EngineKind.DESCENT
                ? PositionsModel.forCutting(problem, effort)
                : model.apply(effort);
    return new Split<>(
        ChocoSearch.cut(cutter, wanted, problem.length(), effort),
        (part, local) -> Cursor.of(new ChocoSearch<>(model.apply(local), part, local)));
  }

  @Override
  public Set<Shortcut> leansOn(Problem problem) {
    return Formulation.leansOn(problem, Shortcut.POSITION_RULES);
  }

  /**
   * The engine {@code sigma}, with the paper's permutation variables. It answers the paper's own
   * questions.
   */
  public static final class WithSigma extends PositionsSearch {
    /** Up to so many given digits, it is within a tenth of a second of any other model. */
    private static final int PAPERS_DIGITS = 7;

    @Override
    public EngineKind engine() {
      return EngineKind.SIGMA;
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
