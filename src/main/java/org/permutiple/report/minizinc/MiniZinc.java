package org.permutiple.report.minizinc;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.permutiple.math.BadInputException;
import org.permutiple.math.Column;
import org.permutiple.math.Ratio;
import org.permutiple.model.columns.Side;
import org.permutiple.model.condition.Condition;
import org.permutiple.model.condition.Conditions;
import org.permutiple.model.condition.Frame;
import org.permutiple.model.condition.choco.MiniZincText;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.query.Query;
import org.permutiple.model.query.QueryCase;
import org.permutiple.report.Phrases;

/**
 * A question of one base and length as a MiniZinc model. It includes no library, holds no text of
 * the user's, and keeps every sum within 32 bits.
 */
public final class MiniZinc {
  private static final int LARGEST_COUNTED_BASE = 64;

  private static final String ONE_MULTIPLIER =
      """
      var MULTIPLIERS: m;
      var int: a = numerator[m];
      var int: d = denominator[m];
      array[POSITION] of var DIGIT: PARTNER;
      array[0..L] of var 1 - max(denominator)..max(numerator) - 1: c;

      % Theorem 1 at every position, for the multiplier a/d. Nothing is carried in or out.
      constraint forall(j in POSITION)(b * c[j + 1] - c[j] = a * q[j] - d * p[j]);
      constraint c[0] = 0 /\\ c[L] = 0;
      constraint works(p, q, c, a);
      """;

  private static final String SEVERAL_MULTIPLIERS =
      """
      % For each multiplier the subject is multiplied by UP, with carries u and digits v, and then
      % divided by DOWN, with remainders r. That always has a result, whether it works or not.
      array[MULTIPLIERS, POSITION] of var DIGIT: v;
      array[MULTIPLIERS, POSITION] of var DIGIT: partner;
      array[MULTIPLIERS, 0..L] of var 0..max(UP) - 1: u;
      array[MULTIPLIERS, 0..L] of var 0..max(DOWN) - 1: r;
      constraint forall(m in MULTIPLIERS)(u[m, 0] = 0 /\\ r[m, L] = u[m, L] mod DOWN[m] /\\ forall(j in POSITION)(
        UP[m] * SUBJECT[j] + u[m, j] = b * u[m, j + 1] + v[m, j] /\\
        b * r[m, j + 1] + v[m, j] = DOWN[m] * partner[m, j] + r[m, j] /\\ r[m, j] < DOWN[m]));

      array[MULTIPLIERS] of var bool: working;
      constraint forall(m in MULTIPLIERS)(working[m] <-> (u[m, L] < DOWN[m] /\\ r[m, 0] = 0 /\\ let {
        array[POSITION] of var DIGIT: PARTNER = array1d(POSITION, [partner[m, j] | j in POSITION])
      } in works(p, q, array1d(0..L, [SIGN(u[m, j] - r[m, j]) | j in 0..L]), numerator[m])));
      """;

  private final StringBuilder text = new StringBuilder();
  private final Query question;
  private final Problem problem;
  private final MiniZincText parts;

  private MiniZinc(Query question, Problem problem) {
    this.question = question;
    this.problem = problem;
    parts = new MiniZincText(problem.frame(), question.multipliers(problem.base()));
  }

  /** The model. Its solutions are the rows of {@code list}, each once. */
  public static String of(Query question) {
    QueryCase thisCase = question.first();
    if (question.bases().size() > 1
        || question.lengths().size() > 1
        || thisCase.length().isEmpty()) {
      throw new BadInputException(
          "export needs one base and one length; give --length, --digits or --pandigital, and no"
              + " range");
    }
    if (question.triesEvery()) {
      throw new BadInputException(
          "export cannot go with --any-multiplier unless -n names the multipliers");
    }
    question.requireNoClassFacts();
    int length = thisCase.length().getAsInt();
    Optional<Problem> frame = thisCase.whole(length);
    Frame bare = new Frame(thisCase.base(), length, question.side(), question.leadingZeros());
    MiniZinc model =
        new MiniZinc(
            question,
            frame.orElse(
                new Problem(
                    bare,
                    thisCase.tried(),
                    List.of(),
                    question.quorum(),
                    null,
                    null,
                    Conditions.NONE,
                    false)));
    model.heading();
    model.works();
    model.multiplication();
    if (frame.isEmpty()) {
      model.constraint("The conditions contradict the length or the digits.", "false");
    }
    model.subject();
    model.search();
    return model.text.toString();
  }

  private void add(String line) {
    text.append(line).append('\n');
  }

  private void constraint(String why, String constraint) {
    add("\n% " + why + "\n" + parts.takeDeclarations() + "constraint " + constraint + ";");
  }

