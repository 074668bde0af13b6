package org.permutiple.run.parts;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The result of some parts of a task. Merging is commutative and associative, so parts may finish
 * in any order, on any machine.
 *
 * @param sums named totals
 * @param witness the ranks of the best example's digits, leading digit first, which are the digits
 *     unless the problem descends; empty if there is none
 */
public record PartResult(Map<String, BigInteger> sums, List<Integer> witness)
    implements Serializable {
  /** The result of no parts. */
  public static final PartResult EMPTY = of(Map.of());

  /** The name of the sum that counts rows. */
  public static final String COUNT = "count";

  /** A result with no example. */
  public static PartResult of(Map<String, BigInteger> sums) {
    return new PartResult(sums, List.of());
  }

  /** The number of rows. */
  public BigInteger count() {
    return sums.getOrDefault(COUNT, BigInteger.ZERO);
  }

  /** The result of the parts of both. */
  public PartResult merge(PartResult other) {
    Map<String, BigInteger> total = new HashMap<>(sums);
    other.sums.forEach((name, value) -> total.merge(name, value, BigInteger::add));
    return new PartResult(total, precedes(other.witness, witness) ? other.witness : witness);
  }

  /** Whether one is an example, and the other is none or a later one. */
  static boolean precedes(List<Integer> one, List<Integer> other) {
    return !one.isEmpty()
        && (other.isEmpty()
            || Arrays.compare(one.toArray(Integer[]::new), other.toArray(Integer[]::new)) < 0);
  }
}
