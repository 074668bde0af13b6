package org.permutiple.theory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.permutiple.math.BadInputException;
import org.permutiple.math.Numeral;
import org.permutiple.math.Permutiple;
import org.permutiple.math.Reason;

/**
 * Something said to be a permutiple: an equation, or a lone number. It may be false.
 *
 * @param number the product, or the lone number
 * @param multiplier n, or 0 for a lone number
 * @param multiplicand the multiplicand, or nothing for a lone number
 */
public record Claim(Numeral number, int multiplier, Optional<Numeral> multiplicand) {
  /** Refuses a multiplier outside 1 &lt; n &lt; b. */
  public Claim {
    if (multiplicand.isPresent() && (multiplier < 2 || multiplier >= number.base())) {
      throw new BadInputException(
          "the multiplier must satisfy 1 < n < b, but it is "
              + multiplier
              + " in base "
              + number.base());
    }
  }

  /** A lone number, to be tried as product and as multiplicand. */
  public static Claim of(Numeral number) {
    return new Claim(number, 0, Optional.empty());
  }

  /** An equation. */
  public static Claim of(Numeral product, int multiplier, Numeral multiplicand) {
    return new Claim(product, multiplier, Optional.of(multiplicand));
  }

  /** How to treat a multiplicand that starts with 0. */
  public enum Zeros {
    /** Numerals are taken as they are written. */
    AS_WRITTEN,
    /** Zeros that are not written may be supplied. */
    SUPPLIED,
    /** A leading zero makes the claim false. */
    BARRED
  }

  /**
   * Decides the claim by multiplying.
   *
   * @param multipliers the multipliers allowed; empty for all
   */
  public Verdict verdict(List<Integer> multipliers, Zeros zeros) {
    return multiplicand.isPresent()
        ? equation(multiplicand.get(), multipliers, zeros)
        : lone(multipliers, zeros);
  }

  private Verdict equation(Numeral factor, List<Integer> multipliers, Zeros zeros) {
    int length = Math.max(number.length(), factor.length());
    Numeral product = number.padded(length + 1);
    Numeral padded = factor.padded(length + 1);
    int carry = 0;
    for (int j = 0; j <= length; j++) {
      int total = multiplier * padded.digit(j) + carry;
      if (total % number.base() != product.digit(j)) {
        return new Verdict.WrongColumn(
            j, padded.digit(j), carry, total % number.base(), product.digit(j));
      }
      carry = total / number.base();
    }
    int supplied = zeros == Zeros.SUPPLIED ? length : 0;
    int[] left = number.padded(supplied).histogram();
    int[] right = factor.padded(supplied).histogram();
    if (!Arrays.equals(left, right)) {
      return new Verdict.DigitsDiffer(surplus(left, right), surplus(right, left));
    }
    if (zeros == Zeros.BARRED && factor.hasLeadingZero()) {
      return new Verdict.RuledOut("the multiplicand starts with 0, and leading zeros are barred");
    }
    return multipliers.isEmpty() || multipliers.contains(multiplier)
        ? new Verdict.Holds(
            List.of(new Permutiple(number.padded(length), multiplier, factor.padded(length))))
        : new Verdict.RuledOut(
            "its multiplier is " + multiplier + ", which is not among those asked for");
  }

  private static List<Integer> surplus(int[] counts, int[] others) {
    List<Integer> digits = new ArrayList<>();
    for (int digit = 0; digit < counts.length; digit++) {
      digits.addAll(Collections.nCopies(Math.max(0, counts[digit] - others[digit]), digit));
    }
    return digits;
  }

  private Verdict lone(List<Integer> multipliers, Zeros zeros) {
    long sum = Arrays.stream(number.positions()).asLongStream().sum();
    List<Integer> tried =
        (multipliers.isEmpty() ? IntStream.range(2, number.base()).boxed() : multipliers.stream())
            .filter(n -> n < number.base() && !new Reason.DigitSum(number.base(), n, sum).refutes())
            .toList();
    Stream<Permutiple> asProduct =
        tried.stream().flatMap(n -> Permutiple.ofProduct(number, n).stream());
    Stream<Permutiple> asMultiplicand =
        tried.stream()
            .flatMap(
                n ->
                    Permutiple.of(n, number)
                        .or(() -> zeros == Zeros.SUPPLIED ? longer(n) : Optional.empty())
                        .stream());
    boolean zeroMayLead =
        zeros == Zeros.SUPPLIED || (zeros == Zeros.AS_WRITTEN && number.hasLeadingZero());
    List<Permutiple> found =
        Stream.concat(asProduct, asMultiplicand)
            .filter(p -> zeroMayLead || !p.multiplicand().hasLeadingZero())
            .distinct()
            .toList();
    return found.isEmpty()
        ? new Verdict.RuledOut(
            "no multiplier "
                + (multipliers.isEmpty() ? "with 1 < n < " + number.base() : "asked for")
                + " gives a rearrangement of it, by multiplying or by dividing")
        : new Verdict.Holds(found);
  }

  private Optional<Permutiple> longer(int n) {
    return Permutiple.of(n, number.padded(number.length() + 1));
  }

  /** The claim as the command line reads it. */
  @Override
  public String toString() {
    return number + multiplicand.map(factor -> " = " + multiplier + " * " + factor).orElse("");
  }
}
