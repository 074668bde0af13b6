package org.permutiple.report.verb;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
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

  /** Writes the model, or the part of it that one engine uses. */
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
    List<ModelRule> rules =
        engine.map(one -> ModelRules.of(one, problem)).orElseGet(() -> ModelRules.all(problem));
    List<Variables> variables = variables(problem, rules);
    if (report.format().isJson()) {
      json(
          JsonFields.subject(report.json().document(), thisCase)
              .put("engine", engine.orElse(EngineKind.SIGMA)),
          problem,
          variables,
          rules);
    } else {
      page(
          report
              .page()
              .heading(1, "The model")
              .paragraph(Phrases.question(question, report.notation())),
          problem,
          variables,
          rules);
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

  private static List<Variables> variables(Problem problem, List<ModelRule> rules) {
    List<String> names = rules.stream().map(ModelRule::name).toList();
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

  /** The engines that use a rule. */
  private static List<EngineKind> users(ModelRule rule, Problem problem) {
    return ModelRules.engines(problem).stream()
        .filter(
            engine ->
                ModelRules.of(engine, problem).stream()
                    .anyMatch(own -> own.name().equals(rule.name())))
        .toList();
  }

  private static void json(
      Json json, Problem problem, List<Variables> variables, List<ModelRule> rules) {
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
    rules.forEach(
        rule ->
            json.open()
                .put("name", rule.name())
                .put("text", rule.text())
                .put("source", rule.source())
                .put("essential", rule.essential())
                .put("engines", users(rule, problem))
                .end());
    json.end().end();
  }

  private static void page(
      Page page, Problem problem, List<Variables> variables, List<ModelRule> rules) {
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
    rules.forEach(
        rule ->
            page.row(
                List.of(
                    rule.name(),
                    rule.essential() ? "yes" : "no",
                    engines(users(rule, problem)),
                    rule.source(),
                    rule.text())));
    page.paragraph(
        "The essential rules state the question. The others follow from those, and only speed the"
            + " search; compare --drop shows by how much.");
  }

  private static String engines(List<EngineKind> users) {
    return users.equals(ModelRules.ENGINES) ? "all" : English.joined(users, ", ");
  }
}
