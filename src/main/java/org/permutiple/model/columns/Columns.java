package org.permutiple.model.columns;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import org.permutiple.math.Column;
import org.permutiple.math.Ratio;
import org.permutiple.support.limits.Limits;

/**
 * The possible columns of a base and one or more multipliers, numbered.
 *
 * <p>Every numeral of a problem is a whole multiple of one numeral K. For a whole n, K is the
 * multiplicand. For 3/2 it is hidden: the multiplicand is 2·K and the product 3·K. A column is a
 * digit k of K with the <em>state</em> it receives, which is the carries of all those
 * multiplications at once, and its number is states·k + state. For one whole multiplier the state
 * is the carry, and column x = n·q + carry in = b·carry out + p.
 *
 * <p>The carry of m·K is ⌊m·f⌋, where f is K's lower digits after a point. So the states are the
 * intervals into which the fractions i/m cut [0, 1). The columns that pass on one state are then
 * consecutive, and choosing them in ascending order from the leading position meets every numeral
 * in ascending order.
 */
public final class Columns {
  private final int base;
  private final List<Ratio> multipliers;
  private final Side side;
  private final int states;

  /** Whether there is one multiplier and it is whole, so that the states are its carries. */
  private final boolean single;

  /** For each multiplier, the multiples of K that its product and its multiplicand are. */
  private final int[] products;

  private final int[] multiplicands;
  private final LeftEnd[] cuts;
  private final int[] firstOut;

  /** The left end of a state's interval. */
  private record LeftEnd(long numerator, long denominator) implements Comparable<LeftEnd> {
    @Override
    public int compareTo(LeftEnd other) {
      return Long.compare(numerator * other.denominator, other.numerator * denominator);
    }
  }

  /** The columns of one whole multiplier. */
  public Columns(int base, int multiplier) {
    this(base, List.of(Ratio.of(multiplier)), Side.MULTIPLICAND);
  }

  /** The columns of multipliers that share the numeral on this side. They must {@link #fit}. */
  public Columns(int base, List<Ratio> multipliers, Side side) {
    this.base = base;
    this.multipliers = List.copyOf(multipliers);
    this.side = side;
    single = multipliers.size() == 1 && multipliers.get(0).isWhole();
    products = new int[multipliers.size()];
    multiplicands = new int[multipliers.size()];
    BigInteger shared = shared(multipliers, side);
    TreeSet<LeftEnd> sorted = new TreeSet<>();
    for (int i = 0; i < products.length; i++) {
      Ratio n = multipliers.get(i);
      BigInteger scale = shared.divide(side.subject(n.numerator(), n.denominator()));
      products[i] = scale.multiply(n.numerator()).intValueExact();
      multiplicands[i] = scale.multiply(n.denominator()).intValueExact();
      for (int m : single ? new int[0] : new int[] {products[i], multiplicands[i]}) {
        for (int k = 0; k < m; k++) {
          sorted.add(new LeftEnd(k, m));
        }
      }
    }
    cuts = sorted.toArray(new LeftEnd[0]);
    states = single ? products[0] : cuts.length;
    firstOut = new int[states + 1];
    for (int s = 0; s < cuts.length; s++) {
      long scaled = cuts[s].numerator * base;
      long m = cuts[s].denominator;
      firstOut[s] =
          (int) (scaled / m) * states + Arrays.binarySearch(cuts, new LeftEnd(scaled % m, m));
    }
    for (int s = cuts.length; s <= states; s++) {
      firstOut[s] = Math.multiplyExact(base, s);
    }
  }

  /** The multiple of K that the shared numeral is. */
  public static BigInteger shared(List<Ratio> multipliers, Side side) {
    BigInteger multiple = BigInteger.ONE;
    for (Ratio n : multipliers) {
      BigInteger term = side.subject(n.numerator(), n.denominator());
      multiple =
          term.equals(BigInteger.ONE)
              ? multiple
              : multiple.multiply(term).divide(multiple.gcd(term));
    }
    return multiple;
  }

