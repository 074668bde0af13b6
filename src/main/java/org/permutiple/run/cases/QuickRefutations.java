package org.permutiple.run.cases;

import java.math.BigInteger;
import org.permutiple.model.problem.Problem;

/**
 * A test of a few operations that spares a problem its model. Most of the 998 multipliers of base
 * 1000 fall to it, where building each model would take a millisecond. {@code smallest -b 3..1000
 * --by product --at-least 1} needs it.
 */
final class QuickRefutations {
  private QuickRefutations() {}

  /** Whether some multiplier of a problem has no permutiple at so short a length. */
  static boolean isTooShort(Problem problem) {
    return problem.multipliers().stream()
        .filter(n -> n.isDigitOf(problem.base()))
        .mapToLong(n -> n.numerator().longValue())
        .anyMatch(n -> isTooShort(problem.length(), problem.base(), n));
  }

  /**
   * One digit is never its own multiple. Two must change places, and yb + x = n(xb + y) makes y a
   * multiple of (nb − 1)/gcd(nb − 1, b − n), which must be a digit.
   */
  private static boolean isTooShort(int length, long base, long n) {
    if (length != 2) {
      return length == 1;
    }
    long common = BigInteger.valueOf(n * base - 1).gcd(BigInteger.valueOf(base - n)).longValue();
    return (n * base - 1) / common >= base;
  }
}
