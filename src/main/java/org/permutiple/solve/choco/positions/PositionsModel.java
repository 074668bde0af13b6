package org.permutiple.solve.choco.positions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.constraints.extension.Tuples;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.IntVar;
import org.permutiple.math.Ratio;
import org.permutiple.model.columns.ColumnBag;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.columns.Direction;
import org.permutiple.model.columns.Side;
import org.permutiple.model.condition.choco.PositionVariables;
import org.permutiple.model.condition.choco.WhenFixed;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.theory.SingleCircuit;
import org.permutiple.model.verify.Verifier;
import org.permutiple.solve.choco.ChocoSearch;
import org.permutiple.solve.choco.Formulation;
import org.permutiple.solve.choco.StepsPropagator;
import org.permutiple.solve.engine.SearchBudget;

/**
 * The paper as it reads: a digit, a carry and a permutation variable for each position, under
 * Theorem 1. One solution is one permutiple, and they come in ascending order.
 *
 * <p>The multiplicand's digits are q, the product's p, and the carries c. Several multipliers share
 * the subject's digits, and each has its own partner, c and σ.
 */
public final class PositionsModel extends Formulation<int[]> {
  private static final int LARGEST_TABLE = 2_000;
  private static final int MOST_TUPLES = 300_000;
  private static final int LARGEST_COUNTED_BASE = 64;
  private static final int LARGEST_DOMAIN = 10_000;

  private final Problem problem;
  private final SearchBudget effort;
  private final int base;
  private final int length;
  private final int[] supply;
  private final int[] values;
  private final IntVar[] subject;
  private final List<PositionVariables> equations = new ArrayList<>();
  private final List<IntVar[]> sigmas = new ArrayList<>();

  /** The variables that fix the rows in ascending order, leading position first. */
  private final List<IntVar> leading = new ArrayList<>();

  /** How the model says that the two numerals have the same digits. */
  public enum Form {
    /** By the paper's σ. */
    PAPER,
    /** By one propagator that needs no σ, and with the balance of the single circuit. */
    TUNED
  }

  /** States a problem. */
  public PositionsModel(Problem problem, Form form, SearchBudget effort) {
    this.problem = problem;
    this.effort = effort;
    base = problem.base();
    length = problem.length();
    supply = problem.supply();
    values = IntStream.range(0, base).filter(digit -> supply[digit] > 0).toArray();
    subject = digits(problem.frame().letter());
    Side side = problem.frame().side();
    for (Ratio n : problem.multipliers()) {
      IntVar[] partner = digits(side.partner("p", "q"));
      PositionVariables one =
          new PositionVariables(
              model,
              problem.frame(),
              n,
              side.subject(subject, partner),
              side.partner(subject, partner),
              carries(n));
      postCarryEquations(one);
      if (problem.beta() != null) {
        postClass(one);
      } else if (form == Form.PAPER) {
        postFreeSigma(one);
        postDigitCounts(partner);
      } else {
        postSameDigits(partner, equations.isEmpty());
        postSingleCircuit(n);
      }
      postDigitSum(one);
      postLeadingDigits(one);
      problem
          .conditions()
          .keeping(c -> equations.isEmpty() || !c.readsSubjectOnly())
          .forEach(one::post);
      // The larger numeral's digits fix the other's, by long division.
      leading.addAll(
          List.of(
              PositionVariables.leadingFirst(
                  n.numerator().compareTo(n.denominator()) > 0 ? one.p() : one.q())));
      equations.add(one);
    }
    if (!problem.excluded().isEmpty()) {
      WhenFixed.post(subject, Verifier.of(problem)::accepts);
    }
    if (values.length == 0
        || (form == Form.TUNED && problem.beta() == null && isRefuted(problem))) {
      model.falseConstraint().post();
    }
  }

  private IntVar[] digits(String name) {
    return model.intVarArray(name, length, values.length == 0 ? new int[1] : values);
  }

