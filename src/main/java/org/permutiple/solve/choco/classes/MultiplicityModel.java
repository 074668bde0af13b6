package org.permutiple.solve.choco.classes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.IntVar;
import org.permutiple.model.columns.ColumnBag;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.condition.choco.BoundedSum;
import org.permutiple.model.condition.choco.ColumnVariables;
import org.permutiple.model.condition.choco.PositionVariables;
import org.permutiple.model.problem.Problem;
import org.permutiple.solve.choco.ChocoSearch;
import org.permutiple.solve.choco.Formulation;
import org.permutiple.solve.engine.Algorithm;
import org.permutiple.solve.engine.Estimate;
import org.permutiple.solve.engine.SearchBudget;
import org.permutiple.support.limits.Limits;

/**
 * The classes model as it reads: a variable for how often each column is used. One solution is one
 * whole class. {@link MatchingModel} and {@link TourModel} are its tuned special cases. The paper's
 * classes of a given β, and those of repeated digits, need it.
 */
public sealed class MultiplicityModel extends Formulation<ColumnBag> permits BoundedModel {
  private final Problem problem;
  private final SearchBudget effort;
  private final int[] supply;
  private final IntVar[] zero = {model.intVar(0)};
  final Columns columns;

  /** {@code uses[i]} says how often column {@code kinds[i]} occurs. */
  final int[] kinds;

  final IntVar[] uses;

  /** The sums that the conditions keep within bounds. */
  final List<BoundedSum> totals = new ArrayList<>();

  /**
   * The model of every class on the columns of one multiplier, or of several together. Under a β it
   * is the model of the question whether that class has a member.
   */
  MultiplicityModel(Problem problem, Columns columns, SearchBudget effort) {
    ColumnBag given = problem.givenBag().orElse(null);
    this.effort = effort;
    this.problem = problem;
    this.columns = columns;
    supply = problem.supply();
    kinds =
        given == null
            ? usable(columns, supply)
            : IntStream.range(0, given.kinds()).map(given::column).toArray();
    uses = new IntVar[kinds.length];
    Arrays.setAll(
        uses,
        i -> given == null ? model.intVar(0, room(kinds[i]), true) : model.intVar(given.uses(i)));
    if (kinds.length == 0) {
      model.falseConstraint().post();
      return;
    }
    postBalance(columns::out, columns::in);
    post(new Connected(uses, kinds, columns));
    if (given == null && problem.digits() != null) {
      postGivenDigits();
    } else if (given == null) {
      postOpenDigits();
    }
    totals.addAll(
        new ColumnVariables(model, problem.frame(), columns, kinds, uses)
            .post(problem.conditions()));
  }

  /**
   * The columns that the digits allow. Under one whole multiplier, those of a digit are adjacent.
   */
  static int[] usable(Columns columns, int[] supply) {
    int states = columns.states();
    IntStream some = IntStream.range(0, columns.count());
    if (columns.multipliers().size() == 1 && columns.multipliers().get(0).isWhole()) {
      some =
          IntStream.range(0, supply.length)
              .filter(digit -> supply[digit] > 0)
              .flatMap(digit -> IntStream.range(digit * states, (digit + 1) * states));
    }
    return some.filter(column -> columns.isSupplied(column, supply)).toArray();
  }

  /** The most times the digits allow a column. */
  private int room(int column) {
    return Math.min(supply[columns.digit(column)], supply[columns.partner(column, 0)]);
  }

  /** The multiplicand and the product have just the given digits. */
  private void postGivenDigits() {
    postCounts(columns::digit);
    postCounts(column -> columns.partner(column, 0));
    // Theorem 1 summed: (b − 1)·Σc = (n − 1)·Σd.
    long digitSum = Arrays.stream(problem.givenDigits().positions()).asLongStream().sum();
    int[] carries = Arrays.stream(kinds).map(columns::in).toArray();
    double magnitude =
        IntStream.range(0, kinds.length)
            .mapToDouble(i -> (double) carries[i] * uses[i].getUB())
            .sum();
    if (problem.ratio().isWhole()
        && !problem.bare()
        && PositionVariables.fitsSum(
            magnitude + (double) problem.multiplier() * problem.length())) {
      model
          .scalar(
              uses,
              carries,
              "=",
              (int) ((problem.multiplier() - 1) * digitSum / (problem.base() - 1)))
          .post();
    }
  }

  private void postCounts(IntUnaryOperator digit) {
    Map<Integer, IntVar[]> holders = groups(digit);
    for (int d : IntStream.range(0, supply.length).filter(each -> supply[each] > 0).toArray()) {
      effort.poll();
      model.sum(holders.getOrDefault(d, zero), "=", supply[d]).post();
    }
  }

  /** There are L columns, and each digit is as often in each partner as in the subject. */
  private void postOpenDigits() {
    model.sum(uses, "=", problem.length()).post();
    for (int i : IntStream.range(0, columns.multipliers().size()).toArray()) {
      postBalance(columns::digit, column -> columns.partner(column, i));
    }
    groups(columns::digit)
        .forEach(
            (digit, group) -> {
              if (supply[digit] < problem.length()) {
                model.sum(group, "<=", supply[digit]).post();
              }
            });
  }

  /** Read as arcs from tail to head, the columns enter each vertex as often as they leave it. */
  private void postBalance(IntUnaryOperator tail, IntUnaryOperator head) {
    Map<Integer, IntVar[]> leaving = groups(tail);
    Map<Integer, IntVar[]> entering = groups(head);
    SortedSet<Integer> vertices = new TreeSet<>(leaving.keySet());
    vertices.addAll(entering.keySet());
    for (int vertex : vertices) {
      effort.poll();
      model
          .sum(leaving.getOrDefault(vertex, zero), "=", entering.getOrDefault(vertex, zero))
          .post();
    }
  }

  private Map<Integer, IntVar[]> groups(IntUnaryOperator key) {
    Map<Integer, List<IntVar>> lists = new TreeMap<>();
    for (int i = 0; i < kinds.length; i++) {
      lists.computeIfAbsent(key.applyAsInt(kinds[i]), k -> new ArrayList<>()).add(uses[i]);
    }
    Map<Integer, IntVar[]> groups = new TreeMap<>();
    lists.forEach((k, list) -> groups.put(k, list.toArray(IntVar[]::new)));
    return groups;
  }

  @Override
  public IntVar[] decisions() {
    return uses.length == 0 ? zero : uses;
  }

  @Override
  public AbstractStrategy<IntVar> branching() {
    return Search.minDomLBSearch(decisions());
  }

  @Override
  public ColumnBag decode() {
    return new ColumnBag(columns, kinds, ChocoSearch.values(uses));
  }

  /** It, as an algorithm. */
  public static final class Declared extends ClassModelSearch {
    @Override
    public String variant() {
      return "multiplicity";
    }

    @Override
    public Optional<String> refusal(Problem problem) {
      double columns = problem.beta() == null ? new Estimate(problem).columns() : 0;
      int most = Arrays.stream(problem.supply()).max().orElseThrow();
      return Algorithm.unless(
          columns <= Limits.MODEL_COLUMNS && PositionVariables.fitsSum(columns * most),
          "its model holds at most " + Limits.MODEL_COLUMNS + " columns");
    }

    @Override
    Formulation<ColumnBag> model(Problem problem, SearchBudget effort) {
      return new MultiplicityModel(problem, problem.classColumns(), effort);
    }
  }
}
