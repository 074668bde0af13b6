package org.permutiple.model.columns.walk;

import java.util.Arrays;

/**
 * Ascending runs of words below 2⁶², merged into one without a branch that depends on them. With
 * {@link Arrays#sort}, {@code list -b 14 -n 5 --pandigital} took a fifth longer.
 */
final class SortedRuns {
  private long[] values = new long[1 << 8];
  private long[] spare = new long[values.length];
  private int[] ends = new int[1 << 4];
  private int size;
  private int runs;

  void clear() {
    size = 0;
    runs = 0;
  }

  int size() {
    return size;
  }

  long get(int at) {
    return values[at];
  }

  void add(long value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, 2 * size);
      spare = new long[values.length];
    }
    values[size++] = value;
  }

  void endRun() {
    if (size > (runs == 0 ? 0 : ends[runs - 1])) {
      ends = runs < ends.length ? ends : Arrays.copyOf(ends, 2 * runs);
      ends[runs++] = size;
    }
  }

  void merge() {
    for (; runs > 1; runs = (runs + 1) / 2) {
      for (int run = 0, start = 0; run < runs; run += 2) {
        int end = ends[Math.min(run + 1, runs - 1)];
        merge(start, ends[run], end);
        ends[run / 2] = end;
        start = end;
      }
      long[] merged = spare;
      spare = values;
      values = merged;
    }
  }

  private void merge(int start, int middle, int end) {
    int one = start;
    int other = middle;
    int at = start;
    while (one < middle && other < end) {
      long difference = values[other] - values[one];
      long takesOther = difference >> (Long.SIZE - 1);
      spare[at++] = values[one] + (difference & takesOther);
      other -= (int) takesOther;
      one += 1 + (int) takesOther;
    }
    System.arraycopy(values, one, spare, at, middle - one);
    System.arraycopy(values, other, spare, at + middle - one, end - other);
  }

  long[] toArray() {
    return Arrays.copyOf(values, size);
  }
}
