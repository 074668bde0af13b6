package org.permutiple.explain.trace;

import static org.permutiple.support.prose.Sentence.say;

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
 * counts of the digits say the same without it; and so is the digit sum, which has an argument of
 * its own.
 */
final class Inferences {
  private Inferences() {}

  static List<Inference> of(Unknowns unknowns) {
    Problem problem = unknowns.problem;
    List<Inference> all = new ArrayList<>();
    for (int i = 0; i < problem.multipliers().size(); i++) {
      int multiplier = i;
      for (ModelRule rule : ModelRules.of(EngineKind.SIGMA, problem)) {
        facts(unknowns, rule.name(), i)
            .forEach(
                (part, fact) ->
                    all.add(new Inference(unknowns, rule.only(part), multiplier, fact)));
      }
      for (Condition condition : problem.conditions()) {
        if (i == 0 || !condition.readsSubjectOnly()) {
          fact(unknowns, condition, i)
              // A puzzle with no letter leaves its rule nothing to read.
              .filter(fact -> fact.scope().length > 0)
              .ifPresent(
                  fact ->
                      all.add(new Inference(unknowns, ModelRules.of(condition), multiplier, fact)));
        }
      }
    }
    return all;
  }

  /** The fact of each part of a rule. */
  private static Map<Integer, Fact> facts(Unknowns unknowns, String rule, int multiplier) {
    Problem problem = unknowns.problem;
    IntStream digits = IntStream.of(PositionsModel.digitsOf(problem));
    return switch (rule) {
      case ArithmeticRules.COLUMN ->
          each(IntStream.range(0, problem.length()), j -> new ColumnFact(unknowns, multiplier, j));
      case ArithmeticRules.LEADING_DIGIT -> Map.of(0, new LeadingFact(unknowns, multiplier));
      case RearrangementRules.GIVEN_DIGITS ->
          multiplier > 0
              ? Map.of()
              : each(digits, digit -> CountFact.ofGiven(unknowns, 0, digit, true));
      case RearrangementRules.DIGIT_COUNTS ->
          each(
              digits,
              digit ->
                  problem.digits() == null
                      ? CountFact.ofBoth(unknowns, multiplier, digit)
                      : CountFact.ofGiven(unknowns, multiplier, digit, false));
      default -> Map.of();
    };
  }

  private static Map<Integer, Fact> each(IntStream parts, IntFunction<Fact> fact) {
    Map<Integer, Fact> facts = new LinkedHashMap<>();
    parts.forEach(part -> facts.put(part, fact.apply(part)));
    return facts;
  }

  /** The board holds already what a given σ and barred digits say. */
  private static Optional<Fact> fact(Unknowns unknowns, Condition condition, int multiplier) {
    if (condition instanceof Sigma sigma
        && sigma.given().isPresent()
        && (unknowns.puzzle.isEmpty() || unknowns.fits(sigma))) {
      return Optional.empty();
    }
    if (unknowns.puzzle.isPresent()
        && condition.name().equals("puzzle")
        && unknowns.query.hasDistinctLetters()) {
      return Optional.of(
          new DifferentFact(
              unknowns,
              IntStream.of(unknowns.subject())
                  .distinct()
                  .filter(unknown -> Character.isLetter(unknowns.get(unknown).name().charAt(0)))
                  .toArray()));
    }
    if (condition instanceof Limiting limit && condition.scope() == Condition.Scope.SUPPLY) {
      boolean noRepeats =
          IntStream.of(PositionsModel.digitsOf(unknowns.problem))
              .allMatch(digit -> limit.room(digit) == 1);
      return noRepeats
          ? Optional.of(new DifferentFact(unknowns, unknowns.subject(), say("no digit repeats")))
          : Optional.empty();
    }
    return Optional.of(new ConditionFact(unknowns, multiplier, condition));
  }
}
