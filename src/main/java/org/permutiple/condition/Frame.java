package org.permutiple.condition;

import java.io.Serializable;
import org.permutiple.columns.Side;

/**
 * The numerals that a condition is put to.
 *
 * @param base b
 * @param length L
 * @param side the numeral that the question is about
 * @param leadingZeros whether a multiplicand may start with 0
 */
public record Frame(int base, int length, Side side, boolean leadingZeros) implements Serializable {
  /** The subject's digit in a column. */
  public int subject(int product, int multiplicand) {
    return side == Side.PRODUCT ? product : multiplicand;
  }

  /** Whether the subject may start with 0. */
  public boolean subjectMayStartWithZero() {
    return leadingZeros && side == Side.MULTIPLICAND;
  }

  /** The subject's name in Theorem 1, and so in an exported model. */
  public String letter() {
    return side.subject("p", "q");
  }
}
