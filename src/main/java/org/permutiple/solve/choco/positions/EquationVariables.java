package org.permutiple.solve.choco.positions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import org.permutiple.math.Ratio;
import org.permutiple.model.condition.choco.PositionVariables;
import org.permutiple.model.problem.Problem;
import org.permutiple.solve.engine.SearchBudget;

/**
 * The variables of one multiplier's equation, on which a {@link ModelRule} is posted. Arrays are by
 * position.
 */
public final class EquationVariables {
  /** A larger domain is kept as its two bounds. */
  private static final int LARGEST_DOMAIN = 10_000;

  final Model model;
  final int index;
  final SearchBudget effort;

  /** Where a rule on small domains is posted. */
  final BitDomains.Builder filters;

  /** The multiplier is a/d. */
  final int a;

  final int d;

  final IntVar[] q;
  final IntVar[] p;
  final IntVar[] c;
  final IntVar[] subject;
  final IntVar[] partner;

  /** Variables that a rule has made, and that must be fixed before all others. */
  final List<IntVar> first = new ArrayList<>();

  private final PositionVariables digits;
  private IntVar[] sigma = {};

  EquationVariables(
      Problem problem,
      int index,
      IntVar[] subject,
      IntVar[] partner,
      boolean onlyBounds,
      BitDomains.Builder filters,
      SearchBudget effort) {
    this.filters = filters;
    this.index = index;
    this.effort = effort;
    this.subject = subject;
    this.partner = partner;
    model = subject[0].getModel();
    Ratio n = problem.multipliers().get(index);
    a = n.numerator().intValue();
    d = n.denominator().intValue();
    p = problem.frame().side().subject(subject, partner);
    q = problem.frame().side().partner(subject, partner);
    c = new IntVar[problem.length() + 1];
    // Theorem 2: every carry has −d < c < a. None goes into the numeral, or out of it.
    Arrays.setAll(
        c,
        j ->
            j == 0 || j == problem.length()
                ? model.intVar("c[" + j + "]", 0, 0, false)
                : model.intVar(
                    "c[" + j + "]", 1 - d, a - 1, onlyBounds || a + d > LARGEST_DOMAIN + 2));
    digits = new PositionVariables(model, problem.frame(), n, p, q, c);
  }

  /** The digits and the carries. */
  public PositionVariables digits() {
    return digits;
  }

  /** The permutation variables. They are made when a rule first needs them. */
  public IntVar[] sigma() {
    if (sigma.length == 0) {
      sigma = model.intVarArray("sigma", q.length, 0, q.length - 1, false);
    }
    return sigma;
  }
}
