package org.permutiple.explain.trace;

import static org.permutiple.support.prose.Sentence.say;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.permutiple.explain.working.Words;
import org.permutiple.model.condition.Condition;
import org.permutiple.model.graph.Automaton;
import org.permutiple.model.problem.Problem;
import org.permutiple.solve.choco.positions.ArithmeticRules;
import org.permutiple.solve.choco.positions.ModelRule;
import org.permutiple.solve.choco.positions.ModelRules;
import org.permutiple.solve.choco.positions.PositionsModel;
import org.permutiple.solve.choco.positions.RearrangementRules;
import org.permutiple.solve.engine.EngineKind;

/**
 * The parts of the model's rules that a reader is shown. The rules of σ itself are left out, as the
 * counts of the digits say the same without it; and so is the digit sum, which has an argument of
 * its own. A condition that needs more than the subject's digits is tried on the solutions.
 */
final class Inferences {
  private Inferences() {}

  static List<Inference> of(Unknowns unknowns) {
    List<Inference> all = new ArrayList<>();
    for (ModelRule rule : ModelRules.of(EngineKind.SIGMA, unknowns.problem)) {
      facts(unknowns, rule.name())
          .forEach((part, fact) -> all.add(new Inference(unknowns, rule.only(part), fact)));
    }
    for (Condition condition : unknowns.problem.conditions()) {
      fact(unknowns, condition)
          // A puzzle with no letter leaves its rule nothing to read.
          .filter(fact -> fact.scope().length > 0)
          .ifPresent(fact -> all.add(new Inference(unknowns, ModelRules.of(condition), fact)));
    }
    return all;
  }

  /** The fact of each part of a rule. */
  private static Map<Integer, Fact> facts(Unknowns unknowns, String rule) {
    Problem problem = unknowns.problem;
    IntStream digits = IntStream.of(PositionsModel.digitsOf(problem));
    List<int[]> counted =
        problem.digits() == null
            ? List.of(unknowns.q, unknowns.p)
            : List.of(problem.frame().side().partner(unknowns.p, unknowns.q));
    return switch (rule) {
      case ArithmeticRules.COLUMN ->
          each(IntStream.range(0, problem.length()), j -> new ColumnFact(unknowns, j));
      case ArithmeticRules.LEADING_DIGIT -> Map.of(0, new LeadingFact(unknowns));
      case RearrangementRules.GIVEN_DIGITS ->
          each(digits, digit -> new CountFact(unknowns, digit, List.of(unknowns.subject())));
      case RearrangementRules.DIGIT_COUNTS ->
          each(digits, digit -> new CountFact(unknowns, digit, counted));
      default -> Map.of();
    };
  }

  private static Map<Integer, Fact> each(IntStream parts, IntFunction<Fact> fact) {
    Map<Integer, Fact> facts = new LinkedHashMap<>();
    parts.forEach(part -> facts.put(part, fact.apply(part)));
    return facts;
  }

  /** The unknowns hold already what a given σ and barred digits say. */
  private static Optional<Fact> fact(Unknowns unknowns, Condition condition) {
    Problem problem = unknowns.problem;
    List<Integer> subject = IntStream.of(unknowns.subject()).boxed().toList();
    if (condition.name().equals("puzzle")) {
      Predicate<Integer> isLetter =
          one -> Character.isLetter(unknowns.all.get(one).name().charAt(0));
      Fact letters =
          new DifferentFact(
              unknowns, subject.stream().distinct().filter(isLetter).toList(), Words.DISTINCT);
      return Optional.of(letters).filter(unused -> unknowns.query.hasDistinctLetters());
    }
    if (condition.scope() == Condition.Scope.SUPPLY) {
      Fact digits = new DifferentFact(unknowns, subject, say("no digit repeats"));
      return Optional.of(digits).filter(unused -> problem.hasDistinctDigits());
    }
    Optional<Automaton> automaton = condition.automaton(problem.frame().alphabet(unknowns.n));
    return automaton
        .filter(unused -> condition.readsSubjectOnly())
        .map(own -> new ConditionFact(unknowns, condition, own));
  }
}
