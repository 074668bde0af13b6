package org.permutiple.model.condition;

import java.util.List;
import org.permutiple.math.Ratio;
import org.permutiple.model.columns.Side;

/**
 * The columns that an automaton is to read, at any length.
 *
 * @param base b
 * @param side the numeral that the question is about
 * @param multiplier a/d
 */
public record Alphabet(int base, Side side, Ratio multiplier) {
  /** The subject's digit in a column. */
  public int subject(int product, int multiplicand) {
    return side == Side.PRODUCT ? product : multiplicand;
  }

  /** The carry out of a true column with carry c in, by Theorem 1. */
  public int carryOut(int p, int q, int c) {
    return (int)
        ((multiplier.numerator().longValue() * q + c - multiplier.denominator().longValue() * p)
            / base);
  }

  /** Such a column, as its p, q, c and carry out. */
  public List<Integer> column(int p, int q, int c) {
    return List.of(p, q, c, carryOut(p, q, c));
  }
}
