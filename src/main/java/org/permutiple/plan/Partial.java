package org.permutiple.plan;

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
 * @param witness the digits of the best example, leading digit first; empty if there is none
 */
public record Partial(Map<String, BigInteger> sums, int rank, List<Integer> witness)
    implements Serializable {
  /** The result of no parts. */
  public static final Partial EMPTY = new Partial(Map.of(), 0, List.of());

  static final String COUNT = "count";

  /** Copies the collections. */
  public Partial {
    sums = Map.copyOf(sums);
    witness = List.copyOf(witness);
  }

  static Partial of(Map<String, BigInteger> sums) {
    return new Partial(sums, 0, List.of());
  }

  BigInteger count() {
    return sums.getOrDefault(COUNT, BigInteger.ZERO);
  }

  Partial merge(Partial other) {
    Map<String, BigInteger> total = new HashMap<>(sums);
    other.sums.forEach((name, value) -> total.merge(name, value, BigInteger::add));
    Partial best =
        other.witness.isEmpty() || (!witness.isEmpty() && precedes(other)) ? this : other;
    return new Partial(total, best.rank, best.witness);
  }

  private boolean precedes(Partial other) {
    int order = Integer.compare(rank, other.rank);
    for (int i = 0; order == 0 && i < witness.size(); i++) {
      order = witness.get(i).compareTo(other.witness.get(i));
    }
    return order <= 0;
  }
}
