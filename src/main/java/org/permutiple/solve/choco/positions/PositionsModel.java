package org.permutiple.solve.choco.positions;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.tools.ArrayUtils;
import org.jspecify.annotations.Nullable;
import org.permutiple.model.condition.choco.PositionVariables;
import org.permutiple.model.problem.Problem;
import org.permutiple.solve.choco.ChocoSearch;
import org.permutiple.solve.choco.Formulation;
import org.permutiple.solve.choco.StepsPropagator;
import org.permutiple.solve.engine.SearchBudget;
import org.permutiple.solve.search.descent.Descent;

/**
 * The model: a digit of each numeral and a carry for each position, under some {@link ModelRule}s.
 * Under the rules of any engine, one solution is one permutiple.
 *
 * <p>The multiplicand's digits are q, the product's p, and the carries c. Several multipliers share
 * the subject's digits, and each has its own partner, c and σ. The rules that read from the left
 * add a variable x for each position, the number of its column.
 */
public final class PositionsModel extends Formulation<int[]> {
  /** Past these, a node was measured to cost no more. */
  private static final int COSTLIEST_BASE = 64;

  private static final int MOST_COSTLY_VARIABLES = 300;

  private final Problem problem;
  private final Branching order;

  /** Whether no rule narrows the digits, so that they need only their bounds. */
  private final boolean onlyBounds;

  private final IntVar[] subject;
  private final List<EquationVariables> equations = new ArrayList<>();
  private final BitDomains.Builder filters = new BitDomains.Builder();
  private IntVar[] numbers = {};
  private @Nullable StepsPropagator fromTheLeft;

  /** The variables alone. */
  private PositionsModel(
      Problem problem, Branching order, boolean onlyBounds, SearchBudget effort) {
    this.problem = problem;
    this.order = order;
    this.onlyBounds = onlyBounds;
    subject = numeral(problem.frame().letter());
    for (int i = 0; i < problem.multipliers().size(); i++) {
      IntVar[] partner = numeral(problem.frame().side().partner("p", "q"));
      equations.add(
          new EquationVariables(problem, i, subject, partner, onlyBounds, filters, effort));
    }
  }

  private IntVar[] numeral(String letter) {
    if (onlyBounds) {
      return model.intVarArray(letter, problem.length(), 0, problem.base() - 1, true);
    }
    int[] digits = digitsOf(problem);
    if (digits.length == 0) {
      digits = new int[1];
      model.falseConstraint().post();
    }
    return model.intVarArray(letter, problem.length(), digits);
  }

  /**
   * The model in which each rule propagates from the start, as a user's own constraints and
   * searches need.
   */
  public static PositionsModel of(Problem problem, List<ModelRule> rules, SearchBudget effort) {
    return new PositionsModel(problem, Branching.inOrder(problem), false, effort).posting(rules);
  }

  /** The model for one of our own searches, with the {@link PostedRules}. */
  public static PositionsModel searched(
      Problem problem, List<ModelRule> rules, Branching order, SearchBudget effort) {
    PostedRules posted = PostedRules.of(rules, problem, order);
    List<ModelRule> alone = new ArrayList<>(posted.rules());
    if (!posted.waiting().isEmpty()) {
      alone.removeIf(RearrangementRules::isImpliedByOrder);
    }
    PositionsModel stated =
        new PositionsModel(problem, order, !posted.absorbed().isEmpty(), effort).posting(alone);
    return posted.fromTheLeft().isEmpty()
        ? stated
        : stated.readBy(Descent.by(posted.fromTheLeft(), problem, effort));
  }

  /** The model that cuts a search from the left into parts. */
  static PositionsModel forCutting(Problem problem, SearchBudget effort) {
    return new PositionsModel(problem, Branching.inOrder(problem), true, effort)
        .readBy(Descent.forCutting(problem, effort));
  }

  private PositionsModel posting(List<ModelRule> rules) {
    for (EquationVariables x : equations) {
      for (ModelRule rule : rules) {
        rule.posting().post(x, part -> true);
        // A search that learns from failures must see which rule has failed.
        if (order == Branching.WEIGHTED) {
          postFilters();
        }
      }
    }
    postFilters();
    return this;
  }

  private void postFilters() {
    filters.take().ifPresent(Formulation::post);
  }

  private PositionsModel readBy(Descent descent) {
    numbers = model.intVarArray("x", problem.length(), 0, descent.columns().count() - 1, true);
    fromTheLeft = new NumberedColumns(numbers, descent, problem.direction(), equations);
    post(fromTheLeft);

    return this;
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
    if (numbers.length > 0) {
      return numbers;
    }
    List<IntVar> all = new ArrayList<>();
    for (EquationVariables x : equations) {
      all.addAll(x.first);
      // The larger numeral's digits fix the other's, by long division.
      all.addAll(List.of(PositionVariables.leadingFirst(x.a > x.d ? x.p : x.q)));
    }
    all.addAll(List.of(model.retrieveIntVars(true)));
    return all.stream().distinct().toArray(IntVar[]::new);
  }

  /**
   * The numbers of the columns are ranks in the wanted order, and fix every digit and carry. A rule
   * may have further variables of its own.
   */
  @Override
  public AbstractStrategy<IntVar> branching() {
    if (numbers.length == 0) {
      return order.over(decisions());
    }
    return Branching.INPUT.over(ArrayUtils.append(numbers, model.retrieveIntVars(true)));
  }

  @Override
  protected Optional<StepsPropagator> steps() {
    return Optional.ofNullable(fromTheLeft);
  }

  @Override
  protected long nodeWork() {
    return fromTheLeft != null
        ? 1_000 + 20L * problem.base()
        : 2_000
            + 10L
                * Math.min(problem.base(), COSTLIEST_BASE)
                * Math.min(model.getNbVars(), MOST_COSTLY_VARIABLES);
  }

  @Override
  public int[] decode() {
    return ChocoSearch.values(subject);
  }
}
