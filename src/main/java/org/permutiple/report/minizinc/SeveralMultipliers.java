package org.permutiple.report.minizinc;

import java.util.ArrayList;
import java.util.List;
import org.permutiple.math.Ratio;
import org.permutiple.model.columns.Side;
import org.permutiple.model.condition.choco.MiniZincText;
import org.permutiple.model.problem.Problem;

/**
 * The equations of a numeral for which some of several multipliers must work. Our engines solve one
 * model for each set of them. A single model cannot post the rules of a multiplier that may fail,
 * so here they are a test.
 */
final class SeveralMultipliers {
  private static final int LARGEST_COUNTED_BASE = 64;
  private static final String EQUATIONS =
      """
      array[POSITION] of var DIGIT: SUBJECT;

      DECLARATIONS% What a true equation must meet: the same digits, and what is asked of it. n is its multiplier.
      predicate works(array[int] of var int: p, array[int] of var int: q, array[int] of var int: c, var int: n) =
        TESTS;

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
      constraint sum(working) in LEAST..MOST;
      """;

  private SeveralMultipliers() {}

  /** The multipliers, as arrays. */
  static String multipliers(Problem problem) {
    List<Ratio> all = problem.multipliers();
    return "set of int: MULTIPLIERS = 1.."
        + all.size()
        + ";\narray[MULTIPLIERS] of int: numerator = "
        + all.stream().map(Ratio::numerator).toList()
        + ";\narray[MULTIPLIERS] of int: denominator = "
        + all.stream().map(Ratio::denominator).toList()
        + ";\n";
  }

  /** The subject, its equations, and how many of them must work. */
  static String declarations(Problem problem, MiniZincText parts) {
    Side side = problem.frame().side();
    int size = problem.multipliers().size();
    String tests = String.join(" /\\\n  ", tests(problem, parts));
    return multipliers(problem)
        + "\n"
        + EQUATIONS
            .replace("SUBJECT", side.subject("p", "q"))
            .replace("PARTNER", side.partner("p", "q"))
            .replace("SIGN", side.subject("-", ""))
            .replace("UP", side.partner("numerator", "denominator"))
            .replace("DOWN", side.subject("numerator", "denominator"))
            .replace(
                "LEAST..MOST",
                problem.quorum().least(size) + ".." + Math.min(size, problem.quorum().most()))
            .replace("TESTS", tests)
            .replace("DECLARATIONS", parts.takeDeclarations());
  }

  /** What each multiplier's equation must meet. */
  private static List<String> tests(Problem problem, MiniZincText parts) {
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
        .conditions()
        .keeping(condition -> !condition.readsSubjectOnly())
        .forEach(condition -> tests.add(parts.of(condition)));
    return tests;
  }
}
