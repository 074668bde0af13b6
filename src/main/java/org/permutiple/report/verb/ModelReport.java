package org.permutiple.report.verb;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.permutiple.math.BadInputException;
import org.permutiple.math.Ratio;
import org.permutiple.model.columns.Side;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.query.Query;
import org.permutiple.model.query.QueryCase;
import org.permutiple.report.JsonFields;
import org.permutiple.report.Phrases;
import org.permutiple.report.Report;
import org.permutiple.report.page.Json;
import org.permutiple.report.page.Page;
import org.permutiple.run.choose.Algorithms;
import org.permutiple.solve.choco.positions.ModelRule;
import org.permutiple.solve.choco.positions.ModelRules;
import org.permutiple.solve.choco.positions.PositionsModel;
import org.permutiple.solve.choco.positions.PostedRules;
import org.permutiple.solve.choco.positions.RearrangementRules;
import org.permutiple.solve.engine.EngineKind;
import org.permutiple.solve.engine.Goal;
import org.permutiple.solve.search.descent.Pruning;
import org.permutiple.support.notation.English;

/** The answer to {@code model}: the variables and the rules of a question. */
public final class ModelReport {
  private ModelReport() {}

  /** One array of variables, with the values that each starts with. */
  private record Variables(String name, int size, List<Integer> values, String meaning) {}

  /** A rule, and the engines that post it. */
  private record Listed(ModelRule rule, List<EngineKind> engines) {}

  /** One propagator of an engine that stands for several rules, and how it works. */
  private record Shared(EngineKind engine, List<String> rules, String how) {}

  /** Writes the model, or what one engine posts of it. */
  public static void write(Report report, Query question, Optional<EngineKind> engine) {
    QueryCase thisCase = question.oneFrame("model");
    if (question.isSweep() && question.puzzle().isEmpty()) {
      throw new BadInputException(
          "model needs one multiplier, or several with --together; give -n");
    }
    int length = thisCase.length().orElseThrow();
    Problem problem =
        thisCase.problems(length).stream()
            .findFirst()
            .orElseThrow(
                () ->
                    new BadInputException(
                        "the conditions contradict the length or the digits, so there is nothing to"
                            + " model"));
    Algorithms.require(engine.orElse(EngineKind.SIGMA), Goal.ROWS, problem);
    Map<EngineKind, PostedRules> posted = new LinkedHashMap<>();
    ModelRules.engines(problem).forEach(one -> posted.put(one, PostedRules.of(one, problem)));
    List<EngineKind> shown = engine.map(List::of).orElse(ModelRules.engines(problem));
    if (!posted.keySet().containsAll(shown)) {
      throw new BadInputException("these multipliers have too many columns for --engine descent");
    }
    List<Listed> rules = rules(posted, shown);
    List<Shared> shared =
        shown.stream()
            .flatMap(one -> shared(one, Objects.requireNonNull(posted.get(one))))
            .toList();
    List<Variables> variables = variables(problem, rules);
    if (report.format().isJson()) {
      json(
          JsonFields.subject(report.json().document(), thisCase)
              .put("engine", engine.orElse(EngineKind.SIGMA)),
          problem,
          variables,
          rules,
          shared);
    } else {
      page(
          report
              .page()
              .heading(1, "The model")
              .paragraph(Phrases.question(question, report.notation())),
          problem,
          variables,
          rules,
          shared);
      if (question.isSweep() || thisCase.sets().size() > 1) {
        report
            .page()
            .paragraph(
                "This is the model for the multiplier "
                    + Phrases.multipliers(problem.multipliers())
                    + ". Each other choice has one like it.");
      }
    }
  }

  private static List<Variables> variables(Problem problem, List<Listed> rules) {
    List<String> names = rules.stream().map(listed -> listed.rule.name()).toList();
    int length = problem.length();
    List<Integer> digits = IntStream.of(PositionsModel.digitsOf(problem)).boxed().toList();
    Side side = problem.frame().side();
    Map<String, String> meanings =
        Map.of("q", "the multiplicand's digit", "p", "the product's digit");
    String partner = side.partner("p", "q");
    List<Variables> all =
        new ArrayList<>(
            List.of(
                new Variables(
                    problem.frame().letter(),
                    length,
                    digits,
                    meanings.get(problem.frame().letter()) + " at position j")));
    for (Ratio n : problem.multipliers()) {
      String whose = problem.isJoint() ? "_" + n : "";
      all.add(
          new Variables(partner + whose, length, digits, meanings.get(partner) + " at position j"));
      all.add(
          new Variables(
              "c" + whose,
              length + 1,
              IntStream.range(1 - n.denominator().intValue(), n.numerator().intValue())
                  .boxed()
                  .toList(),
              "the carry into position j (Theorem 2); the first and the last are 0"));
      if (names.contains(RearrangementRules.PERMUTATION)) {
        all.add(
            new Variables(
                "sigma" + whose,
                length,
                IntStream.range(0, length).boxed().toList(),
                "where q[j] stands in the product"));
      }
    }
    if (names.contains(Pruning.DIGITS_OWED.toString())) {
      all.add(
          new Variables(
              "x",
              length,
              IntStream.range(0, problem.columns().count()).boxed().toList(),
              "which of the possible columns stands j places from the left (descent only)"));
    }
    return all;
  }

