package org.permutiple.model.columns;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The order in which a search meets numerals. A search always takes the least <em>rank</em> first,
 * and only the ranks depend on the direction: descending in base 10, the digit 9 has rank 0.
 */
public enum Direction {
  ASCENDING,
  DESCENDING;

  /** The rank of one of the values from 0 up to a count. It is its own inverse. */
  public int rank(int value, int count) {
    return this == ASCENDING ? value : count - 1 - value;
  }

  /** The ranks of some digits, or the digits of some ranks. */
  public List<Integer> ranks(List<Integer> digits, int base) {
    return digits.stream().map(digit -> rank(digit, base)).toList();
  }

  /** An ascending order, in this direction. */
  public <T> Comparator<T> of(Comparator<T> ascending) {
    return this == ASCENDING ? ascending : ascending.reversed();
  }

  /** An ascending list, in this direction. */
  public <T> List<T> of(List<T> ascending) {
    return IntStream.range(0, ascending.size())
        .mapToObj(i -> ascending.get(rank(i, ascending.size())))
        .toList();
  }

  /** What the first numeral is called. */
  public String first() {
    return this == ASCENDING ? "least" : "greatest";
  }
}
