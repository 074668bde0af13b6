package org.permutiple.solve.engine;

import java.math.BigInteger;
import java.util.Arrays;
import org.permutiple.model.condition.Limiting;
import org.permutiple.model.condition.ValueLimit;
import org.permutiple.model.problem.Problem;

/**
 * Rough sizes of a problem, from its shape alone. Each is a number of things, such as classes or
 * prefixes, and each {@link Algorithm} puts its own price on them. For the decimal pandigitals and
 * n = 3, {@link #columns} is 30.
 *
 * <p>They choose algorithms and the number of parts, and never affect an answer. The named
 * constants are fits to the nodes that the searches took on the benchmark's questions. They use
 * {@link StrictMath}, so that every machine makes the same choices.
 */
public final class Estimate {
  /** The share of matchings that one more balance of carries leaves is about 1 in so many. */
  private static final double MATCHINGS_PER_BALANCE = 4;

  /**
   * Unless n divides b, the matchings' logarithm falls so far below Bregman's for each digit past
   * 2n.
   */
  private static final double BELOW_BOUND = 0.2;

  /**
   * Each further carry multiplies the dead ends of a class search by this, for open and for given
   * digits.
   */
  private static final double OPEN_DEAD_ENDS = 2;

  private static final double GIVEN_DEAD_ENDS = 1.5;

  /** The nodes for each class, beside those dead ends. */
  private static final double OPEN_NODES = 10;

  private static final double GIVEN_NODES = 2;

  /** Loading Choco and warming it up takes as long as so many nodes. */
  private static final double STARTING_NODES = 100_000;

  /** Two random numerals are anagrams about once in (the number of multisets) to this power. */
  private static final double ANAGRAM_EXPONENT = 0.8;

  /**
   * A search from the leading digit is widest at about this share of the length, where unmatched
   * digits start to prune it.
   */
  private static final int WIDEST_TENTHS = 7;

  /** It visits about so many nodes for each prefix of that widest layer. */
  private static final double NODES_PER_PREFIX = 4;

  /** With open digits it visits at least so many for each member, and fewer as n nears b. */
  private static final double NODES_PER_MEMBER = 120;

  /** With several multipliers it is as large as for a numeral of this share of the length. */
  private static final double JOINT_LENGTH = 0.6;

  /** For a count, each of them takes only so much off that share. */
  private static final double SHARE_PER_MULTIPLIER = 0.06;

  private final Problem problem;
  private final int[] supply;
  private final int base;
  private final int length;

  /** n; for a fraction, the number of its carries, which plays the same part. */
  private final int multiplier;

  /** How many different digits may occur. */
  private final int kinds;

  /** Estimates for one problem. */
  public Estimate(Problem problem) {
    this.problem = problem;
    supply = problem.supply();
    base = problem.base();
    length = problem.length();
    multiplier = problem.triesEvery() ? base : problem.carryCount();
    kinds = (int) Arrays.stream(supply).filter(count -> count > 0).count();
  }

  /**
   * The columns of the first multiplier that the digits allow; exact where it is below the base.
   */
  public double columns() {
    if (!problem.ratio().isDigitOf(base)) {
      return (double) kinds * kinds * multiplier / base;
    }
    int[] below = new int[2 * base + 1];
    for (int digit = 0; digit < 2 * base; digit++) {
      below[digit + 1] = below[digit] + Integer.signum(supply[digit % base]);
    }
    double columns = 0;
    for (int digit = 0; digit < base; digit++) {
      int first = digit * multiplier % base;
      columns += supply[digit] > 0 ? below[first + multiplier] - below[first] : 0;
    }
    return columns;
  }

  /** The classes that have members. */
  public double classes() {
    if (problem.beta() != null) {
      return 1;
    }
    if (problem.digits() == null) {
      return Math.min(
          lattice(columns() - base - multiplier + 1), StrictMath.pow(multiplier, length));
    }
    double uneven = Math.max(0, length - 2 * multiplier) * (1 - (double) common() / multiplier);
    double matchings =
        StrictMath.exp(
            logMatchings()
                - uneven * BELOW_BOUND
                - balances() * StrictMath.log(MATCHINGS_PER_BALANCE));
    return kinds == length
        ? matchings
        : Math.min(matchings, lattice(Math.max(kinds / 2.0, columns() - 2 * kinds - balances())));
  }

