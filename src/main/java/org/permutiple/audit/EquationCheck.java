package org.permutiple.audit;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.permutiple.math.Numeral;
import org.permutiple.math.Ratio;

/** Finds where a claimed equation fails: in its multiplication, or in its digits. */
final class EquationCheck {
  private EquationCheck() {}

  /** What is wrong with one that is no {@link org.permutiple.math.Equation}. */
  static Verdict fault(Numeral product, Ratio n, Numeral multiplicand) {
    if (!product
        .value()
        .multiply(n.denominator())
        .equals(multiplicand.value().multiply(n.numerator()))) {
      return readInBase(product, n, multiplicand)
          .or(() -> firstWrongColumn(product, n, multiplicand))
          .orElseGet(() -> new Verdict.Wrong("the multiplication is wrong"));
    }
    int[] left = product.histogram();
    int[] right = multiplicand.histogram();
    return new Verdict.DigitsDiffer(surplus(left, right), surplus(right, left));
  }

  private static Optional<Verdict> readInBase(Numeral product, Ratio n, Numeral multiplicand) {
    List<Integer> digits = n.numerator().toString().chars().map(c -> c - '0').boxed().toList();
    if (!n.isWhole() || Collections.max(digits) >= product.base()) {
      return Optional.empty();
    }
    BigInteger meant = Numeral.of(product.base(), digits).value();
    return meant.multiply(multiplicand.value()).equals(product.value())
        ? Optional.of(
            new Verdict.Wrong(
                "a multiplier is read in decimal, and the equation is true only with %1$s in base %2$s; write %1$s_%2$s, or %3$s"
                    .formatted(n, product.base(), meant)))
        : Optional.empty();
  }

  private static Optional<Verdict> firstWrongColumn(
      Numeral product, Ratio n, Numeral multiplicand) {
    if (!n.isWhole() || n.numerator().bitLength() >= Integer.SIZE) {
      return Optional.empty();
    }
    long carry = 0;
    for (int j = 0; j < Math.max(product.length(), multiplicand.length()) || carry > 0; j++) {
      int digit = j < multiplicand.length() ? multiplicand.digit(j) : 0;
      int written = j < product.length() ? product.digit(j) : 0;
      long total = n.numerator().longValue() * digit + carry;
      if (total % product.base() != written) {
        return Optional.of(
            new Verdict.WrongColumn(j, digit, carry, (int) (total % product.base()), written));
      }
      carry = total / product.base();
    }
    return Optional.empty();
  }

  private static List<Integer> surplus(int[] counts, int[] others) {
    List<Integer> digits = new ArrayList<>();
    for (int digit = 0; digit < counts.length; digit++) {
      digits.addAll(Collections.nCopies(Math.max(0, counts[digit] - others[digit]), digit));
    }
    return digits;
  }
}
