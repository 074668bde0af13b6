package org.permutiple.report;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.permutiple.math.BadInputException;
import org.permutiple.math.Numeral;
import org.permutiple.math.Permutation;
import org.permutiple.question.Case;
import org.permutiple.question.Conditions;
import org.permutiple.question.Problem;
import org.permutiple.question.Question;

/**
 * A question of one base and length as a MiniZinc model. It includes no library, holds no text of
 * the user's, and keeps every sum within 32 bits.
 */
public final class MiniZinc {
  private static final int LARGEST_COUNTED_BASE = 64;

  private static final String ONE_MULTIPLIER =
      """
      var MULTIPLIERS: n;
      array[POSITION] of var DIGIT: p;
      array[0..L] of var 0..max(MULTIPLIERS) - 1: c;

      % Theorem 1 at every position. Nothing is carried in or out.
      constraint forall(j in POSITION)(b * c[j + 1] - c[j] = n * q[j] - p[j]);
      constraint c[0] = 0 /\\ c[L] = 0;
      constraint rearranges(p);
      """;

  private static final String SEVERAL_MULTIPLIERS =
      """
      array[MULTIPLIERS, POSITION] of var DIGIT: p;
      array[MULTIPLIERS, 0..L] of var 0..max(MULTIPLIERS) - 1: c;
      array[MULTIPLIERS] of var bool: works;

      % Theorem 1 for each multiplier. One works if nothing is carried out, and the digits are the same.
      constraint forall(n in NAMED)(c[n, 0] = 0 /\\ forall(j in POSITION)(
        b * c[n, j + 1] - c[n, j] = n * q[j] - p[n, j]));
      constraint forall(n in NAMED)(works[n] <->
        (c[n, L] = 0 /\\ rearranges(array1d(POSITION, [p[n, j] | j in POSITION]))));

      % The multipliers between those named take no part.
      constraint forall(n in MULTIPLIERS diff NAMED)(not works[n]
        /\\ forall(j in POSITION)(p[n, j] = 0) /\\ forall(j in 0..L)(c[n, j] = 0));
      """;

  private final StringBuilder text = new StringBuilder();
  private final Problem problem;

  private MiniZinc(Problem problem) {
    this.problem = problem;
  }

  /** The model. Its solutions are the rows of {@code list}, each once. */
  public static String of(Question question) {
    Case subject = question.cases().iterator().next();
    if (question.bases().size() > 1
        || question.lengths().size() > 1
        || subject.length().isEmpty()) {
      throw new BadInputException(
          "export needs one base and one length; give --length, --digits or --pandigital, and no"
              + " range");
    }
    int length = subject.length().getAsInt();
    List<Integer> multipliers = question.multipliers(subject.base());
    Optional<Problem> frame = subject.frame(length);
    Conditions none = new Conditions(true, false, List.of(), List.of(), List.of(), List.of(), 1);
    MiniZinc model =
        new MiniZinc(
            frame.orElse(
                new Problem(
                    subject.base(), multipliers, List.of(), length, null, null, null, none)));
    model.add("% Permutiples: product = n * multiplicand, where the two have the same digits.");
    model.add(
        "% "
            + Phrases.question(question)
                .replace("β", "beta")
                .replace("σ", "sigma")
                .replaceAll("[₀-₉]", ""));
    model.add(
        "% q is the multiplicand, p the product and c the carries; position 0 is the units"
            + " digit.\n");
    model.add(
        "int: b = "
            + subject.base()
            + ";\nint: L = "
            + length
            + ";\nset of int: POSITION = 0..L - 1;\nset of int: DIGIT = 0..b - 1;");
    String set = "{" + Phrases.joined(multipliers, ", ") + "}";
    model.add(
        question.isJoint()
            ? "set of int: NAMED = " + set + ";\nset of int: MULTIPLIERS = min(NAMED)..max(NAMED);"
            : "set of int: MULTIPLIERS = " + set + ";");
    model.add("\narray[POSITION] of var DIGIT: q;\n");
    model.rearrangement();
    model.text.append(question.isJoint() ? SEVERAL_MULTIPLIERS : ONE_MULTIPLIER);
    if (question.isJoint()) {
      int size = multipliers.size();
      model.constraint(
          "So many multipliers work.",
          "sum(n in NAMED)(works[n]) in "
              + subject.quorum().least(size)
              + ".."
              + subject.quorum().most(size));
    }
    if (frame.isEmpty()) {
      model.constraint("The conditions contradict the length or the digits.", "false");
    }
    model.givenDigits();
    model.conditions();
    model.add(
        "\n"
            + "solve :: int_search([q[L - 1 - j] | j in POSITION], input_order, indomain_min)"
            + " satisfy;\n");
    model.add(
        "output [\"multiplier"
            + (question.isJoint()
                ? "s = \", show([n | n in NAMED where fix(works[n])])"
                : " = \", show(n)")
            + ", \"; multiplicand = \", show([q[L - 1 - j] | j in POSITION]), \"\\n\"];");
    return model.text.toString();
  }

