package org.permutiple.audit;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.permutiple.math.Numeral;
import org.permutiple.math.Ratio;

/** Finds where a claimed equation fails: in its multiplication, or in its digits. */
final class EquationCheck {
  private EquationCheck() {}

  /** What is wrong with one that is no {@link org.permutiple.math.Equation}. */
  static Falsehood fault(Numeral product, Ratio n, Numeral multiplicand) {
    BigInteger p = product.value();
    BigInteger q = multiplicand.value();
    if (p.multiply(n.denominator()).equals(q.multiply(n.numerator()))) {
      List<Integer> ofProduct = surplus(product, multiplicand);
      List<Integer> ofMultiplicand = surplus(multiplicand, product);
      return new Falsehood(
              "the product is right, but the digits differ: only the product has %s, and only the multiplicand %s"
                  .formatted(ofProduct, ofMultiplicand))
          .with("kind", "digits-differ")
          .with("only_product", ofProduct)
          .with("only_multiplicand", ofMultiplicand);
    }
    List<Integer> digits = n.numerator().toString().chars().map(c -> c - '0').boxed().toList();
    if (n.isWhole() && Collections.max(digits) < product.base()) {
      BigInteger meant = Numeral.of(product.base(), digits).value();
      if (meant.multiply(q).equals(p)) {
        return new Falsehood(
            "a multiplier is read in decimal, and the equation is true only with %1$s in base %2$s; write %1$s_%2$s, or %3$s"
                .formatted(n, product.base(), meant));
      }
    }
    return n.isWhole() && n.numerator().bitLength() < Integer.SIZE
        ? firstWrongColumn(product, n.numerator().longValue(), multiplicand)
        : new Falsehood("the multiplication is wrong");
  }

  /** Multiplies from the units up. The product is wrong, so some column is. */
  private static Falsehood firstWrongColumn(Numeral product, long n, Numeral multiplicand) {
    long carry = 0;
    for (int j = 0; ; j++) {
      int digit = j < multiplicand.length() ? multiplicand.digit(j) : 0;
      int written = j < product.length() ? product.digit(j) : 0;
      int expected = (int) ((n * digit + carry) % product.base());
      if (expected != written) {
        return new Falsehood(
                "at position %s (0 is the units), digit %s and carry %s give product digit %s, but %s is written"
                    .formatted(j, digit, carry, expected, written))
            .with("kind", "wrong-column")
            .with("position", j)
            .with("expected", expected)
            .with("written", written);
      }
      carry = (n * digit + carry) / product.base();
    }
  }

  /** The digits of one numeral that the other lacks. */
  private static List<Integer> surplus(Numeral one, Numeral other) {
    int[] counts = one.histogram();
    int[] others = other.histogram();
    List<Integer> digits = new ArrayList<>();
    for (int digit = 0; digit < counts.length; digit++) {
      digits.addAll(Collections.nCopies(Math.max(0, counts[digit] - others[digit]), digit));
    }
    return digits;
  }
}
