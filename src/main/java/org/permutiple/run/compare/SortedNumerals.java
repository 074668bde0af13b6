package org.permutiple.run.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import org.permutiple.model.columns.Cursor;

/**
 * Numerals of one base and length, taken in any order and given back ascending, repeats included.
 *
 * <p>A numeral is packed into words, leading digit first, so that words compare as numerals do; 15
 * decimal digits take one. Numerals are sorted in runs, each then one flat array, and the runs are
 * merged as they are read.
 */
final class SortedNumerals {
  private static final int RUN_WORDS = 1 << 15;

  private final int length;
  private final int bits;
  private final int perWord;
  private final int words;
  private final List<long[]> unsorted = new ArrayList<>();
  private final List<long[]> runs = new ArrayList<>();

  SortedNumerals(int base, int length) {
    this.length = length;
    bits = Integer.SIZE - Integer.numberOfLeadingZeros(base - 1);
    perWord = (Long.SIZE - 1) / bits;
    words = (length - 1) / perWord + 1;
  }

  /** Takes digits by position. */
  void add(int[] digits) {
    long[] packed = new long[words];
    for (int j = 0; j < length; j++) {
      packed[words - 1 - j / perWord] |= (long) digits[j] << (j % perWord * bits);
    }
    unsorted.add(packed);
    if (unsorted.size() * words >= RUN_WORDS) {
      endRun();
    }
  }

  private void endRun() {
    unsorted.sort(Arrays::compare);
    runs.add(unsorted.stream().flatMapToLong(Arrays::stream).toArray());
    unsorted.clear();
  }

  /** A place in a run. */
  private final class Head implements Comparable<Head> {
    final long[] run;
    int at;

    Head(long[] run) {
      this.run = run;
    }

    @Override
    public int compareTo(Head other) {
      return Arrays.compare(run, at, at + words, other.run, other.at, other.at + words);
    }
  }

  Cursor ascending() {
    endRun();
    PriorityQueue<Head> heads = new PriorityQueue<>();
    runs.stream().filter(run -> run.length > 0).map(Head::new).forEach(heads::add);
    int[] digits = new int[length];
    return new Cursor() {
      @Override
      public boolean next() {
        Head least = heads.poll();
        if (least == null) {
          return false;
        }
        for (int j = 0; j < length; j++) {
          long word = least.run[least.at + words - 1 - j / perWord];
          digits[j] = (int) (word >>> (j % perWord * bits)) & ((1 << bits) - 1);
        }
        least.at += words;
        if (least.at < least.run.length) {
          heads.add(least);
        }
        return true;
      }

      @Override
      public int[] digits() {
        return digits;
      }
    };
  }
}
