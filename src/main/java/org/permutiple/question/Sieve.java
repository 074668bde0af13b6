package org.permutiple.question;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.permutiple.math.ColumnFilter;
import org.permutiple.math.Columns;
import org.permutiple.math.Permutation;

/**
 * The side conditions, tested column by column from the leading position, so that a prefix is
 * dropped as soon as it fails. At position 0 the test is exact.
 *
 * <p>What it knows at a position follows from what it knew one position higher, so it needs no
 * undoing. One sieve serves one search on one thread.
 */
public final class Sieve implements ColumnFilter {
  private final Problem problem;
  private final Conditions conditions;
  private final Columns columns;
  private final int length;
  private final boolean idle;
  private final int[] digits;
  private final int[] products;
  private final boolean[] aboveFrom;
  private final boolean[] belowTo;
  private final long[] remainders;
  private final long[] powers;
  private final int[] digitAt;
  private final int[] productAt;
  private final @Nullable Permutation inverse;
  private final @Nullable Verifier lastTest;
  private final int exactPowers;

  /** A sieve for one search of this problem. */
  public Sieve(Problem problem, Columns columns) {
    this.problem = problem;
    this.columns = columns;
    conditions = problem.conditions();
    length = problem.length();
    idle = !problem.cutsClasses() && !conditions.distinct();
    int size = idle ? 0 : length;
    digits = new int[size];
    products = new int[size];
    aboveFrom = new boolean[size + 1];
    belowTo = new boolean[size + 1];
    aboveFrom[size] = conditions.from().isEmpty();
    belowTo[size] = conditions.to().isEmpty();
    remainders = new long[size + 1];
    powers = new long[Long.SIZE];
    int exact = 0;
    for (long power = 1; power < conditions.divisor(); power *= problem.base()) {
      powers[exact++] = power;
    }
    exactPowers = exact;
    digitAt = new int[conditions.distinct() ? problem.base() : 0];
    productAt = new int[digitAt.length];
    Permutation sigma = problem.sigma();
    inverse = sigma == null ? null : sigma.inverse();
    boolean whole =
        !problem.excluded().isEmpty()
            || (problem.isJoint() && (sigma != null || columns.multipliers().size() == 1));
    lastTest = whole ? Verifier.of(problem) : null;
  }

  /** The conditions that one position decides alone: leading zero, pattern and carries. */
  public static boolean admitsAlone(Problem problem, int position, int digit, int carry) {
    Conditions conditions = problem.conditions();
    int place = problem.length() - 1 - position;
    int wanted = conditions.pattern().isEmpty() ? Question.ANY : conditions.pattern().get(place);
    return (place > 0 || digit != 0 || conditions.leadingZeros())
        && (wanted == Question.ANY || wanted == digit)
        && (conditions.carries().isEmpty() || conditions.carries().get(place) == carry);
  }

  @Override
  public boolean admits(int position, int column) {
    if (idle) {
      return position < length - 1 || conditions.leadingZeros() || columns.digit(column) != 0;
    }
    int digit = columns.digit(column);
    digits[position] = digit;
    products[position] = columns.product(column, 0);
    return admitsAlone(problem, position, digit, columns.in(column))
        && withinBounds(position, digit)
        && divisible(position, digit)
        && followsSigma(position)
        && (!conditions.distinct()
            || (isNew(digits, digitAt, position) && isNew(products, productAt, position)))
        && (position > 0 || lastTest == null || lastTest.accepts(digits));
  }

  private boolean withinBounds(int position, int digit) {
    int low = aboveFrom[position + 1] ? 1 : order(digit, conditions.from(), position);
    int high = belowTo[position + 1] ? -1 : order(digit, conditions.to(), position);
    aboveFrom[position] = low > 0;
    belowTo[position] = high < 0;
    return low >= 0 && high <= 0;
  }

  private int order(int digit, List<Integer> bound, int position) {
    return Integer.compare(digit, bound.get(length - 1 - position));
  }

  /** The digits still to come must make up the prefix to a multiple of the divisor. */
  private boolean divisible(int position, int digit) {
    long divisor = conditions.divisor();
    long shifted = (remainders[position + 1] * problem.base() + digit) % divisor;
    remainders[position] = shifted;
    if (position >= exactPowers) {
      return true;
    }
    for (int k = 0; k < position; k++) {
      shifted = shifted * problem.base() % divisor;
    }
    return (divisor - shifted) % divisor < powers[position];
  }

  private boolean followsSigma(int position) {
    Permutation sigma = problem.sigma();
    if (sigma == null || inverse == null) {
      return true;
    }
    int source = sigma.apply(position);
    int target = inverse.apply(position);
    return (source < position || digits[position] == products[source])
        && (target < position || digits[target] == products[position]);
  }

  /** {@code lastAt} may be stale, so an entry counts only if the prefix bears it out. */
  private static boolean isNew(int[] values, int[] lastAt, int position) {
    int earlier = lastAt[values[position]];
    if (earlier > position && values[earlier] == values[position]) {
      return false;
    }
    lastAt[values[position]] = position;
    return true;
  }
}
