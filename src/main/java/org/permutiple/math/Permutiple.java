package org.permutiple.math;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A true equation product = multiplier × multiplicand whose two numerals have the same digits. The
 * constructor refuses any other.
 *
 * @param product the permutiple itself
 * @param multiplier n, with 1 &lt; n &lt; b
 * @param multiplicand a rearrangement of the product's digits
 */
public record Permutiple(Numeral product, int multiplier, Numeral multiplicand) {

  /** Checks the arithmetic and the digits. */
  public Permutiple {
    if (multiplier < 2 || multiplier >= product.base()) {
      throw new BadInputException(
          "the multiplier must satisfy 1 < n < " + product.base() + ", not " + multiplier);
    }
    Equation.require(product, Ratio.of(multiplier), multiplicand);
  }

  /** The permutiple n × multiplicand, if that is one. */
  public static Optional<Permutiple> of(int multiplier, Numeral multiplicand) {
    int base = multiplicand.base();
    int[] digits = new int[multiplicand.length()];
    long carry = 0;
    for (int j = 0; j < digits.length; j++) {
      long total = (long) multiplier * multiplicand.digit(j) + carry;
      digits[j] = (int) (total % base);
      carry = total / base;
    }
    Numeral product = Numeral.fromPositions(base, digits);
    return carry == 0 && Arrays.equals(product.histogram(), multiplicand.histogram())
        ? Optional.of(new Permutiple(product, multiplier, multiplicand))
        : Optional.empty();
  }

  /** The permutiple with this product and multiplier, if there is one. */
  public static Optional<Permutiple> ofProduct(Numeral product, int multiplier) {
    return quotient(product, multiplier).flatMap(multiplicand -> of(multiplier, multiplicand));
  }

  /** The product over the multiplier, in as many digits, if that is whole. */
  static Optional<Numeral> quotient(Numeral product, int multiplier) {
    int[] quotient = new int[product.length()];
    long remainder = 0;
    for (int j = quotient.length - 1; j >= 0; j--) {
      long total = remainder * product.base() + product.digit(j);
      quotient[j] = (int) (total / multiplier);
      remainder = total % multiplier;
    }
    return remainder == 0
        ? Optional.of(Numeral.fromPositions(product.base(), quotient))
        : Optional.empty();
  }

  /** The base, b. */
  public int base() {
    return product.base();
  }

  /** The number of digits of each numeral. */
  public int length() {
    return product.length();
  }

  /** The column at a position. */
  public Column column(int position) {
    return new Column(product.digit(position), multiplicand.digit(position));
  }

  /** The carry into a position; it is 0 at position 0 and at position {@link #length}. */
  public int carry(int position) {
    return position == length() ? 0 : column(position).carryIn(base(), multiplier);
  }

  /** The carries c_k, …, c_0, as the paper prints them. */
  public List<Integer> carries() {
    List<Integer> carries = new ArrayList<>(length());
    for (int j = length() - 1; j >= 0; j--) {
      carries.add(carry(j));
    }
    return List.copyOf(carries);
  }

  /** The σ with multiplicand[j] = product[σ(j)] whose cycles are the {@link ColumnCycles}. */
  public Permutation sigma() {
    return ColumnCycles.sigma(product, multiplicand);
  }

  /** The equation, as {@code 87912 = 4 * 21978}. */
  @Override
  public String toString() {
    return product + " = " + multiplier + " * " + multiplicand;
  }
}
