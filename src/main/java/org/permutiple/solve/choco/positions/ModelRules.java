package org.permutiple.solve.choco.positions;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.condition.Condition;
import org.permutiple.model.condition.choco.WhenFixed;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.sigma.Sigma;
import org.permutiple.model.verify.Verifier;
import org.permutiple.solve.engine.EngineKind;
import org.permutiple.solve.search.descent.Pruning;

/** The model, stated once: which rules a problem has, and which of them each engine uses. */
public final class ModelRules {
  /** The engines that search the model. */
  public static final List<EngineKind> ENGINES =
      List.of(EngineKind.SIGMA, EngineKind.POSITIONS, EngineKind.DESCENT);

  private ModelRules() {}

  /**
   * The rules of an engine. {@code sigma} has the paper's permutation variables. {@code positions}
   * leaves them out where another rule says as much. {@code descent} adds to that the rules that
   * read from the left.
   */
  public static List<ModelRule> of(EngineKind engine, Problem problem) {
    List<ModelRule> rules = new ArrayList<>(List.of(ArithmeticRules.column(problem)));
    rules.addAll(rearrangement(engine, problem));
    ArithmeticRules.digitSum(problem).ifPresent(rules::add);
    rules.addAll(ofTheQuestion(problem));
    for (Pruning pruning : Pruning.values()) {
      if (engine == EngineKind.DESCENT && pruning.suits(problem)) {
        rules.add(fromTheLeft(pruning));
      }
    }
    return rules;
  }

  /**
   * What gives the two numerals the same digits: the class of a given β, or else a σ or the counts
   * of the digits. A given σ is among the rules of the question.
   */
  private static List<ModelRule> rearrangement(EngineKind engine, Problem problem) {
    boolean isFree = problem.givenSigma().isEmpty();
    List<ModelRule> sigma = isFree ? RearrangementRules.freeSigma() : List.of();
    List<ModelRule> rules = new ArrayList<>(engine == EngineKind.SIGMA ? sigma : List.of());
    if (problem.beta() != null) {
      rules.add(0, RearrangementRules.ofClass(problem));
      return rules;
    }
    if (problem.digits() != null) {
      rules.add(RearrangementRules.givenDigits(problem));
    } else if (!isFree || problem.base() > RearrangementRules.MOST_COUNTED) {
      return sigma;
    }
    ModelRule counts = RearrangementRules.digitCounts(problem);
    boolean isImplied = engine == EngineKind.SIGMA || !isFree;
    rules.add(isImplied ? counts.redundant("The rearrangement, counted") : counts);
    return rules;
  }

  /**
   * The engines that can state a problem. Reading from the left needs the carries of all its
   * multipliers numbered.
   */
  public static List<EngineKind> engines(Problem problem) {
    boolean numbered = Columns.fit(problem.base(), problem.multipliers(), problem.frame().side());
    return ENGINES.stream().filter(engine -> numbered || engine != EngineKind.DESCENT).toList();
  }

  private static List<ModelRule> ofTheQuestion(Problem problem) {
    List<ModelRule> rules = new ArrayList<>();
    if (!problem.frame().subjectMayStartWithZero()) {
      rules.add(ArithmeticRules.leadingDigit(problem));
    }
    for (Condition condition : problem.conditions()) {
      rules.add(
          isImplied(condition, problem) ? of(condition).redundant("The puzzle") : of(condition));
    }
    if (!problem.excluded().isEmpty()) {
      ModelRule.Posting posting =
          (x, unused) -> {
            if (x.index == 0) {
              WhenFixed.post(x.subject, Verifier.of(problem)::accepts);
            }
          };
      rules.add(
          new ModelRule(
              "other-multipliers",
              "These multipliers do not work: " + problem.excluded() + ".",
              "The question",
              true,
              posting,
              unused -> ""));
    }
    return rules;
  }

  /** Whether a condition is a σ that another condition has already. */
  private static boolean isImplied(Condition condition, Problem problem) {
    return condition instanceof Sigma
        && problem.conditions().stream()
            .flatMap(other -> other.impliedSigma().stream())
            .anyMatch(rule -> problem.givenSigma().equals(Optional.of(rule.at(problem.length()))));
  }

  /** A side condition, as a rule. */
  public static ModelRule of(Condition condition) {
    return new ModelRule(
        condition.name(),
        condition.sentence(),
        "The question",
        true,
        (x, unused) -> {
          if (x.index == 0 || !condition.readsSubjectOnly()) {
            x.digits().post(condition);
          }
        },
        text -> text.of(condition));
  }

  /**
   * These rules share one propagator, which {@link PositionsModel} posts for all the multipliers
   * together.
   */
  static ModelRule fromTheLeft(Pruning pruning) {
    return new ModelRule(
        pruning.toString(),
        pruning.sentence(),
        "The rearrangement, from the left",
        false,
        (x, unused) -> {},
        unused -> "");
  }
}
