package org.permutiple.support.linear;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A column of a matrix, by its entries that are not 0. */
public final class SparseColumn {
  private final int[] rows;
  private final double[] entries;

  private SparseColumn(int[] rows, double[] entries) {
    this.rows = rows;
    this.entries = entries;
  }

  /** The column with all these entries. */
  public static SparseColumn of(long[] dense) {
    int[] rows = IntStream.range(0, dense.length).filter(row -> dense[row] != 0).toArray();
    return new SparseColumn(
        rows, IntStream.of(rows).mapToDouble(row -> (double) dense[row]).toArray());
  }

  /**
   * The column with 1 in some rows and −1 in others. A row may be named twice, and its entries then
   * add up.
   */
  public static SparseColumn of(int[] plus, int[] minus) {
    int[] rows = Arrays.copyOf(plus, plus.length + minus.length);
    System.arraycopy(minus, 0, rows, plus.length, minus.length);
    double[] entries = new double[rows.length];
    Arrays.setAll(entries, k -> k < plus.length ? 1 : -1);
    return new SparseColumn(rows, entries);
  }

  /** Its product with a row vector. */
  public double times(double[] vector) {
    double sum = 0;
    for (int k = 0; k < rows.length; k++) {
      sum += vector[rows[k]] * entries[k];
    }
    return sum;
  }

  /** Adds a multiple of it to a vector. */
  void addTo(double[] vector, double factor) {
    for (int k = 0; k < rows.length; k++) {
      vector[rows[k]] += factor * entries[k];
    }
  }
}
