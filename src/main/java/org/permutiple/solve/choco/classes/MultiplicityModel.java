package org.permutiple.solve.choco.classes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;
import org.permutiple.model.columns.ColumnBag;
import org.permutiple.model.columns.Columns;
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
public final class MultiplicityModel extends Formulation<ColumnBag> {
  private final Problem problem;
  private final Columns columns;
  private final SearchBudget effort;
  private final int[] supply;
  private final int[] kinds;
  private final IntVar[] uses;

  /** The model of every class; or, given a bag, of the question whether it has a member. */
  public MultiplicityModel(Problem problem, @Nullable ColumnBag given, SearchBudget effort) {
    this.effort = effort;
    this.problem = problem;
    columns = given == null ? problem.classColumns() : given.columns();
    supply = problem.supply();
    kinds =
        given == null ? usable() : IntStream.range(0, given.kinds()).map(given::column).toArray();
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
    new ColumnVariables(model, problem.frame(), columns, kinds, uses).post(problem.conditions());
  }

  private int[] usable() {
    int states = columns.states();
    return IntStream.range(0, problem.base())
        .filter(digit -> supply[digit] > 0 || !problem.ratio().isWhole())
        .flatMap(digit -> IntStream.range(digit * states, (digit + 1) * states))
        .filter(column -> room(column) > 0)
        .toArray();
  }

  /** The most times the digits allow a column. */
  private int room(int column) {
    return Math.min(supply[columns.digit(column)], supply[partner(column)]);
  }

  private int partner(int column) {
    return columns.partner(column, 0);
  }

  /** The multiplicand and the product have just the given digits. */
  private void postGivenDigits() {
    postCounts(columns::digit);
    postCounts(this::partner);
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
    Map<Integer, List<IntVar>> holders = groups(digit);
    for (int d = 0; d < supply.length; d++) {
      if (supply[d] > 0) {
        postSum(holders.getOrDefault(d, List.of()), List.of(), supply[d]);
      }
    }
  }

  /** There are L columns, and each digit is as often in the product as in the multiplicand. */
  private void postOpenDigits() {
    model.sum(uses, "=", problem.length()).post();
    postBalance(columns::digit, this::partner);
    groups(columns::digit)
        .forEach(
            (digit, group) -> {
              if (supply[digit] < problem.length()) {
                model.sum(group.toArray(new IntVar[0]), "<=", supply[digit]).post();
              }
            });
  }

  /** Read as arcs from tail to head, the columns enter each vertex as often as they leave it. */
  private void postBalance(IntUnaryOperator tail, IntUnaryOperator head) {
    IntPredicate moves = x -> tail.applyAsInt(x) != head.applyAsInt(x);
    Map<Integer, List<IntVar>> leaving = groups(x -> moves.test(x) ? tail.applyAsInt(x) : -1);
    Map<Integer, List<IntVar>> entering = groups(x -> moves.test(x) ? head.applyAsInt(x) : -1);
    SortedSet<Integer> vertices = new TreeSet<>(leaving.keySet());
    vertices.addAll(entering.keySet());
    for (int vertex : vertices.tailSet(0)) {
      postSum(leaving.getOrDefault(vertex, List.of()), entering.getOrDefault(vertex, List.of()), 0);
    }
  }

  private Map<Integer, List<IntVar>> groups(IntUnaryOperator key) {
    Map<Integer, List<IntVar>> groups = new TreeMap<>();
    for (int i = 0; i < kinds.length; i++) {
      groups.computeIfAbsent(key.applyAsInt(kinds[i]), k -> new ArrayList<>()).add(uses[i]);
    }
    return groups;
  }

  private void postSum(List<IntVar> added, List<IntVar> subtracted, int total) {
    effort.poll();
    IntVar[] terms = Stream.concat(added.stream(), subtracted.stream()).toArray(IntVar[]::new);
    int[] signs = new int[terms.length];
    Arrays.setAll(signs, i -> i < added.size() ? 1 : -1);
    (terms.length == 0 ? model.falseConstraint() : model.scalar(terms, signs, "=", total)).post();
  }

  @Override
  public IntVar[] decisions() {
    return uses.length == 0 ? new IntVar[] {model.intVar(0)} : uses;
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
      return new MultiplicityModel(problem, problem.givenBag().orElse(null), effort);
    }
  }
}
