package org.permutiple.report.verb;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.permutiple.math.BadInputException;
import org.permutiple.math.Ratio;
import org.permutiple.model.columns.Side;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.query.Query;
import org.permutiple.model.query.QueryCase;
import org.permutiple.report.AnswerFields;
import org.permutiple.report.Phrases;
import org.permutiple.report.Report;
import org.permutiple.report.page.Fields;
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

/** The answer to {@code model}: the variables of a question, and the rules that engines post. */
public final class ModelReport {
  /** One array of variables, with the values that each starts with. */
  private record Variables(
      String name, int size, String values, String meaning, boolean endsAreZero) {
    Stream<Fields> each() {
      IntFunction<String> domain = j -> endsAreZero && (j == 0 || j == size - 1) ? "0" : values;
      return IntStream.range(0, size)
          .mapToObj(j -> Fields.of("name", name + "[" + j + "]").put("domain", domain.apply(j)));
    }
  }

  /** One propagator of an engine that stands for several rules, and how it works. */
  private record Shared(EngineKind engine, List<String> rules, String how) {}

  private final Problem problem;
  private final Map<EngineKind, PostedRules> posted = new LinkedHashMap<>();

  /** By name, each rule of the engines that are shown, as the first of them has it. */
  private final Map<String, ModelRule> rules = new LinkedHashMap<>();

  private final List<Shared> shared = new ArrayList<>();

  private ModelReport(Problem problem, Optional<EngineKind> only) {
    this.problem = problem;
    for (EngineKind engine : ModelRules.engines(problem)) {
      PostedRules own = PostedRules.of(engine, problem);
      posted.put(engine, own);
      if (only.orElse(engine) == engine) {
        own.rules().forEach(rule -> rules.putIfAbsent(rule.name(), rule));
        share(engine, own);
      }
    }
    shared.removeIf(one -> one.rules.size() < 2);
  }

  /** Writes the model, or what one engine posts of it. */
  public static void write(Report report, Query question, Optional<EngineKind> engine) {
    QueryCase thisCase = question.oneFrame("model");
    if (question.isSweep() && question.puzzle().isEmpty()) {
      throw new BadInputException(
          "model needs one multiplier, or several with --together; give -n");
    }
    List<Problem> problems = thisCase.problems(thisCase.length().orElseThrow());
    if (problems.isEmpty()) {
      throw new BadInputException(
          "the conditions contradict the length or the digits, so there is nothing to model");
    }
    Problem problem = problems.get(0);
    Algorithms.require(engine.orElse(EngineKind.SIGMA), Goal.ROWS, problem);
    ModelReport model = new ModelReport(problem, engine);
    report.write(
        () ->
            AnswerFields.subject(thisCase)
                .put("engine", engine.orElse(EngineKind.SIGMA))
                .with(model.fields()),
        page -> {
          page.heading(1, "The model").paragraph(Phrases.question(question, report.notation()));
          model.showVariables(page);
          model.showRules(page);
          if (question.isSweep() || problems.size() > 1) {
            page.paragraph(
                "This is the model for the multiplier "
                    + Phrases.multipliers(problem.multipliers())
                    + ". Each other choice has one like it.");
          }
        });
  }

  private void share(EngineKind engine, PostedRules own) {
    List<String> waiting = own.waiting().stream().map(ModelRule::name).toList();
    shared.add(new Shared(engine, waiting, "It waits until the digits are fixed."));
    List<String> left = new ArrayList<>();
    own.fromTheLeft().forEach(pruning -> left.add(pruning.toString()));
    own.absorbed().forEach(rule -> left.add(rule.name()));
    String tests = ", and tests the essential rules on the way, so those are not posted.";
    String how = "It reads the columns from the left" + (own.absorbed().isEmpty() ? "." : tests);
    shared.add(new Shared(engine, left, how));
  }

  private List<Variables> variables() {
    int length = problem.length();
    String digits = English.ranges(IntStream.of(PositionsModel.digitsOf(problem)).boxed().toList());
    Side side = problem.frame().side();
    String ofP = "the product's digit at position j";
    String ofQ = "the multiplicand's digit at position j";
    List<Variables> all = new ArrayList<>();
    all.add(new Variables(side.subject("p", "q"), length, digits, side.subject(ofP, ofQ), false));
    for (Ratio n : problem.multipliers()) {
      String whose = problem.isJoint() ? "_" + n : "";
      String partner = side.partner("p", "q") + whose;
      all.add(new Variables(partner, length, digits, side.partner(ofP, ofQ), false));
      String carries = range(1 - n.denominator().intValue(), n.numerator().intValue());
      String ofC = "the carry into position j (Theorem 2); the first and the last are 0";
      all.add(new Variables("c" + whose, length + 1, carries, ofC, true));
      if (rules.containsKey(RearrangementRules.PERMUTATION)) {
        String ofSigma = "where q[j] stands in the product";
        all.add(new Variables("sigma" + whose, length, range(0, length), ofSigma, false));
      }
    }
    if (rules.containsKey(Pruning.DIGITS_OWED.toString())) {
      String ofX = "which of the possible columns stands j places from the left (descent only)";
      all.add(new Variables("x", length, range(0, problem.columns().count()), ofX, false));
    }
    return all;
  }

  private static String range(int first, int end) {
    return English.ranges(IntStream.range(first, end).boxed().toList());
  }

  /** The engines that post a rule. */
  private List<EngineKind> users(ModelRule rule) {
    return posted.entrySet().stream()
        .filter(entry -> entry.getValue().has(rule.name()))
        .map(Map.Entry::getKey)
        .toList();
  }

  private Fields fields() {
    return Fields.of("status", "complete")
        .put("variables", variables().stream().flatMap(Variables::each).toList())
        .put("rules", rules.values().stream().map(this::fields).toList())
        .put(
            "shared_propagators",
            shared.stream()
                .map(one -> Fields.of("engine", one.engine).put("rules", one.rules))
                .toList());
  }

  private Fields fields(ModelRule rule) {
    return Fields.of("name", rule.name())
        .put("text", rule.text())
        .put("source", rule.source())
        .put("essential", rule.essential())
        .put("engines", users(rule));
  }

  private void showVariables(Page page) {
    page.paragraph(
        "The base is b = "
            + problem.base()
            + ", and the multiplier is "
            + (problem.tried().areWhole() ? "n = " : "n/d = ")
            + English.joined(problem.multipliers(), " or ")
            + ". Position 0 is the units.");
    page.heading(2, "Variables").table("variable", "j", "values", "meaning");
    for (Variables array : variables()) {
      page.row(array.name + "[j]", "0.." + (array.size - 1), array.values, array.meaning);
    }
  }

  private void showRules(Page page) {
    page.heading(2, "Rules").table("rule", "essential", "engines", "from", "says");
    for (ModelRule rule : rules.values()) {
      List<EngineKind> users = users(rule);
      page.row(
          rule.name(),
          rule.essential() ? "yes" : "no",
          users.equals(ModelRules.ENGINES) ? "all" : English.joined(users, ", "),
          rule.source(),
          rule.text());
    }
    page.paragraph(
        "The essential rules state the question. The others follow from those, and only speed the"
            + " search; compare --drop shows by how much.");
    for (Shared one : shared) {
      page.paragraph(
          "In the engine %s, one propagator stands for %s. %s"
              .formatted(one.engine, English.all(one.rules), one.how));
    }
  }
}