  /** Whether these multipliers have few enough states for their columns to be numbered. */
  public static boolean fit(int base, List<Ratio> multipliers, Side side) {
    double shared = shared(multipliers, side).doubleValue();
    double states = shared - 1;
    for (Ratio n : multipliers) {
      states +=
          shared
              * side.partner(n.numerator(), n.denominator()).doubleValue()
              / side.subject(n.numerator(), n.denominator()).doubleValue();
    }
    return states <= 2.0 * Limits.MULTIPLIER && states * base <= 2.0 * Limits.BASE * Limits.BASE;
  }

  /** The base, b. */
  public int base() {
    return base;
  }

  /** The multipliers. */
  public List<Ratio> multipliers() {
    return multipliers;
  }

  /** The numeral that they share. */
  public Side side() {
    return side;
  }

  /** The number of states. State 0 has every carry 0. */
  public int states() {
    return states;
  }

  /** The number of columns. */
  public int count() {
    return firstOut[states];
  }

  /** The subject's digit in a column. */
  public int digit(int column) {
    return side == Side.PRODUCT ? product(column, 0) : multiplicand(column, 0);
  }

  /** The partner's digit in a column, under the multiplier with this index. */
  public int partner(int column, int index) {
    return side == Side.PRODUCT ? multiplicand(column, index) : product(column, index);
  }

  /** The product's digit, under the multiplier with this index. */
  public int product(int column, int index) {
    return single ? column % base : digitOf(products[index], column);
  }

  /** The multiplicand's digit, under the multiplier with this index. */
  public int multiplicand(int column, int index) {
    return multiplicands[index] == 1 ? column / states : digitOf(multiplicands[index], column);
  }

  private int digitOf(int multiple, int column) {
    return (multiple * (column / states) + carryOf(multiple, column)) % base;
  }

  private int carryOf(int multiple, int column) {
    LeftEnd cut = cuts[in(column)];
    return (int) (multiple * cut.numerator / cut.denominator);
  }

  /** Theorem 1's carry into a column, under the multiplier with this index. */
  public int carry(int column, int index) {
    Ratio n = multipliers.get(index);
    return single
        ? in(column)
        : (int)
            (n.denominator().longValue() * carryOf(products[index], column)
                - n.numerator().longValue() * carryOf(multiplicands[index], column));
  }

  /** The state a column receives. */
  public int in(int column) {
    return column % states;
  }

  /** The state a column passes on. */
  public int out(int column) {
    if (single) {
      return column / base;
    }
    int found = Arrays.binarySearch(firstOut, column);
    return found >= 0 ? found : -found - 2;
  }

  /** The least column that passes on this state; for {@link #states} it is {@link #count}. */
  public int firstOut(int state) {
    return firstOut[state];
  }

  /** Whether the digits of a column all have a supply above 0. */
  public boolean isSupplied(int column, int[] supply) {
    boolean supplied = supply[digit(column)] > 0;
    for (int i = 0; supplied && i < products.length; i++) {
      supplied = supply[partner(column, i)] > 0;
    }
    return supplied;
  }

  /** Whether a column may stand first. A product that is the subject never starts with 0. */
  public boolean mayLead(int column, boolean leadingZeros) {
    boolean may = !(leadingZeros && side == Side.PRODUCT) || digit(column) != 0;
    for (int i = 0; !leadingZeros && i < products.length; i++) {
      may &= multiplicand(column, i) != 0 && product(column, i) != 0;
    }
    return may;
  }

  /** The two digits of a column under the first multiplier. */
  public Column column(int column) {
    return new Column(product(column, 0), multiplicand(column, 0));
  }

  /** The number of a possible column of one whole multiplier below the base. */
  public int number(Column column) {
    return states * column.multiplicand() + column.carryIn(base, states);
  }

  /** The image of a column under d → b − 1 − d and c → n − 1 − c. */
  public int reflection(int column) {
    return count() - 1 - column;
  }
}
