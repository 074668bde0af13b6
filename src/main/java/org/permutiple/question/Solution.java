package org.permutiple.question;

import java.util.List;
import java.util.stream.Collectors;
import org.permutiple.math.Equation;
import org.permutiple.math.Numeral;
import org.permutiple.math.Permutiple;

/**
 * One row of an answer: a numeral, with its equation for each multiplier that works.
 *
 * @param equations one or more, by ascending multiplier
 */
public record Solution(List<Equation> equations) {
  /** Copies the list. */
  public Solution {
    equations = List.copyOf(equations);
  }

  /** The equation of the least multiplier, which is usually the only one. */
  public Equation equation() {
    return equations.get(0);
  }

  /**
   * The equations as permutiples.
   *
   * @throws IllegalStateException if a multiplier is a fraction, or is not below the base
   */
  public List<Permutiple> permutiples() {
    return equations.stream()
        .map(
            row ->
                row.permutiple()
                    .orElseThrow(
                        () ->
                            new IllegalStateException(
                                "multiplier "
                                    + row.multiplier()
                                    + " is not whole and below the base; use equations()")))
        .toList();
  }

  /** The first of the {@link #permutiples}. */
  public Permutiple permutiple() {
    return permutiples().get(0);
  }

  /** The number multiplied, under the least multiplier. */
  public Numeral multiplicand() {
    return equation().multiplicand();
  }

  /** The product, under the least multiplier. */
  public Numeral product() {
    return equation().product();
  }

  /** The equations, separated by semicolons. */
  @Override
  public String toString() {
    return equations.stream().map(Equation::toString).collect(Collectors.joining("; "));
  }
}
