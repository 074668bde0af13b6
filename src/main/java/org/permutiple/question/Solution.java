package org.permutiple.question;

import java.util.List;
import java.util.stream.Collectors;
import org.permutiple.math.Numeral;
import org.permutiple.math.Permutiple;

/**
 * One row of an answer: a multiplicand, with its permutiple for each multiplier that works.
 *
 * @param permutiples one or more, by ascending multiplier
 */
public record Solution(List<Permutiple> permutiples) {

  /** Copies the list. */
  public Solution {
    permutiples = List.copyOf(permutiples);
  }

  /** The permutiple of the least multiplier, which is usually the only one. */
  public Permutiple permutiple() {
    return permutiples.get(0);
  }

  /** The number multiplied. */
  public Numeral multiplicand() {
    return permutiple().multiplicand();
  }

  /** The equations, separated by semicolons. */
  @Override
  public String toString() {
    return permutiples.stream().map(Permutiple::toString).collect(Collectors.joining("; "));
  }
}
