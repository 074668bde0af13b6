package org.permutiple.model.condition;

import java.io.Serializable;
import org.permutiple.math.Ratio;
import org.permutiple.model.columns.Side;

/**
 * The numerals that a condition is put to.
 *
 * @param base b
 * @param length L
 * @param side the numeral that the question is about
 * @param leadingZeros whether a multiplicand may start with 0
 */
public record Frame(int base, int length, Side side, boolean leadingZeros) implements Serializable {
  /** Its columns under a multiplier. */
  public Alphabet alphabet(Ratio multiplier) {
    return new Alphabet(base, side, multiplier);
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