  /**
   * Theorem 2: for a multiplier a/d every carry has −d &lt; c &lt; a. None goes into the numeral,
   * or out of it.
   */
  private IntVar[] carries(Ratio n) {
    int least = 1 - n.denominator().intValue();
    int greatest = n.numerator().intValue() - 1;
    IntVar[] c =
        model.intVarArray("c", length + 1, least, greatest, greatest - least > LARGEST_DOMAIN);
    model.arithm(c[0], "=", 0).post();
    model.arithm(c[length], "=", 0).post();
    return c;
  }

  /** Theorem 1 at every position: b·c[j+1] − c[j] = a·q[j] − d·p[j]. */
  private void postCarryEquations(PositionVariables one) {
    int a = one.multiplier().numerator().intValue();
    int d = one.multiplier().denominator().intValue();
    long size = (a + d - 1L) * base;
    boolean tabled =
        size <= LARGEST_TABLE && size * length <= MOST_TUPLES && problem.beta() == null;
    Tuples tuples = new Tuples(true);
    Columns columns =
        new Columns(base, List.of(tabled ? one.multiplier() : Ratio.of(2)), Side.MULTIPLICAND);
    for (int x = 0; tabled && x < columns.count(); x++) {
      int q = columns.multiplicand(x, 0);
      int p = columns.product(x, 0);
      tuples.add((a * q - d * p + columns.carry(x, 0)) / base, columns.carry(x, 0), q, p);
    }
    for (int j = 0; j < length; j++) {
      effort.poll();
      IntVar[] column = {one.c()[j + 1], one.c()[j], one.q()[j], one.p()[j]};
      (tabled
              ? model.table(column, tuples)
              : model.scalar(column, new int[] {base, -1, -a, d}, "=", 0))
          .post();
    }
  }

  /** q[j] = p[σ(j)] for a permutation σ still to be found. One that is given is a condition. */
  private void postFreeSigma(PositionVariables one) {
    if (problem.givenSigma().isEmpty()) {
      IntVar[] sigma = model.intVarArray("sigma", length, 0, length - 1, false);
      model.allDifferent(sigma, "NEQS").post();
      for (int j = 0; j < length; j++) {
        model.element(one.q()[j], one.p(), sigma[j], 0).post();
      }
      post(new EqualDigitsInOrder(one.q(), sigma));
      sigmas.add(sigma);
    }
  }

  /** Position j holds column π(j) of the class, and π, up to equal columns, is an Euler circuit. */
  private void postClass(PositionVariables one) {
    ColumnBag bag = problem.givenBag().orElse(null);
    if (bag == null) {
      model.falseConstraint().post();
      return;
    }
    int[] kinds = IntStream.range(0, bag.kinds()).map(bag::column).toArray();
    Columns columns = bag.columns();
    int[] products = Arrays.stream(kinds).map(x -> columns.product(x, 0)).toArray();
    int[] digits = Arrays.stream(kinds).map(x -> columns.multiplicand(x, 0)).toArray();
    int[] carries = Arrays.stream(kinds).map(columns::in).toArray();
    IntVar[] pi = model.intVarArray("pi", length, 0, kinds.length - 1, false);
    for (int j = 0; j < length; j++) {
      effort.poll();
      model.element(one.p()[j], products, pi[j]).post();
      model.element(one.q()[j], digits, pi[j]).post();
      model.element(one.c()[j], carries, pi[j]).post();
    }
    leading.addAll(List.of(PositionVariables.leadingFirst(pi)));
    post(new StepsPropagator(leading.toArray(new IntVar[0]), new EulerTrail(bag)));
  }

  /** Both numerals hold each digit equally often: as often as it is given, if digits are given. */
  private void postDigitCounts(IntVar[] partner) {
    boolean given = problem.digits() != null;
    if (values.length > 0
        && (given || (problem.givenSigma().isEmpty() && base <= LARGEST_COUNTED_BASE))) {
      IntVar[] counts = new IntVar[values.length];
      Arrays.setAll(counts, i -> model.intVar(given ? supply[values[i]] : 0, supply[values[i]]));
      model.globalCardinality(subject, values, counts, true).post();
      model.globalCardinality(partner, values, counts, true).post();
    }
  }

