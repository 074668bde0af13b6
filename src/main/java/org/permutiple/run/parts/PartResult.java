package org.permutiple.run.parts;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The result of some parts of a task. Merging is commutative and associative, so parts may finish
 * in any order, on any machine.
 *
 * @param sums named totals
 * @param rank ranks the witness before its digits do
 * @param witness the ranks of the best example's digits, leading digit first, which are the digits
 *     unless the problem descends; empty if there is none
 */
public record PartResult(Map<String, BigInteger> sums, int rank, List<Integer> witness)
    implements Serializable {
  /** The result of no parts. */
  public static final PartResult EMPTY = new PartResult(Map.of(), 0, List.of());

  /** The name of the sum that counts rows. */
  public static final String COUNT = "count";

  /** Copies the collections. */
  public PartResult {
    sums = Map.copyOf(sums);
    witness = List.copyOf(witness);
  }

  /** A result with no example. */
  public static PartResult of(Map<String, BigInteger> sums) {
    return new PartResult(sums, 0, List.of());
  }

  /** The number of rows. */
  public BigInteger count() {
    return sums.getOrDefault(COUNT, BigInteger.ZERO);
  }

  /** The result of the parts of both. */
  public PartResult merge(PartResult other) {
    Map<String, BigInteger> total = new HashMap<>(sums);
    other.sums.forEach((name, value) -> total.merge(name, value, BigInteger::add));
    PartResult best =
        other.witness.isEmpty() || (!witness.isEmpty() && precedes(other)) ? this : other;
    return new PartResult(total, best.rank, best.witness);
  }

  private boolean precedes(PartResult other) {
    int order = Integer.compare(rank, other.rank);
    for (int i = 0; order == 0 && i < witness.size(); i++) {
      order = witness.get(i).compareTo(other.witness.get(i));
    }
    return order <= 0;
  }
}
