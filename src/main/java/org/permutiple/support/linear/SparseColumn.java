package org.permutiple.support.linear;

import java.util.stream.IntStream;

/** A column of a matrix, by its entries that are not 0. */
public sealed interface SparseColumn {
  /** The column with all these entries. */
  static SparseColumn of(long[] dense) {
    int[] rows = IntStream.range(0, dense.length).filter(row -> dense[row] != 0).toArray();
    return new Entries(rows, IntStream.of(rows).mapToDouble(row -> (double) dense[row]).toArray());
  }

  /**
   * The column with 1 in some rows and −1 in equally many. A row may be named twice, and its
   * entries then add up.
   */
  static SparseColumn of(int[] plus, int[] minus) {
    if (plus.length != minus.length) {
      throw new IllegalArgumentException("each 1 needs its -1");
    }
    return new Differences(plus, minus);
  }

  /** The column with one entry. */
  static SparseColumn single(int row, double entry) {
    return new Entries(new int[] {row}, new double[] {entry});
  }

  /** Its product with a row vector. */
  double times(double[] vector);

  /** Adds a multiple of it to a vector. */
  void addTo(double[] vector, double factor);

  /** Any entries. */
  final class Entries implements SparseColumn {
    private final int[] rows;
    private final double[] entries;

    private Entries(int[] rows, double[] entries) {
      this.rows = rows;
      this.entries = entries;
    }

    @Override
    public double times(double[] vector) {
      double sum = 0;
      for (int k = 0; k < rows.length; k++) {
        sum += vector[rows[k]] * entries[k];
      }
      return sum;
    }

    @Override
    public void addTo(double[] vector, double factor) {
      for (int k = 0; k < rows.length; k++) {
        vector[rows[k]] += factor * entries[k];
      }
    }
  }

  /**
   * Pairs of 1 and −1. A search for several multipliers spends most of its time on these, and they
   * need no multiplication.
   */
  final class Differences implements SparseColumn {
    private final int[] plus;
    private final int[] minus;

    private Differences(int[] plus, int[] minus) {
      this.plus = plus;
      this.minus = minus;
    }

    @Override
    public double times(double[] vector) {
      double sum = 0;
      for (int k = 0; k < plus.length; k++) {
        sum += vector[plus[k]] - vector[minus[k]];
      }
      return sum;
    }

    @Override
    public void addTo(double[] vector, double factor) {
      for (int k = 0; k < plus.length; k++) {
        vector[plus[k]] += factor;
        vector[minus[k]] -= factor;
      }
    }
  }
}