  private void add(String line) {
    text.append(line).append('\n');
  }

  private void constraint(String why, String constraint) {
    add("\n% " + why + "\nconstraint " + constraint + ";");
  }

  private void array(String name, int[] byPosition) {
    add(
        "\narray[POSITION] of int: "
            + name
            + " = array1d(POSITION, "
            + Arrays.toString(byPosition)
            + ");");
  }

  private static int[] byPosition(List<Integer> leadingFirst) {
    return IntStream.range(0, leadingFirst.size())
        .map(j -> leadingFirst.get(leadingFirst.size() - 1 - j))
        .toArray();
  }

  private void rearrangement() {
    Permutation sigma = problem.sigma();
    String test;
    if (sigma != null) {
      array("sigma", sigma.images());
      test = "forall(j in POSITION)(q[j] = x[sigma[j]])";
    } else if (problem.base() <= LARGEST_COUNTED_BASE) {
      test = "forall(v in DIGIT)(sum(j in POSITION)(x[j] = v) = sum(j in POSITION)(q[j] = v))";
    } else {
      test =
          "forall(i in POSITION)(sum(j in POSITION)(x[j] = q[i]) = sum(j in POSITION)(q[j] ="
              + " q[i]))";
    }
    add("% x is a rearrangement of the multiplicand" + (sigma == null ? "." : ", by sigma."));
    add("predicate rearranges(array[int] of var int: x) =\n  " + test + ";\n");
  }

  private void givenDigits() {
    if (problem.digits() != null) {
      array("d", problem.givenDigits().positions());
      constraint(
          "The multiplicand has the digits d.",
          "forall(v in {d[j] | j in POSITION})(\n"
              + "  sum(j in POSITION)(q[j] = v) = sum(j in POSITION)(d[j] = v))");
    }
    if (problem.beta() != null) {
      array("beta", problem.beta().images());
      constraint(
          "The columns are those of the class: (d[i], d[beta[i]]).",
          """
          forall(i in POSITION)(
            sum(j in POSITION)(p[j] = d[i] /\\ q[j] = d[beta[i]])
              = sum(j in POSITION)(d[j] = d[i] /\\ d[beta[j]] = d[beta[i]]))\
          """);
    }
  }

  private void conditions() {
    Conditions conditions = problem.conditions();
    if (!conditions.leadingZeros()) {
      constraint("No leading zero.", "q[L - 1] != 0");
    }
    if (conditions.distinct()) {
      constraint("No digit repeats.", "forall(i, j in POSITION where i < j)(q[i] != q[j])");
    }
    if (!conditions.pattern().isEmpty()) {
      array("pattern", byPosition(conditions.pattern()));
      constraint(
          "The pattern; -1 is any digit.",
          "forall(j in POSITION where pattern[j] >= 0)(q[j] = pattern[j])");
    }
    if (!conditions.carries().isEmpty()) {
      array("carries", byPosition(conditions.carries()));
      constraint("The carries.", "forall(j in POSITION)(c[j] = carries[j])");
    }
    bound("least", conditions.from(), ">=");
    bound("greatest", conditions.to(), "<=");
    if (conditions.divisor() > 1) {
      Numeral divisor = Numeral.valueOf(BigInteger.valueOf(conditions.divisor()), problem.base());
      int last = divisor.length() - 1;
      add(
          "\narray[0.."
              + last
              + "] of int: m = array1d(0.."
              + last
              + ", "
              + Arrays.toString(divisor.positions())
              + ");");
      add("array[POSITION] of var DIGIT: t;\narray[0..L] of var 0..sum(m): k;");
      constraint(
          "The multiplicand is m * t, by long multiplication with carries k.",
          "k[0] = 0 /\\ k[L] = 0 /\\ forall(j in POSITION)(\n"
              + "  sum(i in index_set(m) where i <= j)(m[i] * t[j - i]) + k[j] = q[j] + b * k[j +"
              + " 1]\n"
              + "  /\\ (j + "
              + last
              + " < L \\/ t[j] = 0))");
    }
  }

  private void bound(String name, List<Integer> digits, String relation) {
    if (!digits.isEmpty()) {
      array(name, byPosition(digits));
      constraint(
          "The " + name + " multiplicand: the first digit that differs from it decides.",
          "forall(j in POSITION)(\n  forall(i in j + 1..L - 1)(q[i] = "
              + name
              + "[i]) -> q[j] "
              + relation
              + " "
              + name
              + "[j])");
    }
  }
}
