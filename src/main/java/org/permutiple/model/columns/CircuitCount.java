package org.permutiple.model.columns;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.permutiple.support.linear.Elimination;

/**
 * The size of a class by the BEST theorem: T · deg(0)! · Π (deg(v) − 1)! / Π multiplicity!, where T
 * counts the spanning arborescences of the carry graph. Every arc at carry 0 leads equally many
 * circuits, so deg(0)! is (deg(0) − 1)! times the arcs that may lead.
 *
 * <p>T is a determinant, by {@link Elimination} or by the same steps in machine words. Machine
 * words are used only where a bound known beforehand rules out overflow. One thread may use an
 * instance for many classes.
 */
public final class CircuitCount {
  /** 20! is the largest factorial that fits a long, and no class is larger than length!. */
  private static final int WORD_LENGTH = 20;

  private static final long[] FACTORIALS = new long[WORD_LENGTH + 1];

  static {
    FACTORIALS[0] = 1;
    for (int k = 1; k <= WORD_LENGTH; k++) {
      FACTORIALS[k] = FACTORIALS[k - 1] * k;
    }
  }

  private final Columns columns;
  private final Runnable poll;

  /** For each state, 1 + its row in the matrix, or 0 if the class does not pass it on. */
  private final int[] rows;

  private int[] ones = {};
  private int[] degrees = {};
  private long[] laplacian = {};
  private int order;

  /**
   * Counts classes of these columns.
   *
   * @param poll called now and then during long work, so that it can end the work by throwing
   */
  public CircuitCount(Columns columns, Runnable poll) {
    this.columns = columns;
    this.poll = poll;
    rows = new int[columns.states()];
  }

  /** The number of members of a multiset of columns; 0 unless Euler's conditions hold. */
  public BigInteger of(ColumnBag bag, boolean leadingZeros) {
    int leaders = 0;
    for (int i = bag.firstOut(1) - 1; i >= 0; i--) {
      leaders += columns.mayLead(bag.kinds[i], leadingZeros) ? bag.uses[i] : 0;
    }
    Sum size = new Sum();
    add(bag.kinds, bag.uses, bag.length(), leaders, size);
    return size.value();
  }

  /** Adds the same for distinct ascending columns, given the number of arcs that may lead. */
  public void addDistinct(int[] kinds, int leaders, Sum sum) {
    if (ones.length != kinds.length) {
      ones = new int[kinds.length];
      Arrays.fill(ones, 1);
    }
    add(kinds, ones, kinds.length, leaders, sum);
  }

  private void add(int[] kinds, int[] uses, int length, int leaders, Sum sum) {
    if (!isBalanced(kinds, uses)) {
      return;
    }
    // Every minor counts forests, so the product of the diagonal bounds it.
    double bound = 1;
    for (int k = 1; k < order; k++) {
      bound *= (double) Math.max(1, laplacian[k * order + k]);
    }
    boolean small = bound < Integer.MAX_VALUE;
    if (small && length <= WORD_LENGTH) {
      long size = smallMinor() * leaders;
      for (int k = 0; k < order; k++) {
        size *= FACTORIALS[degrees[k] - 1];
      }
      for (int times : uses) {
        size = times > 1 ? size / FACTORIALS[times] : size;
      }
      sum.add(size);
      return;
    }
    BigInteger trees = small ? BigInteger.valueOf(smallMinor()) : largeMinor();
    sum.add(
        trees
            .multiply(BigInteger.valueOf(leaders))
            .multiply(factorials(degrees, order, 1))
            .divide(factorials(uses, uses.length, 0)));
  }

  /**
   * Fills the matrix, and says whether carry 0 occurs and every carry is entered as often as left.
   */
  private boolean isBalanced(int[] kinds, int[] uses) {
    Arrays.fill(rows, 0);
    order = 0;
    for (int state = 0, i = 0; i < kinds.length; i++) {
      while (kinds[i] >= columns.firstOut(state + 1)) {
        state++;
      }
      rows[state] = rows[state] == 0 ? ++order : order;
    }
    if (degrees.length < order) {
      degrees = new int[order];
      laplacian = new long[Math.multiplyExact(order, order)];
    }
    Arrays.fill(degrees, 0);
    Arrays.fill(laplacian, 0);
    for (int state = 0, i = 0; i < kinds.length; i++) {
      while (kinds[i] >= columns.firstOut(state + 1)) {
        state++;
      }
      int tail = rows[state] - 1;
      int head = rows[columns.in(kinds[i])] - 1;
      if (head < 0) {
        return false;
      }
      degrees[tail] += uses[i];
      laplacian[tail * order + tail] += uses[i];
      laplacian[tail * order + head] -= uses[i];
    }
    long excess = 0;
    for (int head = 0; head < order; head++) {
      for (int tail = 0; tail < order; tail++) {
        excess += laplacian[tail * order + head];
      }
      if (excess != 0) {
        return false;
      }
    }
    return rows[0] != 0;
  }

  /** Π (value − less)! over the first so many values. */
  private static BigInteger factorials(int[] values, int count, int less) {
    BigInteger product = BigInteger.ONE;
    long word = 1;
    for (int i = 0; i < count; i++) {
      int k = values[i] - less;
      if (k <= WORD_LENGTH
          && Math.multiplyHigh(word, FACTORIALS[k]) == 0
          && word * FACTORIALS[k] > 0) {
        word *= FACTORIALS[k];
      } else {
        product = product.multiply(product(0, k));
      }
    }
    return product.multiply(BigInteger.valueOf(word));
  }

  /** The product of the integers above {@code low} up to {@code high}. */
  public static BigInteger product(int low, int high) {
    if (high <= WORD_LENGTH) {
      return BigInteger.valueOf(FACTORIALS[high] / FACTORIALS[low]);
    }
    if (high - low == 1) {
      return BigInteger.valueOf(high);
    }
    int middle = (low + high) >>> 1;
    return product(low, middle).multiply(product(middle, high));
  }

  /** The minor without carry 0. A zero pivot means a part that carry 0 cannot reach. */
  private long smallMinor() {
    long[] a = laplacian;
    long previous = 1;
    for (int k = 1; k < order && previous != 0; k++) {
      long pivot = a[k * order + k];
      for (int i = k + 1; i < order; i++) {
        long factor = a[i * order + k];
        for (int j = k + 1; j < order; j++) {
          a[i * order + j] = (a[i * order + j] * pivot - factor * a[k * order + j]) / previous;
        }
      }
      previous = pivot;
    }
    return previous;
  }

  private BigInteger largeMinor() {
    return arborescences(
        Arrays.stream(laplacian, 0, order * order)
            .mapToObj(BigInteger::valueOf)
            .toArray(BigInteger[]::new),
        order,
        poll);
  }

  /**
   * The spanning arborescences of a graph, from its Laplacian matrix row by row: the minor without
   * the first vertex.
   */
  public static BigInteger arborescences(BigInteger[] laplacian, int order, Runnable poll) {
    return Elimination.determinant(
        IntStream.range(1, order)
            .mapToObj(r -> Arrays.copyOfRange(laplacian, r * order + 1, (r + 1) * order))
            .toArray(BigInteger[][]::new),
        poll);
  }
}
