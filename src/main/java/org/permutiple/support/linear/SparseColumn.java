package org.permutiple.support.linear;

import java.util.stream.IntStream;

/**
 * A column of a matrix, by its entries that are not 0. A row may be named twice, and its entries
 * then add up.
 *
 * @param rows where they stand
 * @param entries what they are
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record SparseColumn(int[] rows, double[] entries) {
  /** The column with 1 in some rows and −1 in others. */
  public static SparseColumn of(int[] plus, int[] minus) {
    int[] rows = IntStream.concat(IntStream.of(plus), IntStream.of(minus)).toArray();
    return new SparseColumn(
        rows, IntStream.range(0, rows.length).mapToDouble(k -> k < plus.length ? 1 : -1).toArray());
  }

  /** The column with all these entries. */
  public static SparseColumn of(long[] dense) {
    int[] rows = IntStream.range(0, dense.length).filter(row -> dense[row] != 0).toArray();
    return new SparseColumn(
        rows, IntStream.of(rows).mapToDouble(row -> (double) dense[row]).toArray());
  }

  /** Its product with a row vector. */
  public double times(double[] vector) {
    double sum = 0;
    for (int k = 0; k < rows.length; k++) {
      sum += vector[rows[k]] * entries[k];
    }
    return sum;
  }
}
