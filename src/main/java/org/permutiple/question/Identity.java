package org.permutiple.question;

import java.util.List;

/**
 * Something that the digits of every permutiple obey. Multiply how often each digit occurs by its
 * coefficient, and add up: the sum is 0, or a multiple of the modulus.
 *
 * @param subject the base and the multipliers that it is about
 * @param coefficients one for each digit, from 0
 * @param modulus 0 for an equation
 */
public record Identity(Case subject, List<Long> coefficients, long modulus) {
  /** Copies the coefficients. */
  public Identity {
    coefficients = List.copyOf(coefficients);
  }
}
