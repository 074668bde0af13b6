package org.permutiple.support.linear;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.permutiple.support.limits.StopCheck;

/**
 * The shortest linear recurrence of some whole numbers, by Berlekamp and Massey. It runs modulo a
 * prime, where the numbers stay small, and what it finds is confirmed on the whole numbers.
 */
public final class Recurrence {
  private Recurrence() {}

  /**
   * The denominator of a sequence's generating function, from x⁰ up; the first is 1.
   *
   * @param terms at least twice as many as the states of some automaton that counts the sequence,
   *     which makes the result a proof
   */
  public static List<BigInteger> denominator(List<BigInteger> terms) {
    for (int bits = Long.SIZE; true; bits *= 2) {
      List<BigInteger> found = shortest(terms, BigInteger.ONE.shiftLeft(bits).nextProbablePrime());
      int order = found.size() - 1;
      if (times(terms, found).stream().skip(order).allMatch(rest -> rest.signum() == 0)) {
        return trimmed(found);
      }
    }
  }

  /** Its numerator, given its denominator. */
  public static List<BigInteger> numerator(List<BigInteger> terms, List<BigInteger> denominator) {
    return trimmed(times(terms, denominator));
  }

  private static List<BigInteger> trimmed(List<BigInteger> polynomial) {
    int size = polynomial.size();
    while (size > 1 && polynomial.get(size - 1).signum() == 0) {
      size--;
    }
    return List.copyOf(polynomial.subList(0, size));
  }

  private static BigInteger coefficient(
      List<BigInteger> series, List<BigInteger> polynomial, int power) {
    StopCheck.poll();
    BigInteger sum = BigInteger.ZERO;
    for (int k = 0; k <= power && k < polynomial.size(); k++) {
      sum = sum.add(polynomial.get(k).multiply(series.get(power - k)));
    }
    return sum;
  }

  private static List<BigInteger> times(List<BigInteger> series, List<BigInteger> polynomial) {
    return IntStream.range(0, series.size())
        .mapToObj(power -> coefficient(series, polynomial, power))
        .toList();
  }

  /** The recurrence modulo a prime, with as many coefficients after the first as its order. */
  private static List<BigInteger> shortest(List<BigInteger> whole, BigInteger prime) {
    List<BigInteger> terms = whole.stream().map(term -> term.mod(prime)).toList();
    List<BigInteger> current = List.of(BigInteger.ONE);
    // The last recurrence of a smaller order, with the place and the size of the error that ended
    // it.
    List<BigInteger> earlier = current;
    int failedAt = -1;
    BigInteger failedBy = BigInteger.ONE;
    for (int at = 0; at < terms.size(); at++) {
      BigInteger error = coefficient(terms, current, at).mod(prime);
      if (error.signum() != 0) {
        BigInteger factor = error.multiply(failedBy.modInverse(prime));
        int shift = at - failedAt;
        List<BigInteger> mended = new ArrayList<>(current);
        mended.addAll(
            Collections.nCopies(
                Math.max(0, shift + earlier.size() - current.size()), BigInteger.ZERO));
        for (int k = 0; k < earlier.size(); k++) {
          mended.set(
              shift + k,
              mended.get(shift + k).subtract(factor.multiply(earlier.get(k))).mod(prime));
        }
        if (mended.size() > current.size()) {
          earlier = current;
          failedAt = at;
          failedBy = error;
        }
        current = mended;
      }
    }
    return current.stream()
        .map(value -> value.shiftLeft(1).compareTo(prime) > 0 ? value.subtract(prime) : value)
        .toList();
  }
}