  /** Each rule that some of the engines shown post, as the first of them has it. */
  private static List<Listed> rules(Map<EngineKind, PostedRules> posted, List<EngineKind> shown) {
    Map<String, Listed> byName = new LinkedHashMap<>();
    for (EngineKind engine : shown) {
      for (ModelRule rule : Objects.requireNonNull(posted.get(engine)).rules()) {
        List<EngineKind> users =
            posted.entrySet().stream()
                .filter(entry -> entry.getValue().has(rule.name()))
                .map(Map.Entry::getKey)
                .toList();
        byName.putIfAbsent(rule.name(), new Listed(rule, users));
      }
    }
    return List.copyOf(byName.values());
  }

  private static Stream<Shared> shared(EngineKind engine, PostedRules posted) {
    List<String> left = posted.fromTheLeft().stream().map(Pruning::toString).toList();
    List<String> absorbed = posted.absorbed().stream().map(ModelRule::name).toList();
    return Stream.of(
            new Shared(
                engine,
                posted.waiting().stream().map(ModelRule::name).toList(),
                "It waits until the digits are fixed."),
            new Shared(
                engine,
                Stream.concat(left.stream(), absorbed.stream()).toList(),
                "It reads the columns from the left"
                    + (absorbed.isEmpty()
                        ? "."
                        : ", and tests the essential rules on the way, so they are not posted.")))
        .filter(one -> one.rules.size() > 1);
  }

  private static void json(
      Json json,
      Problem problem,
      List<Variables> variables,
      List<Listed> rules,
      List<Shared> shared) {
    json.put("status", "complete").array("variables");
    for (Variables array : variables) {
      for (int j = 0; j < array.size; j++) {
        boolean isOuterCarry = array.name.startsWith("c") && (j == 0 || j == array.size - 1);
        json.open()
            .put("name", array.name + "[" + j + "]")
            .put("domain", isOuterCarry ? "0" : English.ranges(array.values))
            .end();
      }
    }
    json.end().array("rules");
    for (Listed listed : rules) {
      json.open()
          .put("name", listed.rule.name())
          .put("text", listed.rule.text())
          .put("source", listed.rule.source())
          .put("essential", listed.rule.essential())
          .put("engines", listed.engines)
          .end();
    }
    json.end().array("shared_propagators");
    shared.forEach(one -> json.open().put("engine", one.engine).put("rules", one.rules).end());
    json.end().end();
  }

  private static void page(
      Page page,
      Problem problem,
      List<Variables> variables,
      List<Listed> rules,
      List<Shared> shared) {
    String multiplier = problem.multipliers().stream().allMatch(Ratio::isWhole) ? "n" : "n/d";
    page.paragraph(
        "The base is b = "
            + problem.base()
            + ", and the multiplier is "
            + multiplier
            + " = "
            + English.joined(problem.multipliers(), " or ")
            + ". Position 0 is the units.");
    page.heading(2, "Variables").table(List.of("variable", "j", "values", "meaning"));
    variables.forEach(
        array ->
            page.row(
                List.of(
                    array.name + "[j]",
                    "0.." + (array.size - 1),
                    English.ranges(array.values),
                    array.meaning)));
    page.heading(2, "Rules").table(List.of("rule", "essential", "engines", "from", "says"));
    for (Listed listed : rules) {
      ModelRule rule = listed.rule;
      String engines =
          listed.engines.equals(ModelRules.ENGINES) ? "all" : English.joined(listed.engines, ", ");
      page.row(
          List.of(
              rule.name(), rule.essential() ? "yes" : "no", engines, rule.source(), rule.text()));
    }
    page.paragraph(
        "The essential rules state the question. The others follow from those, and only speed the"
            + " search; compare --drop shows by how much.");
    for (Shared one : shared) {
      page.paragraph(
          "In the engine "
              + one.engine
              + ", one propagator stands for "
              + English.all(one.rules)
              + ". "
              + one.how);
    }
  }
}
