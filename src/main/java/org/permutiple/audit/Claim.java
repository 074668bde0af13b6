package org.permutiple.audit;

import java.util.List;
import java.util.Optional;
import org.permutiple.math.Equation;
import org.permutiple.math.Numeral;
import org.permutiple.math.Ratio;
import org.permutiple.model.columns.Side;

/**
 * Something said to be a permutiple: an equation, or a lone number. It may be false.
 *
 * @param number the product, or the lone number
 * @param multiplier n; nothing for a lone number, or where it is 1
 * @param multiplicand the multiplicand, or nothing for a lone number
 * @param named the multipliers that a list names for a lone number, if any
 */
public record Claim(
    Numeral number, Optional<Ratio> multiplier, Optional<Numeral> multiplicand, List<Ratio> named) {
  /** A lone number, to be tried as product and as multiplicand. */
  public static Claim of(Numeral number, List<Ratio> named) {
    return new Claim(number, Optional.empty(), Optional.empty(), named);
  }

  /** An equation. */
  public static Claim of(Numeral product, Ratio multiplier, Numeral multiplicand) {
    return new Claim(product, Optional.of(multiplier), Optional.of(multiplicand), List.of());
  }

  /** Whether it is a number that stands in no equation. */
  public boolean isLone() {
    return multiplicand.isEmpty();
  }

  /** Whether it is an equation with multiplier 1, as the first line of a table of multiples is. */
  public boolean isTrivial() {
    return multiplicand.isPresent() && multiplier.isEmpty();
  }

  /** Whether its lone number is the numeral on one side of an equation. */
  boolean standsAt(Side side, Equation row) {
    Numeral own = number.length() < row.length() ? number.padded(row.length()) : number;
    return side.subject(row.product(), row.multiplicand()).equals(own);
  }

  /** The claim as the command line reads it. */
  @Override
  public String toString() {
    return number
        + multiplicand
            .map(factor -> " = " + multiplier.map(Ratio::toString).orElse("1") + " * " + factor)
            .orElse("");
  }
}
