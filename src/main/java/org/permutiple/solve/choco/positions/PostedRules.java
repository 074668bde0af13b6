package org.permutiple.solve.choco.positions;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.permutiple.math.Numeral;
import org.permutiple.model.problem.Problem;
import org.permutiple.solve.engine.EngineKind;
import org.permutiple.solve.search.descent.Pruning;
import org.permutiple.support.limits.Limits;

/**
 * What one of our searches really posts of a model's rules. A search that fixes the digits in order
 * lets no rule repeat the work of another; any other search cannot use the rules that read from the
 * left. Dropping a rule changes a search only if it is among these.
 *
 * @param rules the rules that are posted, alone or in a shared propagator
 * @param waiting the rules of σ, where one propagator applies them once the digits are fixed
 * @param fromTheLeft the rules that share the propagator which reads from the left
 * @param absorbed the essential rules that are not posted, as that propagator tests them column by
 *     column
 */
public record PostedRules(
    List<ModelRule> rules,
    List<ModelRule> waiting,
    Set<Pruning> fromTheLeft,
    List<ModelRule> absorbed) {
  /** What an engine posts. */
  public static PostedRules of(EngineKind engine, Problem problem) {
    return of(ModelRules.of(engine, problem), problem, Branching.inOrder(problem));
  }

  /** What a search in some order posts of some rules. */
  public static PostedRules of(List<ModelRule> asked, Problem problem, Branching order) {
    List<ModelRule> own = asked.stream().filter(rule -> !readsFromTheLeft(rule)).toList();
    if (order != Branching.inOrder(problem)) {
      return new PostedRules(own, List.of(), Set.of(), List.of());
    }
    Set<Pruning> prunings = EnumSet.allOf(Pruning.class);
    prunings.removeIf(pruning -> !has(asked, pruning.toString()));
    List<ModelRule> left = prunings.stream().map(ModelRules::fromTheLeft).toList();
    if (prunings.contains(Pruning.DIGITS_OWED) && !isCheapToPropagate(problem)) {
      return new PostedRules(
          left, List.of(), prunings, own.stream().filter(ModelRule::essential).toList());
    }
    List<ModelRule> waiting =
        has(own, RearrangementRules.DIGIT_COUNTS)
            ? own.stream().filter(RearrangementRules::isOfFreeSigma).toList()
            : List.of();
    return new PostedRules(
        Stream.concat(own.stream(), left.stream()).toList(), waiting, prunings, List.of());
  }

  private static boolean readsFromTheLeft(ModelRule rule) {
    return Stream.of(Pruning.values()).anyMatch(pruning -> pruning.toString().equals(rule.name()));
  }

  private static boolean has(List<ModelRule> rules, String name) {
    return rules.stream().anyMatch(rule -> rule.name().equals(name));
  }

  /**
   * Past base 36, with several multipliers or under a condition, propagating the essential rules as
   * well was measured to make least examples 1.2 to 2.5 times slower.
   */
  private static boolean isCheapToPropagate(Problem problem) {
    return problem.base() <= Numeral.LARGEST_LETTER_BASE
        && problem.length() <= Limits.POSITION_DIGITS
        && !problem.isJoint()
        && problem.excluded().isEmpty()
        && problem.conditions().isEmpty();
  }

  /** Whether the rule with this name is posted. */
  public boolean has(String name) {
    return has(rules, name);
  }
}