  /** The same without counting variables. A given σ says it already. */
  private void postSameDigits(IntVar[] partner, boolean first) {
    if (problem.digits() != null && first) {
      post(new SameDigits(subject, supply));
    }
    if (problem.givenSigma().isEmpty()) {
      post(
          problem.digits() == null
              ? new SameDigits(partner, subject, base)
              : new SameDigits(partner, supply));
    }
  }

  /**
   * Where n divides b, open digits must balance their {@link SingleCircuit}, and so its sums of
   * vertices.
   */
  private void postSingleCircuit(Ratio ratio) {
    if (problem.digits() == null
        && problem.givenSigma().isEmpty()
        && !problem.bare()
        && base <= LARGEST_COUNTED_BASE
        && SingleCircuit.applies(base, ratio)) {
      int n = ratio.numerator().intValue();
      int m = base / n;
      for (int[] split : new int[][] {{n, m}, {m, n}}) {
        post(
            new SameDigits(
                mapped(d -> d % split[0], split[0]),
                mapped(d -> d / split[1], split[0]),
                split[0]));
      }
    }
  }

  private IntVar[] mapped(IntUnaryOperator vertex, int vertices) {
    IntVar[] images = model.intVarArray(length, 0, vertices - 1, false);
    for (int j = 0; j < length; j++) {
      model.element(images[j], IntStream.range(0, base).map(vertex).toArray(), subject[j]).post();
    }
    return images;
  }

  /** Theorem 1 summed over the positions: (b − 1)·Σc = (a − d)·Σq. It is redundant, and strong. */
  private void postDigitSum(PositionVariables one) {
    int a = one.multiplier().numerator().intValue();
    int d = one.multiplier().denominator().intValue();
    if (problem.bare() || problem.beta() != null) {
      return;
    }
    if (problem.ruledOutByDigitSum().isPresent()) {
      model.falseConstraint().post();
    } else if (PositionVariables.fitsSum(2.0 * base * (a + d - 1) * length)) {
      int given =
          problem.digits() == null ? 0 : Arrays.stream(problem.givenDigits().positions()).sum();
      IntVar digitSum =
          model.intVar(given, problem.digits() == null ? (base - 1) * length : given, true);
      IntVar carrySum = model.intVar((1 - d) * length, (a - 1) * length, true);
      model.sum(one.q(), "=", digitSum).post();
      model.sum(one.c(), "=", carrySum).post();
      model.scalar(new IntVar[] {carrySum, digitSum}, new int[] {base - 1, d - a}, "=", 0).post();
    }
  }

  private void postLeadingDigits(PositionVariables one) {
    if (!problem.leadingZeros()) {
      model.arithm(one.q()[length - 1], "!=", 0).post();
    }
    if (!problem.frame().subjectMayStartWithZero()) {
      model.arithm(one.p()[length - 1], "!=", 0).post();
    }
  }

  /** The variables of each multiplier. */
  public List<PositionVariables> equations() {
    return List.copyOf(equations);
  }

  /**
   * The σ of the multiplier with this index, in the paper's form. Where it is given, it is
   * constant.
   */
  public IntVar[] sigma(int index) {
    if (sigmas.size() == index) {
      problem
          .givenSigma()
          .ifPresentOrElse(
              given ->
                  sigmas.add(
                      Arrays.stream(given.images()).mapToObj(model::intVar).toArray(IntVar[]::new)),
              () -> postFreeSigma(equations.get(index)));
    }
    return sigmas.get(index).clone();
  }

  @Override
  public IntVar[] decisions() {
    return Stream.concat(leading.stream(), Arrays.stream(model.retrieveIntVars(true)))
        .toArray(IntVar[]::new);
  }

  @Override
  protected long nodeWork() {
    return 2_000 + 10L * Math.min(base, LARGEST_COUNTED_BASE) * Math.min(model.getNbVars(), 300);
  }

  @Override
  public int[] decode() {
    return ChocoSearch.values(subject);
  }

  /** In order, from the value that comes first in the problem's direction. */
  @Override
  public AbstractStrategy<IntVar> branching() {
    return problem.direction() == Direction.ASCENDING
        ? Search.inputOrderLBSearch(decisions())
        : Search.inputOrderUBSearch(decisions());
  }
}
