package org.permutiple.solve.families;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import org.permutiple.question.Family;

/**
 * The digits that the cycles of σ force, given the carries: Theorem 4. Follow a cycle of k columns,
 * so that each product digit is the next multiplicand digit. Its first digit is then (b·A − B)/D,
 * where D = aᵏ − dᵏ, and A and B weigh the carries out and in by aᵏ⁻¹, aᵏ⁻²·d, …, dᵏ⁻¹.
 *
 * <p>Its state is those three numbers for each position of the cycles closed so far, and the bases
 * in which all of them are digits. Closing a cycle costs O(k·L).
 */
final class CycleDigits {
  private final FamilyProblem problem;
  private final long a;
  private final long d;

  /** The carry into each position, and σ, as far as they are known. */
  final int[] carries;

  final int[] sigma;

  /**
   * The multiplicand's digit at a position is (b·slope − offset)/divisor, with a divisor above 0.
   */
  private final long[] slopes;

  private final long[] offsets;
  private final long[] divisors;

  /**
   * After so many positions are closed: the class of the bases, and the least and the greatest of
   * them.
   */
  private final BaseClass[] classes;

  private final long[] least;
  private final long[] greatest;

  CycleDigits(FamilyProblem problem) {
    this.problem = problem;
    a = problem.a();
    d = problem.d();
    int length = problem.length();
    carries = new int[length + 1];
    sigma = new int[length];
    slopes = new long[length];
    offsets = new long[length];
    divisors = new long[length];
    classes = new BaseClass[length + 1];
    Arrays.fill(classes, BaseClass.ALL);
    least = new long[length + 1];
    greatest = new long[length + 1];
    least[0] = problem.base().orElse(problem.leastBase());
    greatest[0] = problem.base().orElse(Long.MAX_VALUE);
  }

  /**
   * Closes the cycle order[from], …, order[to − 1], after those before it. Says whether some base
   * still has all the digits.
   */
  boolean close(int[] order, int from, int to) {
    long slope = 0;
    long offset = 0;
    long upper = 1;
    long lower = 1;
    for (int k = from; k < to; k++) {
      slope = a * slope + lower * carries[order[k] + 1];
      offset = a * offset + lower * carries[order[k]];
      upper *= a;
      lower *= d;
    }
    long divisor = upper - lower;
    if (problem.base().isPresent()
        && (problem.base().getAsLong() % divisor * slope - offset) % divisor != 0) {
      return false;
    }
    BaseClass bases = classes[from].where(slope, offset, divisor);
    if (bases == null) {
      return false;
    }
    classes[to] = bases;
    least[to] = least[from];
    greatest[to] = greatest[from];
    int sign = Long.signum(divisor);
    for (int k = from; k < to; k++) {
      int j = order[k];
      place(j, sign * slope, sign * offset, sign * divisor, to);
      // Theorem 1 gives the product's digit, which is the next of the cycle.
      slope = (a * slope - divisor * carries[j + 1]) / d;
      offset = (a * offset - divisor * carries[j]) / d;
    }
    return least[to] <= greatest[to] && bases.firstFrom(least[to]) <= greatest[to];
  }

  /** Keeps the bases in which a position's value is a digit, and one that may lead if it does. */
  private void place(int j, long slope, long offset, long divisor, int closed) {
    slopes[j] = slope;
    offsets[j] = offset;
    divisors[j] = divisor;
    int top = problem.length() - 1;
    boolean leads = !problem.leadingZeros() && (j == top || sigma[j] == top);
    require(slope, offset + (leads ? divisor : 0), closed);
    require(divisor - slope, divisor - offset, closed);
  }

  /** Keeps the bases with slope·b ≥ bound. */
  private void require(long slope, long bound, int closed) {
    if (slope > 0) {
      least[closed] = Math.max(least[closed], -Math.floorDiv(-bound, slope));
    } else if (slope < 0) {
      greatest[closed] = Math.min(greatest[closed], Math.floorDiv(bound, slope));
    } else if (bound > 0) {
      greatest[closed] = 0;
    }
  }

  /** Whether two closed positions have the same digit in every base. */
  boolean areEqual(int j, int k) {
    return slopes[j] * divisors[k] == slopes[k] * divisors[j]
        && offsets[j] * divisors[k] == offsets[k] * divisors[j];
  }

  /** The family, once every position is closed. */
  Family family() {
    int length = problem.length();
    BaseClass bases = classes[length];
    Family.Digit[] multiplicand = new Family.Digit[length];
    Family.Digit[] product = new Family.Digit[length];
    Integer[] written = new Integer[length];
    for (int j = 0; j < length; j++) {
      Family.Digit digit =
          new Family.Digit(
              slopes[j] * bases.modulus() / divisors[j],
              (slopes[j] * bases.residue() - offsets[j]) / divisors[j]);
      multiplicand[length - 1 - j] = digit;
      product[length - 1 - sigma[j]] = digit;
      written[length - 1 - j] = carries[j];
    }
    long last = greatest[length];
    OptionalLong to =
        last == Long.MAX_VALUE
            ? OptionalLong.empty()
            : OptionalLong.of(last - Math.floorMod(last - bases.residue(), bases.modulus()));
    return new Family(
        problem.multiplier(),
        bases.modulus(),
        bases.residue(),
        bases.firstFrom(least[length]),
        to,
        List.of(written),
        List.of(multiplicand),
        List.of(product));
  }
}
