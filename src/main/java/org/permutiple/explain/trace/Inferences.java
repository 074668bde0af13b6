package org.permutiple.explain.trace;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.permutiple.model.condition.Condition;
import org.permutiple.model.condition.Limiting;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.sigma.Sigma;
import org.permutiple.solve.choco.positions.ArithmeticRules;
import org.permutiple.solve.choco.positions.ModelRule;
import org.permutiple.solve.choco.positions.ModelRules;
import org.permutiple.solve.choco.positions.PositionsModel;
import org.permutiple.solve.choco.positions.RearrangementRules;
import org.permutiple.solve.engine.EngineKind;

/**
 * The parts of the model's rules that a reader is shown. The rules of σ itself are left out, as the
 * counts of the digits say the same without it.
 */
final class Inferences {
  private Inferences() {}

  static List<Inference> of(Board board) {
    Problem problem = board.problem;
    List<Inference> all = new ArrayList<>();
    for (int i = 0; i < problem.multipliers().size(); i++) {
      int multiplier = i;
      for (ModelRule rule : ModelRules.of(EngineKind.SIGMA, problem)) {
        facts(board, rule.name(), i)
            .forEach(
                (part, fact) -> all.add(new Inference(board, rule.only(part), multiplier, fact)));
      }
      for (Condition condition : problem.conditions()) {
        if (i == 0 || !condition.readsSubjectOnly()) {
          fact(board, condition, i)
              .ifPresent(
                  fact ->
                      all.add(new Inference(board, ModelRules.of(condition), multiplier, fact)));
        }
      }
    }
    return all;
  }

  /** The fact of each part of a rule. */
  private static Map<Integer, Fact> facts(Board board, String rule, int multiplier) {
    Problem problem = board.problem;
    IntStream digits = IntStream.of(PositionsModel.digitsOf(problem));
    return switch (rule) {
      case ArithmeticRules.COLUMN ->
          each(IntStream.range(0, problem.length()), j -> new ColumnFact(board, multiplier, j));
      case ArithmeticRules.LEADING_DIGIT -> Map.of(0, new LeadingFact(board, multiplier));
      case ArithmeticRules.DIGIT_SUM ->
          problem.digits() == null ? Map.of() : Map.of(0, new SumFact(board, multiplier));
      case RearrangementRules.GIVEN_DIGITS ->
          multiplier > 0
              ? Map.of()
              : each(digits, digit -> CountFact.ofGiven(board, 0, digit, true));
      case RearrangementRules.DIGIT_COUNTS ->
          each(
              digits,
              digit ->
                  problem.digits() == null
                      ? CountFact.ofBoth(board, multiplier, digit)
                      : CountFact.ofGiven(board, multiplier, digit, false));
      default -> Map.of();
    };
  }

  private static Map<Integer, Fact> each(IntStream parts, IntFunction<Fact> fact) {
    Map<Integer, Fact> facts = new LinkedHashMap<>();
    parts.forEach(part -> facts.put(part, fact.apply(part)));
    return facts;
  }

  /** The board holds already what a given σ and barred digits say. */
  private static Optional<Fact> fact(Board board, Condition condition, int multiplier) {
    if (condition instanceof Sigma sigma
        && sigma.given().isPresent()
        && (board.puzzle.isEmpty() || board.fits(sigma))) {
      return Optional.empty();
    }
    if (board.puzzle.isPresent() && condition.name().equals("puzzle") && board.hasDistinctLetters) {
      return Optional.of(
          new DifferentFact(
              board,
              IntStream.of(board.subject())
                  .distinct()
                  .filter(unknown -> Character.isLetter(board.get(unknown).name().charAt(0)))
                  .toArray()));
    }
    if (condition instanceof Limiting limit && condition.scope() == Condition.Scope.SUPPLY) {
      boolean noRepeats =
          IntStream.of(PositionsModel.digitsOf(board.problem))
              .allMatch(digit -> limit.room(digit) == 1);
      return noRepeats
          ? Optional.of(new DifferentFact(board, board.subject(), "No digit repeats"))
          : Optional.empty();
    }
    return Optional.of(new ConditionFact(board, multiplier, condition));
  }
}
