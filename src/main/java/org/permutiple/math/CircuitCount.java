package org.permutiple.math;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * The size of a class by the BEST theorem: T · deg(0)! · Π (deg(v) − 1)! / Π multiplicity!, where T
 * counts the spanning arborescences of the carry graph.
 *
 * <p>T is a determinant, found by Bareiss's exact elimination in O(v³) steps for v carries. Machine
 * words are used only where a bound known beforehand rules out overflow.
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

  private CircuitCount() {}

  /**
   * The number of members of a multiset of columns; 0 unless Euler's conditions hold.
   *
   * @param poll called now and then during long work, so that it can end the work by throwing
   */
  public static BigInteger of(ColumnBag bag, boolean leadingZeros, Runnable poll) {
    Columns columns = bag.columns();
    int[] states = new int[bag.kinds()];
    int[] tails = new int[bag.kinds()];
    int order = 0;
    for (int i = 0; i < bag.kinds(); i++) {
      int out = columns.out(bag.column(i));
      if (order == 0 || states[order - 1] != out) {
        states[order++] = out;
      }
      tails[i] = order - 1;
    }
    if (states[0] != 0) {
      return BigInteger.ZERO;
    }
    int[] degrees = new int[order];
    int[] excess = new int[order];
    long[] laplacian = new long[Math.multiplyExact(order, order)];
    int leaders = 0;
    for (int i = 0; i < bag.kinds(); i++) {
      int tail = tails[i];
      int head = Arrays.binarySearch(states, 0, order, columns.in(bag.column(i)));
      if (head < 0) {
        return BigInteger.ZERO;
      }
      degrees[tail] += bag.uses(i);
      excess[tail] += bag.uses(i);
      excess[head] -= bag.uses(i);
      laplacian[tail * order + tail] += bag.uses(i);
      laplacian[tail * order + head] -= bag.uses(i);
      if (tail == 0 && (leadingZeros || columns.digit(bag.column(i)) != 0)) {
        leaders += bag.uses(i);
      }
    }
    for (int difference : excess) {
      if (difference != 0) {
        return BigInteger.ZERO;
      }
    }
    return circuits(bag, degrees, leaders, arborescences(laplacian, order, poll));
  }

  /** Every arc at carry 0 leads equally many circuits, so deg(0)! is leaders · (deg(0) − 1)!. */
  private static BigInteger circuits(ColumnBag bag, int[] degrees, int leaders, BigInteger trees) {
    if (bag.length() <= WORD_LENGTH) {
      long size = trees.longValue() * leaders;
      for (int degree : degrees) {
        size *= FACTORIALS[degree - 1];
      }
      for (int i = 0; i < bag.kinds(); i++) {
        size = bag.uses(i) > 1 ? size / FACTORIALS[bag.uses(i)] : size;
      }
      return BigInteger.valueOf(size);
    }
    BigInteger size = trees.multiply(BigInteger.valueOf(leaders));
    for (int degree : degrees) {
      size = size.multiply(product(0, degree - 1));
    }
    BigInteger repeats = BigInteger.ONE;
    for (int i = 0; i < bag.kinds(); i++) {
      repeats = bag.uses(i) > 1 ? repeats.multiply(product(0, bag.uses(i))) : repeats;
    }
    return size.divide(repeats);
  }

  /** The product of the integers above {@code low} up to {@code high}. */
  private static BigInteger product(int low, int high) {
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
  private static BigInteger arborescences(long[] a, int order, Runnable poll) {
    // Every minor counts forests, so the product of the diagonal bounds it.
    double bound = 1;
    for (int k = 1; k < order; k++) {
      bound *= (double) Math.max(1, a[k * order + k]);
    }
    if (bound >= Integer.MAX_VALUE) {
      return largeMinor(a, order, poll);
    }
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
    return BigInteger.valueOf(previous);
  }

  private static BigInteger largeMinor(long[] entries, int order, Runnable poll) {
    BigInteger[] a =
        Arrays.stream(entries).mapToObj(BigInteger::valueOf).toArray(BigInteger[]::new);
    BigInteger previous = BigInteger.ONE;
    for (int k = 1; k < order && previous.signum() != 0; k++) {
      BigInteger pivot = a[k * order + k];
      for (int i = k + 1; i < order; i++) {
        poll.run();
        BigInteger factor = a[i * order + k];
        for (int j = k + 1; j < order; j++) {
          BigInteger cross = factor.multiply(a[k * order + j]);
          a[i * order + j] = a[i * order + j].multiply(pivot).subtract(cross).divide(previous);
        }
      }
      previous = pivot;
    }
    return previous;
  }
}
