package org.permutiple.run.compare;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.permutiple.math.BadInputException;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.query.Query;
import org.permutiple.model.query.QueryCase;
import org.permutiple.model.verify.Verifier;
import org.permutiple.question.Outcome;
import org.permutiple.question.Settings;
import org.permutiple.question.StoppedException;
import org.permutiple.run.choose.Algorithms;
import org.permutiple.run.state.GivenLengths;
import org.permutiple.run.state.Run;
import org.permutiple.solve.choco.ChocoSearch;
import org.permutiple.solve.choco.positions.Branching;
import org.permutiple.solve.choco.positions.ModelRule;
import org.permutiple.solve.choco.positions.ModelRules;
import org.permutiple.solve.choco.positions.PositionsModel;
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
   * engine that has it.
   */
  public static List<ModelVariant> of(Query query, List<String> searches, List<String> drops) {
    if (searches.isEmpty() && drops.isEmpty()) {
      return List.of();
    }
    List<Branching> orders =
        searches.isEmpty()
            ? List.of(Branching.INPUT)
            : searches.stream().map(Branching::named).toList();
    Map<String, EngineKind> owners = spareRules(query, drops);
    List<ModelVariant> variants = new ArrayList<>();
    for (EngineKind engine : ModelRules.ENGINES) {
      List<String> own = drops.stream().filter(name -> owners.get(name) == engine).toList();
      if (!own.isEmpty() || (drops.isEmpty() && engine == EngineKind.SIGMA)) {
        orders.forEach(order -> variants.add(new ModelVariant(engine, order, Optional.empty())));
        own.forEach(
            name ->
                orders.forEach(
                    order -> variants.add(new ModelVariant(engine, order, Optional.of(name)))));
      }
    }
    return variants;
  }

  /** The first engine of each rule that is not essential. It refuses to drop any other. */
  private static Map<String, EngineKind> spareRules(Query query, List<String> drops) {
    Map<String, EngineKind> spare = new LinkedHashMap<>();
    Set<String> known = new HashSet<>();
    for (QueryCase thisCase : query.cases()) {
      for (Problem problem : GivenLengths.of(thisCase).problems().toList()) {
        Algorithms.require(EngineKind.SIGMA, Goal.COUNT, problem);
        for (EngineKind engine : ModelRules.engines(problem)) {
          ModelRules.of(engine, problem).stream()
              .filter(rule -> known.add(rule.name()) && !rule.essential())
              .forEach(rule -> spare.put(rule.name(), engine));
        }
      }
    }
    for (String name : drops) {
      if (!spare.containsKey(name)) {
        String why =
            known.contains(name)
                ? "the rule " + name + " is essential: it is part of the question"
                : "this model has no rule " + Text.quoted(name);
        throw new BadInputException(
            "--drop: "
                + why
                + "; "
                + (spare.isEmpty() ? "none can be dropped" : "choose from " + spare.keySet()));
      }
    }
    return spare;
  }

  /** Counts a case by this model. Each solution is verified. */
  Comparison.Trial trial(QueryCase subject, Settings settings) {
    try (Run run = Run.inOnePiece(settings)) {
      Outcome outcome;
      try {
        outcome =
            run.guarded(
                () ->
                    new Outcome.Counted(
                        BigInteger.valueOf(
                            GivenLengths.of(subject)
                                .problems()
                                .mapToLong(problem -> count(problem, run.effort()))
                                .sum())));
      } catch (StoppedException e) {
        if (settings.watcher().isCancelled()) {
          throw e;
        }
        outcome = new Outcome.Stopped(e.cause());
      }
      SearchBudget spent = run.effort();
      return new Comparison.Trial(
          engine.toString(),
          Optional.of(this),
          Optional.of(outcome),
          "",
          spent.nodes(),
          spent.deadEnds(),
          spent.elapsed());
    }
  }

  private long count(Problem problem, SearchBudget effort) {
    List<ModelRule> rules =
        ModelRules.of(engine, problem).stream()
            .filter(rule -> !dropped.equals(Optional.of(rule.name())))
            .toList();
    Verifier verifier = Verifier.of(problem);
    long count = 0;
    for (Iterator<int[]> rows =
            new ChocoSearch<>(
                PositionsModel.searched(problem, rules, search, effort), Part.WHOLE, effort);
        rows.hasNext();
        count++) {
      verifier.confirm(rows.next());
    }
    return count;
  }
}
