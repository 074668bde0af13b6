package org.permutiple.explain.counting;

import java.math.BigInteger;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import org.permutiple.explain.counting.Shortlist.Candidate;
import org.permutiple.explain.working.Topic;
import org.permutiple.explain.working.Trial;
import org.permutiple.math.Numeral;
import org.permutiple.math.Ratio;
import org.permutiple.model.query.QueryCase;
import org.permutiple.model.verify.Verifier;
import org.permutiple.solve.decide.graph.ConditionGraph;

/**
 * Checks the arguments of this package: by trying values where they use a formula, and by a count
 * where they make a list.
 */
final class CountingChecker {
  private static final int MOST_ARCS = 400_000;

  private CountingChecker() {}

  /** That no first column, with any carry, has digits that the question allows and passes on 0. */
  static void firstDigit(
      int base, int n, IntPredicate mayStartNumber, IntPredicate mayStartProduct) {
    for (int digit = 1; digit < base; digit++) {
      for (int carry = 0; carry < n && n * digit + carry < base; carry++) {
        require(
            !mayStartNumber.test(digit) || !mayStartProduct.test(n * digit + carry),
            "the first digit");
      }
    }
  }

  /** That d·K and a·K leave the same remainder on division by b − 1 only where a step divides K. */
  static void digitSum(int base, Ratio n, int step) {
    for (long k = 0; k < base - 1; k++) {
      boolean isSame =
          n.numerator()
                  .subtract(n.denominator())
                  .multiply(BigInteger.valueOf(k))
                  .mod(BigInteger.valueOf(base - 1L))
                  .signum()
              == 0;
      require((base - 1) % step == 0 && (!isSame || k % step == 0), "the digit sum");
    }
  }

  private static void require(boolean holds, String what) {
    if (!holds) {
      throw new IllegalStateException("the argument by size fails its check of " + what);
    }
  }

  /** That the verifier accepts none of the numbers that a step rules out. */
  static void noSolutionAmong(Topic topic, List<Candidate> gone) {
    for (Candidate one : gone.stream().filter(Candidate::keepsItsDigits).toList()) {
      int[] subject = topic.query().side().subject(one.product(), one.number()).positions();
      require(
          topic
              .partOf(one.n())
              .thisCase()
              .whole(subject.length)
              .filter(
                  whole -> Verifier.of(whole.with(List.of(one.n()), List.of())).accepts(subject))
              .isEmpty(),
          "a test");
    }
  }

  /** That the number after this one has a product with more digits. */
  static void greatestFitting(Numeral number, Ratio n) {
    BigInteger next = number.value().add(BigInteger.ONE).multiply(n.numerator());
    require(Numeral.valueOf(next, number.base()).length() > number.length(), "a range");
  }

  /** That no other first and last digit of a reversal fit both outer columns, with any carry. */
  static void reversalEnds(int base, int n, BiPredicate<Integer, Integer> isKept) {
    for (int first = 1; first < base; first++) {
      for (int last = n * first; last < Math.min(base, n * first + n); last++) {
        require(n * last % base != first || isKept.test(first, last), "the ends");
      }
    }
  }

  /** That no given digit can stand in the units column above another. */
  static void noLastDigit(Numeral digits, Ratio n) {
    for (int last : digits.digits()) {
      Numeral product = Trial.product(Numeral.of(digits.base(), List.of(last)), n).orElseThrow();
      require(digits.histogram()[product.digit(0)] == 0, "the last digit");
    }
  }

  /** That these are just the arrangements whose product is not above the greatest one. */
  static void arrangements(
      Numeral digits, boolean leadingZeros, List<Ratio> multipliers, List<Candidate> listed) {
    Numeral greatest =
        Numeral.of(
            digits.base(), digits.digits().stream().sorted(Comparator.reverseOrder()).toList());
    long count = 0;
    for (Ratio n : multipliers) {
      Numeral bound =
          Numeral.valueOf(greatest.value().divide(n.numerator()), digits.base())
              .padded(digits.length());
      count += countUpTo(bound.digits(), digits.histogram(), leadingZeros ? 0 : 1);
      require(
          listed.stream().allMatch(one -> !one.n().equals(n) || one.number().compareTo(bound) <= 0),
          "a bound");
    }
    require(Set.copyOf(listed).size() == count, "the arrangements");
  }

  /** How many arrangements of some digits are at most a bound, with no less a first digit. */
  private static long countUpTo(List<Integer> bound, int[] left, int leastFirst) {
    if (bound.isEmpty()) {
      return 1;
    }
    long count = 0;
    for (int digit = leastFirst; digit <= bound.get(0); digit++) {
      if (left[digit] > 0) {
        left[digit]--;
        List<Integer> rest = bound.subList(1, bound.size());
        count +=
            countUpTo(
                digit < bound.get(0) ? Collections.nCopies(rest.size(), left.length - 1) : rest,
                left,
                0);
        left[digit]++;
      }
    }
    return count;
  }

  /**
   * Whether the graph of every length confirms that no multiplication meets a case's conditions.
   */
  static boolean barsMultiples(QueryCase multiples, Ratio n) {
    return ConditionGraph.of(multiples, List.of(n), MOST_ARCS)
        .filter(own -> !own.graph().reachedFrom(0).get(own.graph().end()))
        .isPresent();
  }
}
