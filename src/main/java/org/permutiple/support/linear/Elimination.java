package org.permutiple.support.linear;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.permutiple.support.limits.StopCheck;

/** Solves a square system in exact integers, by Bareiss's elimination, in O(n³) steps. */
public final class Elimination {
  private Elimination() {}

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
    BigInteger previous = BigInteger.ONE;
    for (int k = 0; k < size; k++) {
      int pivot = k;
      while (pivot < size && rows[pivot][k].signum() == 0) {
        pivot++;
      }
      if (pivot == size) {
        return Optional.empty();
      }
      Collections.swap(Arrays.asList(rows), k, pivot);
      for (int r = 0; r < size; r++) {
        StopCheck.poll();
        for (int j = k + 1; r != k && j <= size; j++) {
          rows[r][j] =
              rows[r][j]
                  .multiply(rows[k][k])
                  .subtract(rows[r][k].multiply(rows[k][j]))
                  .divide(previous);
        }
      }
      previous = rows[k][k];
    }
    // Each row now says: the last pivot times x[r] is the right side.
    BigInteger common =
        Stream.of(rows)
            .map(row -> row[size])
            .reduce(BigInteger.ZERO, BigInteger::gcd)
            .max(BigInteger.ONE);
    BigInteger divisor = previous.signum() < 0 ? common.negate() : common;
    return Optional.of(
        Stream.of(rows).map(row -> row[size].divide(divisor)).toArray(BigInteger[]::new));
  }
}