  private void heading() {
    add("% Permutiples: product = multiplier * multiplicand, where the two have the same digits.");
    add(
        "% "
            + Phrases.ascii(
                Phrases.question(question.with(question.leadingZeros(), Conditions.NONE))));
    add(
        "% q is the multiplicand, p the product and c the carries; position 0 is the units"
            + " digit.\n");
    add(
        "int: b = "
            + problem.base()
            + ";\nint: L = "
            + problem.length()
            + ";\nset of int: POSITION = 0..L - 1;\nset of int: DIGIT = 0..b - 1;");
    add("set of int: MULTIPLIERS = 1.." + parts.multipliers().size() + ";");
    add(
        "array[MULTIPLIERS] of int: numerator = "
            + parts.multipliers().stream().map(Ratio::numerator).toList()
            + ";");
    add(
        "array[MULTIPLIERS] of int: denominator = "
            + parts.multipliers().stream().map(Ratio::denominator).toList()
            + ";");
    add("\narray[POSITION] of var DIGIT: " + problem.frame().letter() + ";\n");
  }

  /** What each multiplier's equation must meet. */
  private void works() {
    List<String> tests = new ArrayList<>();
    if (problem.givenSigma().isEmpty()) {
      tests.add(
          problem.base() <= LARGEST_COUNTED_BASE
              ? "forall(x in DIGIT)(sum(j in POSITION)(p[j] = x) = sum(j in POSITION)(q[j] = x))"
              : "forall(i in POSITION)(sum(j in POSITION)(p[j] = q[i]) = sum(j in POSITION)(q[j] ="
                  + " q[i]))");
    }
    if (!problem.frame().subjectMayStartWithZero()) {
      tests.add(problem.leadingZeros() ? "p[L - 1] != 0" : "p[L - 1] != 0 /\\ q[L - 1] != 0");
    }
    problem
        .givenClass()
        .ifPresent(
            given -> {
              String p =
                  parts.array(
                      "class_p", given.columns().stream().mapToInt(Column::product).toArray());
              String q =
                  parts.array(
                      "class_q", given.columns().stream().mapToInt(Column::multiplicand).toArray());
              tests.add(
                  "forall(i in POSITION)(sum(j in POSITION)(p[j] = P[i] /\\ q[j] = Q[i]) = sum(j in POSITION)(P[j] = P[i] /\\ Q[j] = Q[i]))"
                      .replace("P[", p + "[")
                      .replace("Q[", q + "["));
            });
    problem
        .conditions()
        .keeping(condition -> !condition.readsSubjectOnly())
        .forEach(condition -> tests.add(parts.of(condition)));
    add(
        parts.takeDeclarations()
            + "% What a true equation must meet: the same digits, and what is asked of it. n is its"
            + " multiplier.");
    add(
        "predicate works(array[int] of var int: p, array[int] of var int: q, array[int] of var int:"
            + " c, var int: n) =\n"
            + "  "
            + String.join(" /\\\n  ", tests)
            + ";\n");
  }

  private void multiplication() {
    Side side = question.side();
    text.append(
        (question.isJoint() ? SEVERAL_MULTIPLIERS : ONE_MULTIPLIER)
            .replace("SUBJECT", side.subject("p", "q"))
            .replace("PARTNER", side.partner("p", "q"))
            .replace("SIGN", side.subject("-", ""))
            .replace("UP", side.partner("numerator", "denominator"))
            .replace("DOWN", side.subject("numerator", "denominator")));
    if (question.isJoint()) {
      int size = parts.multipliers().size();
      constraint(
          "So many multipliers work.",
          "sum(working) in "
              + question.quorum().least(size)
              + ".."
              + Math.min(size, question.quorum().most()));
    }
  }

  /** What the subject must meet, whatever the multiplier. */
  private void subject() {
    if (problem.digits() != null) {
      parts.array("given", problem.givenDigits().positions());
      constraint(
          "The digits are those given.",
          "forall(x in {given[j] | j in POSITION})(\n  sum(j in POSITION)("
              + problem.frame().letter()
              + "[j] = x) = sum(j in POSITION)(given[j] = x))");
    }
    problem
        .conditions()
        .keeping(Condition::readsSubjectOnly)
        .forEach(
            condition ->
                constraint("The condition --" + condition.name() + ".", parts.of(condition)));
  }

  private void search() {
    String digits = "[" + problem.frame().letter() + "[L - 1 - j] | j in POSITION]";
    add("\nsolve :: int_search(" + digits + ", input_order, indomain_min) satisfy;\n");
    add(
        "array[MULTIPLIERS] of string: written = "
            + parts.multipliers().stream().map(n -> "\"" + n + "\"").toList()
            + ";");
    add(
        "output [\"multiplier"
            + (question.isJoint()
                ? "s = [\", join(\", \", [written[m] | m in MULTIPLIERS where fix(working[m])]),"
                    + " \"]"
                : " = \", written[fix(m)], \"")
            + "; "
            + question.side()
            + " = \", show("
            + digits
            + "), \"\\n\"];");
  }
}
