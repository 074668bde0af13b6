package org.permutiple.model.columns;

import java.math.BigInteger;

/**
 * Counts spanning arborescences exactly, by Bareiss's elimination in O(v³) steps for v vertices.
 */
public final class Determinant {
  private Determinant() {}

  /**
   * The minor of a Laplacian matrix, given row by row, without its first vertex. A zero pivot means
   * a part that the first vertex cannot reach. The matrix is overwritten.
   */
  public static BigInteger minor(BigInteger[] a, int order, Runnable poll) {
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
