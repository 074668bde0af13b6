package org.permutiple.question;

import java.math.BigInteger;
import java.util.Optional;
import java.util.SortedMap;

/**
 * How many non-empty classes there are of each kind. Orders and cycle types are those of each
 * class's β, whose cycles are its digit cycles.
 *
 * @param bySize the number of classes of each size
 * @param byOrder the number of classes whose β has each order
 * @param byCycleType the number of classes whose β has each cycle type, written like {@code 3+2}
 * @param empty the candidates with no member, if they were asked for
 */
public record Summary(
    SortedMap<BigInteger, BigInteger> bySize,
    SortedMap<BigInteger, BigInteger> byOrder,
    SortedMap<String, BigInteger> byCycleType,
    Optional<Empty> empty) {

  /**
   * The empty candidates. A candidate is a choice of possible columns that gives both numerals the
   * same digits.
   *
   * @param byReason how many are empty for each kind of reason
   * @param byHand whether the candidates are only those that Corollary 14 admits
   */
  public record Empty(SortedMap<String, BigInteger> byReason, boolean byHand) {
    /** Their number. */
    public BigInteger count() {
      return byReason.values().stream().reduce(BigInteger.ZERO, BigInteger::add);
    }
  }

  /** The number of classes. */
  public BigInteger classes() {
    return bySize.values().stream().reduce(BigInteger.ZERO, BigInteger::add);
  }

  /** The number of their members. */
  public BigInteger members() {
    return bySize.entrySet().stream()
        .map(entry -> entry.getKey().multiply(entry.getValue()))
        .reduce(BigInteger.ZERO, BigInteger::add);
  }
}
