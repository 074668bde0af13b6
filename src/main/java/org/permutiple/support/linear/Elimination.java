package org.permutiple.support.linear;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.permutiple.support.limits.StopCheck;

/**
 * Gaussian elimination in exact integers, by Bareiss's method. After k steps each entry is a
 * determinant of k + 1 rows of the matrix, so the divisions are exact and the numbers stay small.
 * It takes O(n³) steps for n rows.
 */
public final class Elimination {
  private Elimination() {}

  /**
   * The determinant of a square matrix, which is overwritten. {@code poll} may end the work by
   * throwing.
   */
  public static BigInteger determinant(BigInteger[][] rows, Runnable poll) {
    BigInteger previous = BigInteger.ONE;
    boolean negated = false;
    for (int k = 0; k < rows.length; k++) {
      int pivot = k;
      while (pivot < rows.length && rows[pivot][k].signum() == 0) {
        pivot++;
      }
      if (pivot == rows.length) {
        return BigInteger.ZERO;
      }
      Collections.swap(Arrays.asList(rows), k, pivot);
      negated ^= pivot != k;
      for (int r = k + 1; r < rows.length; r++) {
        poll.run();
        for (int j = k + 1; j < rows[r].length; j++) {
          rows[r][j] =
              rows[r][j]
                  .multiply(rows[k][k])
                  .subtract(rows[r][k].multiply(rows[k][j]))
                  .divide(previous);
        }
      }
      previous = rows[k][k];
    }
    return negated ? previous.negate() : previous;
  }

  /**
   * The least whole multiple, by a factor above 0, of the x with A·x = rhs; nothing if A is
   * singular.
   */
  public static Optional<BigInteger[]> solve(long[][] matrix, long[] rhs) {
    int size = rhs.length;
    BigInteger[][] rows = new BigInteger[size][];
    Arrays.setAll(
        rows,
        r ->
            LongStream.concat(Arrays.stream(matrix[r]), LongStream.of(rhs[r]))
                .mapToObj(BigInteger::valueOf)
                .toArray(BigInteger[]::new));
    BigInteger scale = determinant(rows, StopCheck::poll).abs();
    if (scale.signum() == 0) {
      return Optional.empty();
    }
    // The rows are now a triangle, and by Cramer's rule x times the determinant is whole.
    BigInteger[] x = new BigInteger[size];
    for (int r = size - 1; r >= 0; r--) {
      BigInteger rest = rows[r][size].multiply(scale);
      for (int j = r + 1; j < size; j++) {
        rest = rest.subtract(rows[r][j].multiply(x[j]));
      }
      x[r] = rest.divide(rows[r][r]);
    }
    BigInteger common = Stream.of(x).reduce(BigInteger.ZERO, BigInteger::gcd).max(BigInteger.ONE);
    return Optional.of(Stream.of(x).map(value -> value.divide(common)).toArray(BigInteger[]::new));
  }
}
