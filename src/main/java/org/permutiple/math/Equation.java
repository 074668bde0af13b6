package org.permutiple.math;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A true equation product = multiplier × multiplicand whose two numerals have the same digits, for
 * any multiplier: a {@link Permutiple} without the rule that n is whole and below the base. The
 * constructor refuses any other.
 *
 * @param product the product
 * @param multiplier a/d
 * @param multiplicand a rearrangement of the product's digits
 */
public record Equation(Numeral product, Ratio multiplier, Numeral multiplicand) {
  /** With terms of fewer bits, a column's arithmetic fits a long in every base. */
  private static final int SMALL_BITS = 30;

  /** Checks the arithmetic and the digits. */
  public Equation {
    require(product, multiplier, multiplicand);
  }

  static void require(Numeral product, Ratio n, Numeral multiplicand) {
    if (!haveSameDigits(product, multiplicand) || !isTrue(product, n, multiplicand)) {
      throw new BadInputException(
          product + " = " + n + " * " + multiplicand + " is not a permutiple");
    }
  }

  /** The equation of a permutiple. */
  public static Equation of(Permutiple permutiple) {
    return new Equation(
        permutiple.product(), Ratio.of(permutiple.multiplier()), permutiple.multiplicand());
  }

  private static boolean haveSameDigits(Numeral product, Numeral multiplicand) {
    boolean same =
        product.base() == multiplicand.base() && product.length() == multiplicand.length();
    int[] left = product.histogram();
    for (int j = 0; same && j < product.length(); j++) {
      same = --left[multiplicand.digit(j)] >= 0;
    }
    return same;
  }

  private static boolean isTrue(Numeral product, Ratio n, Numeral multiplicand) {
    if (Math.max(n.numerator().bitLength(), n.denominator().bitLength()) > SMALL_BITS) {
      return product
          .value()
          .multiply(n.denominator())
          .equals(multiplicand.value().multiply(n.numerator()));
    }
    long a = n.numerator().longValue();
    long d = n.denominator().longValue();
    long carry = 0;
    for (int j = 0; j < product.length(); j++) {
      long total = a * multiplicand.digit(j) - d * product.digit(j) + carry;
      carry = total / product.base();
      if (carry * product.base() != total) {
        return false;
      }
    }
    return carry == 0;
  }

  /** The base, b. */
  public int base() {
    return product.base();
  }

  /** The number of digits of each numeral. */
  public int length() {
    return product.length();
  }

  /** This equation as a permutiple, if the multiplier is whole and below the base. */
  public Optional<Permutiple> permutiple() {
    return multiplier.isDigitOf(base())
        ? Optional.of(new Permutiple(product, multiplier.numerator().intValue(), multiplicand))
        : Optional.empty();
  }

  /** The carries c_k, …, c_0 of b·c[j+1] − c[j] = a·q[j] − d·p[j]. Each has −d &lt; c &lt; a. */
  public List<BigInteger> carries() {
    List<BigInteger> carries = new ArrayList<>(length());
    BigInteger carry = BigInteger.ZERO;
    for (int j = length() - 1; j >= 0; j--) {
      carry =
          carry
              .multiply(BigInteger.valueOf(base()))
              .subtract(multiplier.numerator().multiply(BigInteger.valueOf(multiplicand.digit(j))))
              .add(multiplier.denominator().multiply(BigInteger.valueOf(product.digit(j))));
      carries.add(carry);
    }
    return List.copyOf(carries);
  }

  /** The σ with multiplicand[j] = product[σ(j)] whose cycles are the {@link ColumnCycles}. */
  public Permutation sigma() {
    return ColumnCycles.sigma(product, multiplicand);
  }

  /** The equation, as {@code 428571 = 3/2 * 285714}. */
  @Override
  public String toString() {
    return product + " = " + multiplier + " * " + multiplicand;
  }
}
