package org.permutiple.solve.choco.positions;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.chocosolver.solver.variables.IntVar;
import org.permutiple.model.condition.Condition;
import org.permutiple.model.condition.Specialized;
import org.permutiple.model.condition.choco.WhenFixed;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.sigma.Sigma;
import org.permutiple.model.theory.SingleCircuit;
import org.permutiple.model.verify.Verifier;
import org.permutiple.solve.choco.Formulation;

/** The model, stated once: which rules a problem has. */
public final class ModelRules {
  /** The name of the rule that keeps out a numeral for which a further multiplier works. */
  public static final String OTHER_MULTIPLIERS = "other-multipliers";

  /** In a larger base, a counting variable for each digit costs more than it prunes. */
  private static final int LARGEST_COUNTED_BASE = 64;

  private ModelRules() {}

  /** The paper's model, with digit, carry and permutation variables. */
  public static List<ModelRule> sigma(Problem problem) {
    List<ModelRule> rules = new ArrayList<>(List.of(ArithmeticRules.column(problem)));
    boolean isFree = problem.givenSigma().isEmpty();
    if (problem.beta() != null) {
      rules.add(RearrangementRules.ofClass(problem));
    }
    if (isFree) {
      rules.addAll(RearrangementRules.freeSigma());
    }
    if (problem.beta() == null && problem.digits() != null) {
      rules.add(RearrangementRules.givenDigits(problem));
    }
    if (problem.beta() == null
        && (problem.digits() != null || (isFree && problem.base() <= LARGEST_COUNTED_BASE))) {
      rules.add(RearrangementRules.digitCounts(problem));
    }
    return withTheRest(rules, problem);
  }

  /**
   * The same, with one propagator in place of σ and the counts. It is faster, and is the engine
   * {@code positions}.
   */
  public static List<ModelRule> tuned(Problem problem) {
    List<ModelRule> rules = new ArrayList<>(List.of(ArithmeticRules.column(problem)));
    if (problem.beta() != null) {
      rules.add(RearrangementRules.ofClass(problem));
    } else {
      rules.add(
          unwritten(
              "same-digits",
              "The two numerals have the same digits.",
              true,
              (x, unused) -> postSameDigits(problem, x)));
      rules.add(
          unwritten(
              "single-circuit",
              "Where n divides b, the digits make one round trip.",
              false,
              (x, unused) -> postSingleCircuit(problem, x)));
    }
    return withTheRest(rules, problem);
  }

  private static List<ModelRule> withTheRest(List<ModelRule> rules, Problem problem) {
    if (!problem.bare() && problem.beta() == null) {
      rules.add(ArithmeticRules.digitSum(problem));
    }
    if (!problem.frame().subjectMayStartWithZero()) {
      rules.add(ArithmeticRules.leadingDigit(problem));
    }
    for (Condition condition : problem.conditions()) {
      rules.add(
          isImplied(condition, problem) ? of(condition).redundant("The puzzle") : of(condition));
    }
    if (!problem.excluded().isEmpty()) {
      rules.add(
          unwritten(
              OTHER_MULTIPLIERS,
              "These multipliers do not work: " + problem.excluded() + ".",
              true,
              (x, unused) -> {
                if (x.index == 0) {
                  WhenFixed.post(x.subject, Verifier.of(problem)::accepts);
                }
              }));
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

  private static ModelRule unwritten(
      String name, String text, boolean essential, ModelRule.Posting posting) {
    return new ModelRule(name, text, "The question", essential, posting, unused -> "");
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

  /** A given σ says already that the partner has the subject's digits. */
  private static void postSameDigits(Problem problem, EquationVariables x) {
    if (problem.digits() != null && x.index == 0) {
      x.post(new SameDigits(x.subject, problem.supply()));
    }
    if (problem.givenSigma().isEmpty()) {
      x.post(
          problem.digits() == null
              ? new SameDigits(x.partner, x.subject, problem.base())
              : new SameDigits(x.partner, problem.supply()));
    }
  }

  /**
   * Given digits must have a {@link SingleCircuit}. Open ones must balance it, and so its sums of
   * vertices.
   */
  private static void postSingleCircuit(Problem problem, EquationVariables x) {
    int base = problem.base();
    if (Formulation.isRefuted(problem)) {
      x.model.falseConstraint().post();
    } else if (problem.digits() == null
        && problem.givenSigma().isEmpty()
        && !problem.bare()
        && base <= LARGEST_COUNTED_BASE
        && SingleCircuit.applies(base, x.digits().multiplier())) {
      for (int vertices : new int[] {x.a, base / x.a}) {
        IntVar[] entered = mapped(x, digit -> digit % vertices, vertices);
        IntVar[] left = mapped(x, digit -> digit / (base / vertices), vertices);
        x.post(new SameDigits(entered, left, vertices));
      }
    }
  }

  private static IntVar[] mapped(EquationVariables x, IntUnaryOperator vertex, int vertices) {
    int[] ofDigit = IntStream.range(0, x.digits().frame().base()).map(vertex).toArray();
    IntVar[] images = x.model.intVarArray(x.subject.length, 0, vertices - 1, false);
    for (int j = 0; j < images.length; j++) {
      x.model.element(images[j], ofDigit, x.subject[j]).post();
    }
    return images;
  }
}
