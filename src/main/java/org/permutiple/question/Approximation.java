package org.permutiple.question;

import java.math.BigInteger;

/**
 * The rough size of a count: C·bᴸ/L^(r/2), which the count approaches as the length grows. It is no
 * count, and may be far from it at a short length. The formula is checked, and not proved.
 *
 * @param subject the case
 * @param constant C
 * @param rank r, the rank of the lattice of imbalances
 * @param index the index of that lattice, which is a factor of C
 * @param log10 the decimal logarithm of the formula's value
 */
public record Approximation(
    Case subject, double constant, int rank, BigInteger index, double log10) {
  /** The value to two digits, such as {@code 4.4e90}. */
  public String about() {
    long exponent = (long) Math.floor(log10);
    long tenths = Math.round(10 * StrictMath.pow(10, log10 - (double) exponent));
    return tenths == 100
        ? "1.0e" + (exponent + 1)
        : tenths / 10 + "." + tenths % 10 + "e" + exponent;
  }
}
