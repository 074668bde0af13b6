package org.permutiple.solve.choco.positions;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.IntVar;
import org.permutiple.model.columns.Direction;
import org.permutiple.model.condition.choco.PositionVariables;
import org.permutiple.model.problem.Problem;
import org.permutiple.solve.choco.ChocoSearch;
import org.permutiple.solve.choco.Formulation;
import org.permutiple.solve.engine.SearchBudget;

/**
 * A digit of each numeral and a carry for each position, under some {@link ModelRule}s. Under all
 * the rules of a problem, one solution is one permutiple.
 *
 * <p>The multiplicand's digits are q, the product's p, and the carries c. Several multipliers share
 * the subject's digits, and each has its own partner, c and σ.
 */
public final class PositionsModel extends Formulation<int[]> {
  /** Past these, a node was measured to cost no more. */
  private static final int COSTLIEST_BASE = 64;

  private static final int MOST_COSTLY_VARIABLES = 300;

  private final Problem problem;
  private final Branching order;
  private final IntVar[] subject;
  private final List<EquationVariables> equations = new ArrayList<>();

  /** States some rules, to be searched so that the solutions come in the problem's direction. */
  public PositionsModel(Problem problem, List<ModelRule> rules, SearchBudget effort) {
    this(problem, rules, Branching.INPUT, effort);
  }

  /** States some rules, to be searched in some order. */
  public PositionsModel(
      Problem problem, List<ModelRule> rules, Branching order, SearchBudget effort) {
    this.problem = problem;
    this.order = order;
    int[] digits = digitsOf(problem);
    if (digits.length == 0) {
      digits = new int[1];
      model.falseConstraint().post();
    }
    subject = model.intVarArray(problem.frame().letter(), problem.length(), digits);
    for (int i = 0; i < problem.multipliers().size(); i++) {
      IntVar[] partner =
          model.intVarArray(problem.frame().side().partner("p", "q"), problem.length(), digits);
      EquationVariables variables = new EquationVariables(problem, i, subject, partner, effort);
      rules.forEach(rule -> rule.posting().post(variables, part -> true));
      equations.add(variables);
    }
  }

  /** The values that a digit starts with. */
  public static int[] digitsOf(Problem problem) {
    int[] supply = problem.supply();
    return IntStream.range(0, problem.base()).filter(digit -> supply[digit] > 0).toArray();
  }

  /** The variables of the multiplier with this index. */
  public EquationVariables equation(int index) {
    return equations.get(index);
  }

  @Override
  public IntVar[] decisions() {
    List<IntVar> all = new ArrayList<>();
    for (EquationVariables x : equations) {
      all.addAll(x.first);
      // The larger numeral's digits fix the other's, by long division.
      all.addAll(List.of(PositionVariables.leadingFirst(x.a > x.d ? x.p : x.q)));
    }
    all.addAll(List.of(model.retrieveIntVars(true)));
    return all.stream().distinct().toArray(IntVar[]::new);
  }

  @Override
  protected long nodeWork() {
    return 2_000
        + 10L
            * Math.min(problem.base(), COSTLIEST_BASE)
            * Math.min(model.getNbVars(), MOST_COSTLY_VARIABLES);
  }

  @Override
  public int[] decode() {
    return ChocoSearch.values(subject);
  }

  @Override
  public AbstractStrategy<IntVar> branching() {
    return problem.direction() == Direction.ASCENDING
        ? order.over(decisions())
        : Search.inputOrderUBSearch(decisions());
  }
}
