package org.permutiple.csp;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import org.permutiple.math.Numeral;
import org.permutiple.math.Permutation;
import org.permutiple.math.Permutiple;
import org.permutiple.question.Conditions;
import org.permutiple.question.Problem;
import org.permutiple.question.Question;

/** The side conditions as constraints on the positions model: one constraint for each. */
final class SideConstraints {
  private SideConstraints() {}

  /** Variables given by position, from the leading position down. */
  static List<IntVar> leadingFirst(IntVar[] byPosition) {
    List<IntVar> variables = new ArrayList<>(Arrays.asList(byPosition));
    Collections.reverse(variables);
    return variables;
  }

  /** The conditions on the multiplicand's digits q. */
  static void post(Formulation<?> target, Problem problem, IntVar[] q) {
    Model model = target.model;
    Conditions conditions = problem.conditions();
    IntVar[] written = leadingFirst(q).toArray(new IntVar[0]);
    if (!conditions.leadingZeros()) {
      model.arithm(written[0], "!=", 0).post();
    }
    if (conditions.distinct()) {
      model.allDifferent(q, "NEQS").post();
    }
    for (int i = 0; i < conditions.pattern().size(); i++) {
      if (conditions.pattern().get(i) != Question.ANY) {
        model.arithm(written[i], "=", conditions.pattern().get(i)).post();
      }
    }
    if (!conditions.from().isEmpty()) {
      model.lexLessEq(constants(model, conditions.from()), written).post();
    }
    if (!conditions.to().isEmpty()) {
      model.lexLessEq(written, constants(model, conditions.to())).post();
    }
    if (conditions.divisor() > 1) {
      postDivisor(target, problem, q);
    }
    for (int n : problem.excluded()) {
      target.post(new WhenFixed(q, digits -> !works(problem, n, digits)));
    }
  }

  /** The carries asked for, if any. */
  static void postCarries(Model model, Problem problem, IntVar[] c) {
    List<Integer> carries = problem.conditions().carries();
    for (int i = 0; i < carries.size(); i++) {
      model.arithm(c[carries.size() - 1 - i], "=", carries.get(i)).post();
    }
  }

  /** Long division by M leaves nothing: b·r[j+1] + q[j] = M·t[j] + r[j], and r[0] = 0. */
  private static void postDivisor(Formulation<?> target, Problem problem, IntVar[] q) {
    Model model = target.model;
    int base = problem.base();
    long divisor = problem.conditions().divisor();
    if (!Formulation.fitsSum(3.0 * divisor * base)) {
      BigInteger modulus = BigInteger.valueOf(divisor);
      target.post(
          new WhenFixed(q, d -> Numeral.fromPositions(base, d).value().mod(modulus).signum() == 0));
      return;
    }
    int m = (int) divisor;
    IntVar above = model.intVar(0);
    for (int j = q.length - 1; j >= 0; j--) {
      IntVar remainder = model.intVar(0, j == 0 ? 0 : m - 1, true);
      IntVar[] step = {above, q[j], model.intVar(0, base - 1, true), remainder};
      model.scalar(step, new int[] {base, 1, -m, -1}, "=", 0).post();
      above = remainder;
    }
  }

  private static boolean works(Problem problem, int n, int[] digits) {
    Numeral multiplicand = Numeral.fromPositions(problem.base(), digits);
    Permutation sigma = problem.sigma();
    return Permutiple.of(n, multiplicand)
        .filter(found -> sigma == null || found.product().permuted(sigma).equals(multiplicand))
        .isPresent();
  }

  private static IntVar[] constants(Model model, List<Integer> digits) {
    return digits.stream().map(digit -> model.intVar(digit.intValue())).toArray(IntVar[]::new);
  }
}
