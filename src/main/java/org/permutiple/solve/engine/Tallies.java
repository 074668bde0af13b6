package org.permutiple.solve.engine;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * How many of some classes there are of each kind. The maps are filled as the classes are met.
 *
 * @param bySize the number of classes with so many members
 * @param byCycleType the number whose digit cycles have these lengths, longest first
 */
public record Tallies(Map<BigInteger, Long> bySize, Map<List<Integer>, Long> byCycleType) {
  /** Of no class yet. */
  public Tallies() {
    this(new HashMap<>(), new HashMap<>());
  }

  /** Adds the classes of other tallies. */
  public void add(Tallies other) {
    other.bySize.forEach((size, classes) -> bySize.merge(size, classes, Long::sum));
    other.byCycleType.forEach((type, classes) -> byCycleType.merge(type, classes, Long::sum));
  }

  /** The members of all the classes. */
  public BigInteger members() {
    return bySize.entrySet().stream()
        .map(entry -> entry.getKey().multiply(BigInteger.valueOf(entry.getValue())))
        .reduce(BigInteger.ZERO, BigInteger::add);
  }
}
