package org.permutiple.explain.counting;

import static org.permutiple.explain.working.Checks.require;

import java.math.BigInteger;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.permutiple.explain.working.Topic;
import org.permutiple.explain.working.Trial;
import org.permutiple.math.Numeral;
import org.permutiple.math.Ratio;
import org.permutiple.model.query.QueryCase;
import org.permutiple.solve.decide.graph.ConditionGraph;

/**
 * Checks the arguments of this package: by trying values where they use a formula, and by a count
 * where they make a list.
 */
final class CountingChecker {
  private static final int MOST_ARCS = 400_000;

  private CountingChecker() {}

  /** That no first column, with any carry, has digits that the question allows and passes on 0. */
  static void firstDigit(int base, int n, IntPredicate inNumber, IntPredicate inProduct) {
    for (int digit = 1; digit < base; digit++) {
      for (int carry = 0; carry < n && n * digit + carry < base; carry++) {
        require(!inNumber.test(digit) || !inProduct.test(n * digit + carry), "the first digit");
      }
    }
  }

  /** That a modulus divides (a − d)·k only where a divisor of it divides k. */
  static void divisor(int modulus, Ratio n, int divisor) {
    long gain = n.numerator().subtract(n.denominator()).mod(BigInteger.valueOf(modulus)).intValue();
    LongStream fitting = LongStream.rangeClosed(0, modulus).filter(k -> gain * k % modulus == 0);
    require(fitting.allMatch(k -> k % divisor == 0), "a divisor");
  }

  /** That the verifier accepts none of the numbers that a step rules out. */
  static void noSolutionAmong(Topic topic, List<Candidate> gone) {
    for (Candidate one : gone) {
      one.permutiple().ifPresent(row -> require(!Trial.meets(topic, topic.query(), row), "a test"));
    }
  }

  /** That the number after this one has a product above the greatest of its length. */
  static void greatestFitting(Numeral number, Ratio n) {
    BigInteger greatest =
        BigInteger.valueOf(number.base()).pow(number.length()).subtract(BigInteger.ONE);
    BigInteger next = number.value().add(BigInteger.ONE).multiply(n.numerator());
    require(next.compareTo(greatest.multiply(n.denominator())) > 0, "a range");
  }

  /** That none of some digits can stand in the units column above another. */
  static void noLastDigit(Numeral digits, Ratio n) {
    for (int last : digits.digits()) {
      Numeral product = Trial.product(Numeral.of(digits.base(), List.of(last)), n).orElseThrow();
      require(digits.histogram()[product.digit(0)] == 0, "the last digit");
    }
  }

  /** That these are just the arrangements whose product is not above the greatest one. */
  static void arrangements(
      Numeral digits, boolean leadingZeros, List<Ratio> multipliers, List<Candidate> listed) {
    List<Integer> falling = digits.digits().stream().sorted(Comparator.reverseOrder()).toList();
    BigInteger greatest = Numeral.of(digits.base(), falling).value();
    long count = 0;
    for (Ratio n : multipliers) {
      Numeral bound =
          Numeral.valueOf(greatest.divide(n.numerator()), digits.base()).padded(digits.length());
      count += countUpTo(bound.digits(), digits.histogram(), leadingZeros ? 0 : 1);
      Stream<Candidate> own = listed.stream().filter(one -> one.n().equals(n));
      require(own.allMatch(one -> one.number().compareTo(bound) <= 0), "a bound");
    }
    require(Set.copyOf(listed).size() == count, "the arrangements");
  }

  /** How many arrangements of some digits are at most a bound, with no less a first digit. */
  private static long countUpTo(List<Integer> bound, int[] left, int leastFirst) {
    if (bound.isEmpty()) {
      return 1;
    }
    long count = 0;
    List<Integer> rest = bound.subList(1, bound.size());
    List<Integer> any = Collections.nCopies(rest.size(), left.length - 1);
    for (int digit = leastFirst; digit <= bound.get(0); digit++) {
      if (left[digit] > 0) {
        left[digit]--;
        count += countUpTo(digit < bound.get(0) ? any : rest, left, 0);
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
