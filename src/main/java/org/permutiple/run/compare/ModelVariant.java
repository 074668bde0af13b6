package org.permutiple.run.compare;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.permutiple.math.BadInputException;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.query.Query;
import org.permutiple.model.query.QueryCase;
import org.permutiple.model.verify.Verifier;
import org.permutiple.question.Outcome;
import org.permutiple.run.choose.Algorithms;
import org.permutiple.run.state.Lengths;
import org.permutiple.solve.choco.ChocoSearch;
import org.permutiple.solve.choco.positions.Branching;
import org.permutiple.solve.choco.positions.ModelRule;
import org.permutiple.solve.choco.positions.ModelRules;
import org.permutiple.solve.choco.positions.PositionsModel;
import org.permutiple.solve.choco.positions.PostedRules;
import org.permutiple.solve.engine.EngineKind;
import org.permutiple.solve.engine.Goal;
import org.permutiple.solve.engine.Part;
import org.permutiple.solve.engine.SearchBudget;
import org.permutiple.support.notation.Text;

/**
 * The model of an engine, with one thing changed.
 *
 * @param engine whose rules it has
 * @param search how it branches
 * @param dropped the name of a rule that it does without
 */
public record ModelVariant(EngineKind engine, Branching search, Optional<String> dropped) {
  /**
   * Each search with all the rules, and without each dropped rule. A rule is dropped from the first
   * engine that posts it.
   *
   * @param named the engines that were asked for; those that search the model are varied
   */
  public static List<ModelVariant> of(
      Query query, List<String> named, List<String> searches, List<String> drops) {
    if (searches.isEmpty() && drops.isEmpty()) {
      return List.of();
    }
    List<Branching> orders =
        searches.isEmpty()
            ? List.of(Branching.INPUT)
            : searches.stream().map(Branching::named).toList();
    List<EngineKind> asked =
        ModelRules.ENGINES.stream().filter(engine -> named.contains(engine.toString())).toList();
    Map<String, EngineKind> owners =
        spareRules(query, asked.isEmpty() ? ModelRules.ENGINES : asked, orders, drops);
    List<ModelVariant> variants = new ArrayList<>();
    for (EngineKind engine : ModelRules.ENGINES) {
      List<String> own = drops.stream().filter(name -> owners.get(name) == engine).toList();
      boolean isUsual = asked.isEmpty() && drops.isEmpty() && engine == EngineKind.SIGMA;
      if (!own.isEmpty() || asked.contains(engine) || isUsual) {
        orders.forEach(order -> variants.add(new ModelVariant(engine, order, Optional.empty())));
        for (String name : own) {
          orders.forEach(order -> variants.add(new ModelVariant(engine, order, Optional.of(name))));
        }
      }
    }
    return variants;
  }

  /**
   * The first engine of each rule that is not essential, and that one of the searches posts. It
   * refuses to drop any other.
   */
  private static Map<String, EngineKind> spareRules(
      Query query, List<EngineKind> engines, List<Branching> orders, List<String> drops) {
    Map<String, EngineKind> spare = new LinkedHashMap<>();
    Map<String, String> obstacles = new HashMap<>();
    for (QueryCase thisCase : query.cases()) {
      for (Problem problem : Lengths.everyProblem(thisCase).toList()) {
        Algorithms.require(EngineKind.SIGMA, Goal.COUNT, problem);
        for (EngineKind engine :
            ModelRules.engines(problem).stream().filter(engines::contains).toList()) {
          for (ModelRule rule : ModelRules.of(engine, problem)) {
            obstacles.putIfAbsent(
                rule.name(),
                rule.essential()
                    ? "the rule " + rule.name() + " is essential: it is part of the question"
                    : unposted(rule.name()));
            if (!rule.essential()
                && orders.stream().anyMatch(order -> posts(engine, order, problem, rule.name()))) {
              spare.putIfAbsent(rule.name(), engine);
            }
          }
        }
      }
    }
    for (String name : drops) {
      if (!spare.containsKey(name)) {

        throw new BadInputException(
            "--drop: "
                + obstacles.getOrDefault(name, "this model has no rule " + Text.quoted(name))
                + "; "
                + (spare.isEmpty() ? "none can be dropped" : "choose from " + spare.keySet()));
      }
    }
    return spare;
  }

  private static boolean posts(EngineKind engine, Branching order, Problem problem, String rule) {
    return PostedRules.of(ModelRules.of(engine, problem), problem, order).has(rule);
  }

  private static String unposted(String rule) {
    return "this search does not use the rule " + rule + " here";
  }

  /** Why it does not take a case: its search would not have used the dropped rule. */
  Optional<String> refusal(QueryCase subject) {
    return dropped
        .filter(
            rule ->
                Lengths.everyProblem(subject).noneMatch(one -> posts(engine, search, one, rule)))
        .map(ModelVariant::unposted);
  }

  /** Counts a case by this model. Each solution is verified. */
  Outcome count(QueryCase subject, SearchBudget effort) {
    long count = 0;
    for (Problem problem : Lengths.everyProblem(subject).toList()) {
      List<ModelRule> rules =
          ModelRules.of(engine, problem).stream()
              .filter(rule -> !dropped.equals(Optional.of(rule.name())))
              .toList();
      Verifier verifier = Verifier.of(problem);
      Iterator<int[]> rows =
          new ChocoSearch<>(
              PositionsModel.searched(problem, rules, search, effort), Part.WHOLE, effort);
      for (; rows.hasNext(); count++) {
        verifier.confirm(rows.next());
      }
    }
    return new Outcome.Counted(BigInteger.valueOf(count));
  }

  /** The variant as it is asked for. */
  @Override
  public String toString() {
    return engine + " --search " + search + dropped.map(rule -> " --drop " + rule).orElse("");
  }
}
