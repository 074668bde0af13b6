package org.permutiple.run.compare;

import java.math.BigInteger;
import java.util.ArrayList;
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
import org.permutiple.question.Settings;
import org.permutiple.question.StoppedException;
import org.permutiple.run.choose.Algorithms;
import org.permutiple.run.lengths.GivenLengths;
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
 * The model of the engine {@code sigma}, with one thing changed.
 *
 * @param search how it branches
 * @param dropped the name of a rule that it does without
 */
public record ModelVariant(Branching search, Optional<String> dropped) {
  /**
   * Each search with all the rules, and without each dropped rule. It refuses a rule that the
   * question's model lacks or needs.
   */
  public static List<ModelVariant> of(Query query, List<String> searches, List<String> drops) {
    if (searches.isEmpty() && drops.isEmpty()) {
      return List.of();
    }
    List<Branching> orders =
        searches.isEmpty()
            ? List.of(Branching.INPUT)
            : searches.stream().map(Branching::named).toList();
    List<ModelVariant> variants = new ArrayList<>();
    orders.forEach(order -> variants.add(new ModelVariant(order, Optional.empty())));
    Map<String, Boolean> essential = new LinkedHashMap<>();
    for (QueryCase thisCase : query.cases()) {
      GivenLengths.of(thisCase)
          .problems()
          .forEach(
              problem -> {
                Algorithms.require(EngineKind.SIGMA, Goal.COUNT, problem);
                ModelRules.sigma(problem)
                    .forEach(rule -> essential.put(rule.name(), rule.essential()));
              });
    }
    List<String> spare =
        essential.keySet().stream()
            .filter(name -> Boolean.FALSE.equals(essential.get(name)))
            .toList();
    for (String name : drops) {
      if (!spare.contains(name)) {
        String why =
            essential.containsKey(name)
                ? "the rule " + name + " is essential: without it the count would be wrong"
                : "this model has no rule " + Text.quoted(name);
        throw new BadInputException(
            "--drop: "
                + why
                + "; "
                + (spare.isEmpty() ? "none can be dropped" : "choose from " + spare));
      }
      orders.forEach(order -> variants.add(new ModelVariant(order, Optional.of(name))));
    }
    return variants;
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
          EngineKind.SIGMA.toString(),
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
        ModelRules.sigma(problem).stream()
            .filter(rule -> !dropped.equals(Optional.of(rule.name())))
            .toList();
    Verifier verifier = Verifier.of(problem);
    long count = 0;
    for (Iterator<int[]> rows =
            new ChocoSearch<>(
                new PositionsModel(problem, rules, search, effort), Part.WHOLE, effort);
        rows.hasNext();
        count++) {
      verifier.confirm(rows.next());
    }
    return count;
  }
}
