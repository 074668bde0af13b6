package org.permutiple.math;

import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;

/**
 * The possible columns of a base and one or more multipliers, numbered.
 *
 * <p>For one multiplier a <em>state</em> is a carry, and column x = n·q + carry in = b·carry out +
 * p. For several, a state is the vector of their carries. Each carry is ⌊n·f⌋, where the fraction f
 * is the multiplicand's lower digits after a point, so the states are the intervals into which the
 * fractions k/n cut [0, 1), and column x = states·q + state in.
 *
 * <p>Either way the columns that pass on one state are consecutive, and choosing them in ascending
 * order from the leading position meets the multiplicands in ascending order.
 */
public final class Columns {
  private final int base;
  private final List<Integer> multipliers;
  private final int states;
  private final int[] factors;
  private final Cut[] cuts;
  private final int[] firstOut;

  /** The left end of a state's interval. */
  private record Cut(long numerator, long denominator) implements Comparable<Cut> {
    @Override
    public int compareTo(Cut other) {
      return Long.compare(numerator * other.denominator, other.numerator * denominator);
    }
  }

  /** The columns of one multiplier. */
  public Columns(int base, int multiplier) {
    this(base, List.of(multiplier));
  }

  /** The columns of several multipliers at once. */
  public Columns(int base, List<Integer> multipliers) {
    this.base = base;
    this.multipliers = List.copyOf(multipliers);
    factors = multipliers.stream().mapToInt(Integer::intValue).toArray();
    TreeSet<Cut> sorted = new TreeSet<>();
    for (int n : factors) {
      for (int k = 0; k < n; k++) {
        sorted.add(new Cut(k, n));
      }
    }
    cuts = sorted.toArray(new Cut[0]);
    states = cuts.length;
    firstOut = new int[states + 1];
    for (int s = 0; s < states; s++) {
      long scaled = cuts[s].numerator * base;
      long n = cuts[s].denominator;
      firstOut[s] = (int) (scaled / n) * states + Arrays.binarySearch(cuts, new Cut(scaled % n, n));
    }
    firstOut[states] = Math.multiplyExact(base, states);
  }

  /** The base, b. */
  public int base() {
    return base;
  }

  /** The multipliers. */
  public List<Integer> multipliers() {
    return multipliers;
  }

  /** The number of states. State 0 has every carry 0. */
  public int states() {
    return states;
  }

  /** The number of columns. */
  public int count() {
    return firstOut[states];
  }

  /** The multiplicand digit of a column. */
  public int digit(int column) {
    return column / states;
  }

  /** The state a column receives. */
  public int in(int column) {
    return column % states;
  }

  /** The state a column passes on. */
  public int out(int column) {
    if (factors.length == 1) {
      return column / base;
    }
    int found = Arrays.binarySearch(firstOut, column);
    return found >= 0 ? found : -found - 2;
  }

  /** The least column that passes on this state; for {@link #states} it is {@link #count}. */
  public int firstOut(int state) {
    return firstOut[state];
  }

  /** The product digit of a column under the multiplier with this index. */
  public int product(int column, int index) {
    if (factors.length == 1) {
      return column % base;
    }
    Cut cut = cuts[in(column)];
    int n = factors[index];
    return (n * digit(column) + (int) (n * cut.numerator / cut.denominator)) % base;
  }

  /** The two digits of a column under the first multiplier. */
  public Column column(int column) {
    return new Column(product(column, 0), digit(column));
  }

  /** The number of a possible column of a single multiplier. */
  public int number(Column column) {
    return states * column.multiplicand() + column.carryIn(base, factors[0]);
  }

  /** The image of a column under d → b − 1 − d and c → n − 1 − c. */
  public int reflection(int column) {
    return count() - 1 - column;
  }
}
