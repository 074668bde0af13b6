package org.permutiple.solve.choco.positions;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.condition.Condition;
import org.permutiple.model.condition.Specialized;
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

  /** The name of the rule that keeps out a numeral for which a further multiplier works. */
  public static final String OTHER_MULTIPLIERS = "other-multipliers";

  private ModelRules() {}

  /**
   * The rules of an engine. {@code sigma} has the paper's permutation variables. {@code positions}
   * leaves them out where another rule says as much. {@code descent} adds to that the rules that
   * read from the left.
   */
  public static List<ModelRule> of(EngineKind engine, Problem problem) {
    boolean isFree = problem.givenSigma().isEmpty();
    boolean hasCounts =
        problem.beta() == null
            && (problem.digits() != null || (isFree && problem.base() <= Long.SIZE));
    boolean hasSigma =
        isFree && (engine == EngineKind.SIGMA || (problem.beta() == null && !hasCounts));

    List<ModelRule> rules = new ArrayList<>(List.of(ArithmeticRules.column(problem)));
    if (problem.beta() != null) {
      rules.add(RearrangementRules.ofClass(problem));
    }
    if (hasSigma) {
      rules.addAll(RearrangementRules.freeSigma());
    }
    if (problem.beta() == null && problem.digits() != null) {
      rules.add(RearrangementRules.givenDigits(problem));
    }
    if (hasCounts) {
      ModelRule counts = RearrangementRules.digitCounts(problem);
      rules.add(hasSigma || !isFree ? counts.redundant("The rearrangement, counted") : counts);
    }
    if (!problem.bare() && problem.beta() == null) {
      rules.add(ArithmeticRules.digitSum(problem));
    }
    rules.addAll(ofTheQuestion(problem));
    if (engine == EngineKind.DESCENT) {
      Stream.of(Pruning.values())
          .filter(pruning -> pruning.suits(problem))
          .map(ModelRules::fromTheLeft)
          .forEach(rules::add);
    }
    return rules;
  }

  /** Every rule that some engine uses for a problem, as the first of them has it. */
  public static List<ModelRule> all(Problem problem) {
    Map<String, ModelRule> byName = new LinkedHashMap<>();
    engines(problem)
        .forEach(
            engine -> of(engine, problem).forEach(rule -> byName.putIfAbsent(rule.name(), rule)));
    return List.copyOf(byName.values());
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
          (x, unused) -> WhenFixed.post(x.subject, Verifier.of(problem)::accepts);
      rules.add(
          new ModelRule(
                  OTHER_MULTIPLIERS,
                  "These multipliers do not work: " + problem.excluded() + ".",
                  "The question",
                  true,
                  posting,
                  unused -> "")
              .under(0));
    }
    return rules;
  }

  /** Whether a condition is a σ that another condition has already. */
  private static boolean isImplied(Condition condition, Problem problem) {
    return condition instanceof Sigma
        && problem.conditions().offering(Specialized.class).stream()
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
  private static ModelRule fromTheLeft(Pruning pruning) {
    return new ModelRule(
        pruning.toString(),
        pruning.sentence(),
        "The rearrangement, from the left",
        false,
        (x, unused) -> {},
        unused -> "");
  }
}
