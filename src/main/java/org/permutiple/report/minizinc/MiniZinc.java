package org.permutiple.report.minizinc;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.permutiple.math.Numeral;
import org.permutiple.model.columns.Side;
import org.permutiple.model.condition.Condition;
import org.permutiple.model.condition.Conditions;
import org.permutiple.model.condition.choco.MiniZincText;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.query.Query;
import org.permutiple.model.query.QueryCase;
import org.permutiple.report.Phrases;
import org.permutiple.solve.choco.positions.ModelRule;
import org.permutiple.solve.choco.positions.ModelRules;
import org.permutiple.solve.choco.positions.RearrangementRules;
import org.permutiple.solve.engine.EngineKind;

/**
 * A question of one base and length as a MiniZinc model, with the rules of the engine {@code
 * sigma}. It prints its solutions as {@code list --format plain} does, so {@code check} reads them.
 * The user's words stand only in comments of one line, and it keeps every sum within 32 bits.
 */
public final class MiniZinc {
  private static final List<String> GLOBALS = List.of("all_different", "global_cardinality");

  private static final String HEADING =
      """
      %% Permutiples: product = multiplier * multiplicand, where the two have the same digits.
      %% %s
      %% q is the multiplicand, p the product and c the carries; position 0 is the units digit.

      %sint: b = %s;
      int: L = %s;
      set of int: POSITION = 0..L - 1;
      set of int: DIGIT = 0..b - 1;
      """;

  private final StringBuilder text = new StringBuilder();
  private final Query question;
  private final Problem problem;
  private final MiniZincText parts;

  private MiniZinc(Query question, Problem problem) {
    this.question = question;
    this.problem = problem;
    parts = new MiniZincText(problem.frame(), problem.multipliers());
  }

  /** The model. Its solutions are the rows of {@code list}, each once. */
  public static String of(Query question) {
    QueryCase thisCase = question.oneFrame("export");
    int base = thisCase.base();
    int length = thisCase.length().orElseThrow();
    Optional<Problem> stated = thisCase.whole(length);
    Problem problem =
        stated
            .orElseGet(() -> thisCase.unconditioned(length))
            .with(question.multipliers(base), List.of());
    MiniZinc model = new MiniZinc(question, problem);
    if (question.isJoint()) {
      model.text.append(SeveralMultipliers.declarations(problem, model.parts));
    } else {
      model.variables();
    }
    for (ModelRule rule : model.rules()) {
      String why = rule.name() + ": " + Phrases.ascii(rule.text());
      model.constraint(why, rule.miniZinc().apply(model.parts));
    }
    if (stated.isEmpty()) {
      model.constraint("The conditions contradict the length or the digits.", "false");
    }
    model.search();
    model.output();
    return model.heading() + model.text;
  }

  private void add(String line) {
    text.append(line).append('\n');
  }

  private void constraint(String why, String constraint) {
    if (!constraint.isEmpty()) {
      add("\n% " + why + "\n" + parts.takeDeclarations() + "constraint " + constraint + ";");
    }
  }

  /** With several multipliers at once, only what the subject must meet is certain to hold. */
  private List<ModelRule> rules() {
    if (!question.isJoint()) {
      return ModelRules.of(EngineKind.SIGMA, problem);
    }
    List<ModelRule> rules = new ArrayList<>(ModelRules.of(EngineKind.SIGMA, problem));
    rules.removeIf(rule -> !rule.name().equals(RearrangementRules.GIVEN_DIGITS));
    problem
        .conditions()
        .keeping(Condition::readsSubjectOnly)
        .forEach(condition -> rules.add(ModelRules.of(condition)));
    return rules;
  }

  private String heading() {
    Query bare = question.with(question.leadingZeros(), Conditions.NONE);
    String includes =
        GLOBALS.stream()
            .filter(name -> text.indexOf(name + "(") >= 0)
            .map(name -> "include \"" + name + ".mzn\";\n")
            .collect(Collectors.joining());
    return HEADING.formatted(
        Phrases.ascii(Phrases.question(bare)), includes, problem.base(), problem.length());
  }

  private void variables() {
    boolean whole = question.multipliers().areWhole();
    String carries;
    if (problem.isJoint()) {
      text.append(SeveralMultipliers.multipliers(problem));
      add("var MULTIPLIERS: m;\nvar int: n = numerator[m];");
      text.append(whole ? "" : "var int: d = denominator[m];\n");
      carries = (whole ? "0" : "1 - max(denominator)") + "..max(numerator) - 1";
    } else {
      add("int: n = " + problem.ratio().numerator() + ";");
      text.append(whole ? "" : "int: d = " + problem.ratio().denominator() + ";\n");
      carries = (whole ? "0" : "1 - d") + "..n - 1";
    }
    add("\narray[POSITION] of var DIGIT: q;\narray[POSITION] of var DIGIT: p;");
    add("array[0..L] of var " + carries + ": c;\nconstraint c[0] = 0 /\\ c[L] = 0;");
  }

  private void search() {
    boolean productIsLarger =
        problem.multipliers().stream().allMatch(n -> n.numerator().compareTo(n.denominator()) > 0);
    String searched = question.isJoint() || !productIsLarger ? problem.frame().letter() : "p";
    String leadingFirst = "[" + searched + "[L - 1 - j] | j in POSITION]";
    add("\nsolve :: int_search(" + leadingFirst + ", input_order, indomain_min) satisfy;\n");
  }

  private void output() {
    add("function string: numeral(array[int] of int: x) = " + spelling() + ";");
    if (!question.isJoint() && !problem.isJoint()) {
      add("output [" + equation("p", '"' + problem.ratio().toString() + '"', "q") + ", \"\\n\"];");
      return;
    }
    List<String> written = problem.multipliers().stream().map(n -> "\"" + n + "\"").toList();
    add("array[MULTIPLIERS] of string: written = " + written + ";");
    if (!question.isJoint()) {
      add("output [" + equation("p", "written[fix(m)]", "q") + ", \"\\n\"];");
      return;
    }
    String partner = "[partner[m, j] | j in POSITION]";
    Side side = question.side();
    add(
        "output [join(\"; \", ["
            + equation(side.subject("p", partner), "written[m]", side.partner("q", partner))
            + "\n  | m in MULTIPLIERS where fix(working[m])]), \"\\n\"];");
  }

  private static String equation(String product, String multiplier, String multiplicand) {
    return "numeral(fix(%s)) ++ \" = \" ++ %s ++ \" * \" ++ numeral(fix(%s))"
        .formatted(product, multiplier, multiplicand);
  }

  /** The digits x, which are given by position, as {@link Numeral#toString} writes them. */
  private String spelling() {
    int base = problem.base();
    String each = " | digit in reverse(array1d(x))]";
    if (base > Numeral.LARGEST_LETTER_BASE) {
      return "\"(\" ++ join(\",\", [show(digit)" + each + ") ++ \")_{" + base + "}\"";
    }
    List<String> symbols =
        IntStream.range(0, base)
            .mapToObj(digit -> "\"" + Character.toUpperCase(Character.forDigit(digit, base)) + "\"")
            .toList();
    String mark = base == 10 ? "" : " ++ \"_" + base + "\"";
    return "concat([" + symbols + "[digit + 1]" + each + ")" + mark;
  }
}
