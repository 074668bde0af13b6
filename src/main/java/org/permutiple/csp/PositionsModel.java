package org.permutiple.csp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.constraints.extension.Tuples;
import org.chocosolver.solver.variables.IntVar;
import org.permutiple.math.ColumnBag;
import org.permutiple.math.Columns;
import org.permutiple.math.ConjugacyClass;
import org.permutiple.math.Permutation;
import org.permutiple.question.Problem;

/**
 * The paper as it reads: a digit, a carry and a permutation variable for each position, under
 * Theorem 1. One solution is one permutiple, and they come by ascending multiplicand.
 *
 * <p>The multiplicand's digits are q, the product's p, and the carries c. Each further multiplier
 * adds its own p, c and σ.
 */
final class PositionsModel extends Formulation<int[]> {
  private static final int LARGEST_TABLE = 2_000;
  private static final int LARGEST_COUNTED_BASE = 64;

  private final Problem problem;
  private final int base;
  private final int length;
  private final IntVar[] q;

  /** The variables that fix the multiplicand in ascending order, leading position first. */
  private final List<IntVar> leading = new ArrayList<>();

  PositionsModel(Problem problem) {
    this.problem = problem;
    base = problem.base();
    length = problem.length();
    q = digits("q");
    for (int n : problem.multipliers()) {
      IntVar[] p = digits("p");
      IntVar[] c = carries(n);
      postCarryEquations(n, p, c);
      problem.givenClass().ifPresent(given -> postClass(given, p, c));
      if (problem.sigma() != null) {
        postGivenSigma(problem.sigma(), p);
      } else if (problem.beta() == null) {
        postFreeSigma(p);
      }
      if (problem.beta() == null) {
        postDigitCounts(p);
        postDigitSum(n, c);
      }
      leading.addAll(SideConstraints.leadingFirst(p));
      SideConstraints.postCarries(model, problem, c);
    }
    SideConstraints.post(this, problem, q);
  }

  private IntVar[] digits(String name) {
    int[] supply = problem.supply();
    int[] values = IntStream.range(0, base).filter(digit -> supply[digit] > 0).toArray();
    return model.intVarArray(name, length, values);
  }

  /** Theorem 2: every carry is below n. Nothing is carried into the numeral, or out of it. */
  private IntVar[] carries(int n) {
    IntVar[] c = model.intVarArray("c", length + 1, 0, n - 1, false);
    model.arithm(c[0], "=", 0).post();
    model.arithm(c[length], "=", 0).post();
    return c;
  }

  /** Theorem 1 at every position: b·c[j+1] − c[j] = n·q[j] − p[j]. */
  private void postCarryEquations(int n, IntVar[] p, IntVar[] c) {
    boolean tabled = n * base <= LARGEST_TABLE && problem.beta() == null;
    Tuples columns = new Tuples(true);
    for (int total = 0; tabled && total < n * base; total++) {
      columns.add(total / base, total % n, total / n, total % base);
    }
    for (int j = 0; j < length; j++) {
      IntVar[] column = {c[j + 1], c[j], q[j], p[j]};
      if (tabled) {
        model.table(column, columns).post();
      } else {
        model.scalar(column, new int[] {base, -1, -n, 1}, "=", 0).post();
      }
    }
  }

  /** q[j] = p[σ(j)] for a permutation σ still to be found. */
  private void postFreeSigma(IntVar[] p) {
    IntVar[] sigma = model.intVarArray("sigma", length, 0, length - 1, false);
    model.allDifferent(sigma, "NEQS").post();
    for (int j = 0; j < length; j++) {
      model.element(q[j], p, sigma[j], 0).post();
    }
    post(new EqualDigitsInOrder(q, sigma));
  }

  /** q[j] = p[σ(j)] for the σ asked. */
  private void postGivenSigma(Permutation sigma, IntVar[] p) {
    for (int j = 0; j < length; j++) {
      model.arithm(q[j], "=", p[sigma.apply(j)]).post();
    }
  }

  /** Position j holds column π(j) of the class, and π, up to equal columns, is an Euler circuit. */
  private void postClass(ConjugacyClass given, IntVar[] p, IntVar[] c) {
    ColumnBag bag = ColumnBag.of(given).orElse(null);
    if (bag == null) {
      model.falseConstraint().post();
      return;
    }
    int[] kinds = IntStream.range(0, bag.kinds()).map(bag::column).toArray();
    Columns columns = bag.columns();
    int[] products = Arrays.stream(kinds).map(x -> columns.product(x, 0)).toArray();
    int[] digits = Arrays.stream(kinds).map(columns::digit).toArray();
    int[] carries = Arrays.stream(kinds).map(columns::in).toArray();
    IntVar[] pi = model.intVarArray("pi", length, 0, kinds.length - 1, false);
    for (int j = 0; j < length; j++) {
      model.element(p[j], products, pi[j]).post();
      model.element(q[j], digits, pi[j]).post();
      model.element(c[j], carries, pi[j]).post();
    }
    leading.addAll(SideConstraints.leadingFirst(pi));
    post(new Frontier(leading.toArray(new IntVar[0]), new EulerTrail(bag)));
  }

  /** Both numerals hold each digit equally often: as often as it is given, if digits are given. */
  private void postDigitCounts(IntVar[] p) {
    boolean given = problem.digits() != null;
    if (given || (problem.sigma() == null && base <= LARGEST_COUNTED_BASE)) {
      int[] supply = problem.supply();
      int[] values = IntStream.range(0, base).filter(digit -> supply[digit] > 0).toArray();
      IntVar[] counts = new IntVar[values.length];
      Arrays.setAll(counts, i -> model.intVar(given ? supply[values[i]] : 0, supply[values[i]]));
      model.globalCardinality(q, values, counts, true).post();
      model.globalCardinality(p, values, counts, true).post();
    }
  }

  /** Theorem 1 summed over the positions: (b − 1)·Σc = (n − 1)·Σq. It is redundant, and strong. */
  private void postDigitSum(int n, IntVar[] c) {
    if (problem.digitSumRefutation().isPresent()) {
      model.falseConstraint().post();
    } else if (fitsSum(2.0 * base * n * length)) {
      int given =
          problem.digits() == null ? 0 : Arrays.stream(problem.givenDigits().positions()).sum();
      IntVar digitSum =
          model.intVar(given, problem.digits() == null ? (base - 1) * length : given, true);
      IntVar carrySum = model.intVar(0, (n - 1) * length, true);
      model.sum(q, "=", digitSum).post();
      model.sum(c, "=", carrySum).post();
      model.scalar(new IntVar[] {carrySum, digitSum}, new int[] {base - 1, 1 - n}, "=", 0).post();
    }
  }

  @Override
  IntVar[] decisions() {
    return Stream.concat(leading.stream(), Arrays.stream(model.retrieveIntVars(true)))
        .toArray(IntVar[]::new);
  }

  @Override
  int[] decode() {
    return Solutions.values(q);
  }
}