  /**
   * The conditions that the balance of the carries adds to a matching of given digits. A carry is
   * its product digit modulo gcd(n, b), so a common factor settles some, and n | b settles all.
   */
  private int balances() {
    return Math.max(0, Math.min(multiplier - common(), length - 1) - 1);
  }

  private int common() {
    return BigInteger.valueOf(multiplier).gcd(BigInteger.valueOf(base)).intValue();
  }

  /** The nodes of the search for all classes. */
  public double classNodes() {
    if (problem.beta() != null) {
      return 1;
    }
    double deadEnds =
        StrictMath.pow(
            problem.digits() == null ? OPEN_DEAD_ENDS : GIVEN_DEAD_ENDS,
            Math.min(multiplier, length) - 2);
    double nodes = classes() * deadEnds * (problem.digits() == null ? OPEN_NODES : GIVEN_NODES);
    if (problem.digits() != null) {
      return nodes;
    }
    // Tours look ahead past most dead ends. Fitted in bases 6 to 30, up to 2b digits.
    double byTours = classes() * multiplier * length * length / base / base / 2 + STARTING_NODES;
    nodes = length <= 2 * base ? Math.min(nodes, byTours) : nodes;
    return Math.min(nodes, StrictMath.pow(multiplier, length));
  }

  /**
   * The ways to give so many of the given digits their carries, with no product digit too often.
   * Digits that compete for the same product digits have fewer than digits taken at random.
   */
  public double halfClasses(int digits) {
    double degree = Math.max(1, columns() / kinds * length / kinds);
    double falling = logFactorial(length) - logFactorial(length - digits);
    double atRandom = digits * StrictMath.log(degree / length) + falling;
    double matchings = digits * logFactorial(degree) / degree;
    double competing = matchings + (degree - 1) * StrictMath.log(2);
    // Equal digits save ways, so those that repeat least are taken, to err on the high side.
    double repeats = 0;
    int left = digits;
    for (int copies : Arrays.stream(supply).sorted().toArray()) {
      repeats += logFactorial(Math.min(copies, left));
      left -= copies;
    }
    return StrictMath.exp(Math.max(matchings, Math.min(atRandom, competing)) - 2 * repeats);
  }

  /** The multisets of open digits. */
  public double digitSets() {
    return StrictMath.exp(logMultisets(kinds, length));
  }

  /** The solutions, side conditions aside. */
  public double members() {
    double orders = logOrders(length);
    return problem.digits() == null
        ? StrictMath.exp(
                Math.min(
                    logFactorial(length), orders - ANAGRAM_EXPONENT * logMultisets(base, length)))
            / multiplier
        : StrictMath.exp(2 * orders - length * StrictMath.log(base)) * (base - 1) / multiplier;
  }

  /** The prefixes that a search from the leading digit visits. */
  public double prefixes() {
    return prefixes(problem.isJoint() ? JOINT_LENGTH : 1);
  }

  /**
   * The estimate for a goal. A count of several multipliers visits far more, as it skips no dense
   * region.
   */
  public double prefixes(Goal goal) {
    return goal == Goal.COUNT && problem.isJoint()
        ? prefixes(Math.max(JOINT_LENGTH, 1 - SHARE_PER_MULTIPLIER * problem.multipliers().size()))
        : prefixes();
  }

  private double prefixes(double share) {
    double free = length * share * freedom();
    double widest = Math.max(paths(length * WIDEST_TENTHS / 10), members());
    double all = Math.max(paths((length + 1) / 2), widest * NODES_PER_PREFIX);
    if (problem.digits() == null && !problem.isJoint()) {
      all = Math.max(all, members() * NODES_PER_MEMBER * (base - multiplier) / base);
    }
    return StrictMath.pow(all, free / length);
  }

