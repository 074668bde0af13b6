package org.permutiple.question;

import java.math.BigInteger;
import java.util.SortedMap;

/**
 * How many non-empty classes there are of each kind. Orders and cycle types are those of each
 * class's β, whose cycles are its digit cycles.
 *
 * @param bySize the number of classes of each size
 * @param byOrder the number of classes whose β has each order
 * @param byCycleType the number of classes whose β has each cycle type, written like {@code 3+2}
 */
public record Summary(
    SortedMap<BigInteger, BigInteger> bySize,
    SortedMap<BigInteger, BigInteger> byOrder,
    SortedMap<String, BigInteger> byCycleType) {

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
