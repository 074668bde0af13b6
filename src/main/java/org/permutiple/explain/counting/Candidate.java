package org.permutiple.explain.counting;

import static org.permutiple.support.prose.Sentence.say;

import java.util.Arrays;
import java.util.Optional;
import org.permutiple.explain.working.Trial;
import org.permutiple.math.Equation;
import org.permutiple.math.Numeral;
import org.permutiple.math.Ratio;
import org.permutiple.support.prose.Sentence;

/**
 * A number to try.
 *
 * @param number it
 * @param n its multiplier
 * @param product the two multiplied, with at least as many digits as the number
 */
record Candidate(Numeral number, Ratio n, Numeral product) {
  Candidate(Numeral number, Ratio n) {
    this(number, n, Trial.product(number, n).orElseThrow());
  }

  /** Its multiplication, if the product has the same digits. */
  Optional<Equation> permutiple() {
    boolean keepsDigits = Arrays.equals(number.histogram(), product.histogram());
    return keepsDigits ? Optional.of(new Equation(product, n, number)) : Optional.empty();
  }

  /** Whether the product's digit at a position is among the number's digits. */
  boolean hasProductDigit(int position) {
    return number.digits().contains(product.digit(position));
  }

  Sentence multiplied() {
    return say("${} × {} = {}$", number, n, product);
  }
}