  /** About what share of the leading digits an upper bound leaves. */
  public double shareBelowBound() {
    double share = 1;
    for (ValueLimit bound : problem.conditions().offering(ValueLimit.class)) {
      int[] digits = Arrays.copyOf(bound.in(base).positions(), length);
      share = bound.upper() ? Math.min(share, (digits[length - 1] + 1.0) / base) : share;
    }
    return share;
  }

  private double freedom() {
    return problem.conditions().offering(Limiting.class).stream()
        .mapToDouble(condition -> condition.freedom(problem.frame()))
        .reduce(1, (one, other) -> one * other);
  }

  /**
   * The multisets of open digits that balance the single circuit of a multiplier that divides the
   * base.
   */
  public double circuits() {
    int balances = Math.max(multiplier, base / multiplier) - 1;
    double all = logMultisets(kinds, length);
    return StrictMath.exp(
        Math.max(all / 2, all - balances * StrictMath.log(1.5 + (double) length / base)));
  }

  /**
   * The distinct states that so many columns from one end can reach, in a layer of so many nodes.
   */
  public double states(int columns, int nodes) {
    double states =
        problem.digits() == null
            ? Math.min(
                StrictMath.exp(2 * logMultisets(base, columns)) * multiplier / 200,
                StrictMath.exp(logMultisets(multiplier * base, columns)) / 10)
            : StrictMath.exp(2 * logSubsets()) * multiplier / length;

    if (problem.digits() == null && length > 2 * base) {
      states = Math.min(states, surpluses(columns) * multiplier / 4);
    }
    states = StrictMath.pow(states, problem.multipliers().size()) * nodes / multiplier;
    return Math.min(StrictMath.pow(paths(columns), freedom()), states);
  }

  /** The surpluses that so many columns can leave: a ball in the lattice A of dimension b − 1. */
  private double surpluses(int columns) {
    double points = 0;
    for (int k = 0; k < Math.min(base, columns + 1); k++) {
      points += StrictMath.exp(2 * logMultisets(base - k, k) + logMultisets(base, columns - k));
    }
    return points;
  }

  /** The sequences of so many columns from one end that the digits allow. */
  private double paths(int columns) {
    double all = columns * StrictMath.log(base);
    if (problem.digits() != null) {
      return StrictMath.exp(2 * logOrders(columns) - all);
    }
    int forced = Math.max(0, 2 * columns - length);
    return StrictMath.exp(all - forced * StrictMath.log(Math.max(1.1, (double) base / length)));
  }

  private double logOrders(int places) {
    double falling = logFactorial(length) - logFactorial(length - places);
    if (problem.digits() == null) {
      return places * StrictMath.log(base);
    }
    double repeats = Arrays.stream(supply).mapToDouble(Estimate::logFactorial).sum();
    return Math.min(
        places * StrictMath.log(kinds), falling - repeats * places * places / length / length);
  }

  private double logSubsets() {
    return Arrays.stream(supply).mapToDouble(count -> StrictMath.log(count + 1.0)).sum();
  }

  private static double logMultisets(int values, int size) {
    return logFactorial(size + values - 1) - logFactorial(size) - logFactorial(values - 1);
  }

  /** Bregman's bound on the permanent of a matrix whose rows have the mean number of ones. */
  private double logMatchings() {
    double degree = Math.max(1, columns() / kinds);
    return length * logFactorial(degree) / degree;
  }

  /** Cycles of the digit graph have about three columns, so L/3 of them are chosen. */
  private double lattice(double dimension) {
    double free = Math.max(1, dimension);
    return StrictMath.exp(
        logFactorial(free + length / 3.0) - logFactorial(free) - logFactorial(length / 3.0));
  }

  /** Stirling's formula. */
  private static double logFactorial(double x) {
    return x <= 1
        ? 0
        : x * StrictMath.log(x) - x + StrictMath.log(2 * Math.PI * x) / 2 + 1 / (12 * x);
  }
}
