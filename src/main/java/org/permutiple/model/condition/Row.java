package org.permutiple.model.condition;

import java.math.BigInteger;
import org.permutiple.math.Equation;
import org.permutiple.math.Ratio;
import org.permutiple.model.columns.Side;

/**
 * A finished multiplication, as a condition sees it. Digits are by position, units first.
 *
 * @param frame its base, length and side
 * @param product p
 * @param multiplier a/d
 * @param multiplicand q
 */
@SuppressWarnings("ArrayRecordComponent") // It lends the verifier's arrays, and is never compared.
public record Row(Frame frame, int[] product, Ratio multiplier, int[] multiplicand) {
  /** The row of an equation. */
  public static Row of(Equation equation, Side side, boolean leadingZeros) {
    return new Row(
        new Frame(equation.base(), equation.length(), side, leadingZeros),
        equation.product().positions(),
        equation.multiplier(),
        equation.multiplicand().positions());
  }

  /** The numeral that the question is about. */
  public int[] subject() {
    return frame.side().subject(product, multiplicand);
  }

  /** The carry into each position, by Theorem 1 from the units up. */
  public BigInteger[] carries() {
    BigInteger[] carries = new BigInteger[product.length];
    BigInteger carry = BigInteger.ZERO;
    for (int j = 0; j < carries.length; j++) {
      carries[j] = carry;
      carry =
          carry
              .add(multiplier.numerator().multiply(BigInteger.valueOf(multiplicand[j])))
              .subtract(multiplier.denominator().multiply(BigInteger.valueOf(product[j])))
              .divide(BigInteger.valueOf(frame.base()));
    }
    return carries;
  }
}
