package org.permutiple.math;

import java.io.Serializable;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * A multiplier: a positive fraction in lowest terms, or a whole number, other than 1.
 *
 * @param numerator a
 * @param denominator d, which is 1 for a whole multiplier
 */
public record Ratio(BigInteger numerator, BigInteger denominator)
    implements Comparable<Ratio>, Serializable {
  /** Reduces the fraction, and refuses one that is 1 or is not positive. */
  public Ratio {
    if (numerator.signum() <= 0 || denominator.signum() <= 0 || numerator.equals(denominator)) {
      throw new BadInputException(
          "a multiplier must be positive and not 1, so "
              + numerator
              + (denominator.equals(BigInteger.ONE) ? "" : "/" + denominator)
              + " is none");
    }
    if (!denominator.equals(BigInteger.ONE)) {
      BigInteger common = numerator.gcd(denominator);
      numerator = numerator.divide(common);
      denominator = denominator.divide(common);
    }
  }

  /** A whole multiplier. */
  public static Ratio of(long whole) {
    return of(whole, 1);
  }

  /** A fraction, in any terms. */
  public static Ratio of(long numerator, long denominator) {
    return new Ratio(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
  }

  /** Whether the denominator is 1. */
  public boolean isWhole() {
    return denominator.equals(BigInteger.ONE);
  }

  /** Whether it is a multiplier as the paper has them: whole, with 1 &lt; n &lt; b. */
  public boolean isDigitOf(int base) {
    return isWhole() && numerator.bitLength() < Integer.SIZE && numerator.intValue() < base;
  }

  @Override
  public int compareTo(Ratio other) {
    return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
  }

  // A record's own equals and hashCode are slow to link, and every command comes here.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Ratio that
        && numerator.equals(that.numerator)
        && denominator.equals(that.denominator);
  }

  @Override
  public int hashCode() {
    return 31 * numerator.hashCode() + denominator.hashCode();
  }

  /** {@code 4}, or {@code 3/2}. */
  @Override
  public String toString() {
    return isWhole() ? numerator.toString() : numerator + "/" + denominator;
  }
}
