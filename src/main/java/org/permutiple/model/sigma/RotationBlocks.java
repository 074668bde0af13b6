package org.permutiple.model.sigma;

import java.math.BigInteger;
import org.permutiple.math.Ratio;
import org.permutiple.support.limits.Limits;

/**
 * How long the blocks of a rotation can be. Where σ = ψᵏ, both numerals are periods of fractions
 * with one denominator D, whatever the length. So they repeat a block, itself a permutiple, whose
 * length divides the order of b modulo D. For n = 4 and last-to-front, D is 39 and the order is 6.
 */
public final class RotationBlocks {
  private RotationBlocks() {}

  /**
   * D, such that at every length K/(bᴸ − 1) is a fraction t/D, where the numerals are d·K and a·K.
   */
  public static BigInteger denominator(int base, Ratio n, int power) {
    BigInteger shift = BigInteger.valueOf(base).pow(Math.abs(power));
    return (power < 0
            ? n.numerator().multiply(shift).subtract(n.denominator())
            : n.denominator().multiply(shift).subtract(n.numerator()))
        .abs();
  }

  /** D without the factors of b, as none of those divides bᴸ − 1. */
  public static BigInteger primeToBase(int base, BigInteger denominator) {
    BigInteger shift =
        BigInteger.valueOf(base).modPow(BigInteger.valueOf(denominator.bitLength()), denominator);
    return denominator.divide(denominator.gcd(shift));
  }

  /**
   * The length of the longest block, or {@link Integer#MAX_VALUE} if that is past the limit on
   * digits.
   */
  public static int longest(int base, Ratio n, long power) {
    if (Math.abs(power) > Limits.OPEN_DIGITS || denominator(base, n, (int) power).signum() == 0) {
      return Integer.MAX_VALUE;
    }
    return period(base, primeToBase(base, denominator(base, n, (int) power)), Limits.OPEN_DIGITS);
  }

  /** The order of b modulo a number, or {@link Integer#MAX_VALUE} if that is past some length. */
  public static int period(int base, BigInteger modulus, int longest) {
    BigInteger b = BigInteger.valueOf(base);
    BigInteger one = BigInteger.ONE.mod(modulus);
    BigInteger shifted = one;
    for (int order = 1; order <= longest; order++) {
      shifted = shifted.multiply(b).mod(modulus);
      if (shifted.equals(one)) {
        return order;
      }
    }
    return Integer.MAX_VALUE;
  }
}
