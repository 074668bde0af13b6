package org.permutiple.model.columns;

import java.math.BigInteger;
import java.util.Arrays;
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
  /** Stands for a number that may not fit a machine word. */
  public static final long TOO_LARGE = -1;

  /** 20! is the largest factorial that fits a long. */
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
    if (!isBalanced(bag.kinds, bag.uses)) {
      return BigInteger.ZERO;
    }
    long trees = wordMinor(laplacian, order);
    return (trees == TOO_LARGE ? largeMinor() : BigInteger.valueOf(trees))
        .multiply(BigInteger.valueOf(leaders))
        .multiply(factorials(degrees, order, 1))
        .divide(factorials(bag.uses, bag.uses.length, 0));
  }

  /**
   * Fills the matrix, and says whether carry 0 occurs and every carry is entered as often as left.
   */
  private boolean isBalanced(int[] kinds, int[] uses) {
    Arrays.fill(rows, 0);
    order = 0;
    for (int column : kinds) {
      int state = columns.out(column);
      rows[state] = rows[state] == 0 ? ++order : order;
    }
    if (degrees.length < order) {
      degrees = new int[order];
      laplacian = new long[Math.multiplyExact(order, order)];
    }
    Arrays.fill(degrees, 0);
    Arrays.fill(laplacian, 0);
    for (int i = 0; i < kinds.length; i++) {
      int tail = rows[columns.out(kinds[i])] - 1;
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
    for (int i = 0; i < count; i++) {
      product = values[i] - less > 1 ? product.multiply(product(0, values[i] - less)) : product;
    }
    return product;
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

  /**
   * The minor of a Laplacian matrix without its first vertex, which spoils the matrix; or {@link
   * #TOO_LARGE}, which does not. A zero pivot means a part that the first vertex cannot reach.
   */
  public static long wordMinor(long[] a, int order) {
    // Every minor counts forests, so the product of the diagonal bounds it.
    long bound = 1;
    for (int k = 1; k < order; k++) {
      bound *= Math.max(1, a[k * order + k]);
      if (bound > Integer.MAX_VALUE) {
        return TOO_LARGE;
      }
    }
    int previous = 1;
    for (int k = 1; k < order && previous != 0; k++) {
      // Each division is exact, so it is a shift and a product with the inverse modulo 2³² of the
      // odd part. Each step of Newton's method doubles the 5 bits that are right at first.
      int twos = Integer.numberOfTrailingZeros(previous);
      int odd = previous >> twos;
      int inverse = 3 * odd ^ 2;
      for (int step = 0; step < 3; step++) {
        inverse *= 2 - odd * inverse;
      }
      long pivot = a[k * order + k];
      for (int i = k + 1; i < order; i++) {
        long factor = a[i * order + k];
        for (int j = k + 1; j < order; j++) {
          long multiple = a[i * order + j] * pivot - factor * a[k * order + j];
          int quotient = (int) (multiple >> twos) * inverse;
          a[i * order + j] = quotient;
        }
      }
      previous = (int) pivot;
    }
    return previous;
  }

  private BigInteger largeMinor() {
    BigInteger[][] minor = new BigInteger[order - 1][order - 1];
    for (int row = 1; row < order; row++) {
      int start = row * order + 1;
      Arrays.setAll(minor[row - 1], k -> BigInteger.valueOf(laplacian[start + k]));
    }
    return Elimination.determinant(minor, poll);
  }
}
