package org.permutiple.question;

import java.math.BigInteger;
import java.util.List;

/**
 * The counts of every length at once: the count of L digits is the coefficient of xᴸ in
 * numerator/denominator. It is proved, from the size of an automaton.
 *
 * @param subject the base and the multiplier
 * @param numerator its coefficients, from x⁰ up
 * @param denominator the same; the first is 1
 * @param states how many states that automaton has at most
 */
public record Formula(
    Case subject, List<BigInteger> numerator, List<BigInteger> denominator, int states) {
  /** Copies the coefficients. */
  public Formula {
    numerator = List.copyOf(numerator);
    denominator = List.copyOf(denominator);
  }
}
