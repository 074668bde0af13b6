package org.permutiple.solve.count.merge;

import java.util.Arrays;
import java.util.List;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.columns.Sum;
import org.permutiple.model.graph.Trellis;
import org.permutiple.model.problem.Problem;

/**
 * The filing for open digits. A half leaves a surplus of each digit in the subject over its
 * partner. The surpluses of the digits from 1 are written as two numbers in a balanced radix: the
 * first few as the key, and the rest as the index. That of 0 follows from them. An entry's number
 * is how many halves have its state.
 */
final class Surpluses implements Filing<long[]> {
  private static final int MOST_KEYS = 1 << 20;

  private final Columns columns;
  private final int keys;
  private final int indices;

  /** What a surplus of each digit adds to the key, and to the index. */
  private final int[] toKey;

  private final int[] toIndex;
  private final List<List<Arc>> low;
  private final List<List<Arc>> high;

  Surpluses(Problem problem, Trellis trellis) {
    columns = problem.columns();
    toKey = new int[problem.base()];
    toIndex = new int[problem.base()];
    int radix = radix(problem);
    int key = 1;
    int index = 1;
    for (int digit = 1; digit < problem.base(); digit++) {
      if (digit <= keyDigits(problem)) {
        toKey[digit] = key;
        key *= radix;
      } else {
        toIndex[digit] = index;
        index *= radix;
      }
    }
    keys = key;
    indices = index;
    low = DirectJoin.layers(trellis, problem.length() / 2, true, this::arc);
    high = DirectJoin.layers(trellis, (problem.length() + 1) / 2, false, this::arc);
  }

  private static int radix(Problem problem) {
    return (problem.length() + 1) / 2 * 2 + 1;
  }

  private static int keyDigits(Problem problem) {
    return (problem.base() - 1) / 2;
  }

  /** How many indices a problem has. */
  static double indices(Problem problem) {
    return StrictMath.pow(radix(problem), problem.base() - 1 - keyDigits(problem));
  }

  /**
   * How many keys a problem has; 0 if its digits are given, or a key, an index or a count would not
   * fit.
   */
  static long keys(Problem problem) {
    double keys = StrictMath.pow(radix(problem), keyDigits(problem));
    int storedColumns = (problem.length() - 1) / 2;
    boolean fits =
        keys <= MOST_KEYS
            && indices(problem) <= INDEX
            && StrictMath.pow(problem.base(), storedColumns) < 1L << (Long.SIZE - INDEX_BITS);
    return problem.digits() == null && fits ? (long) keys : 0;
  }

  private Arc arc(Trellis.HalfArc step) {
    int gained = columns.digit(step.column());
    int lost = columns.partner(step.column(), 0);
    return new Arc(
        step.source(),
        step.target(),
        toKey[gained] - toKey[lost],
        0,
        toIndex[gained] - toIndex[lost]);
  }

  @Override
  public int keys() {
    return keys;
  }

  @Override
  public int indices() {
    return indices;
  }

  @Override
  public int firstKey() {
    return keys / 2;
  }

  @Override
  public long[] first() {
    return new long[] {indices / 2 + (1L << INDEX_BITS)};
  }

  @Override
  public int size(long[] entries) {
    return entries.length;
  }

  @Override
  public int entryBytes() {
    return Long.BYTES;
  }

  @Override
  public List<List<Arc>> low() {
    return low;
  }

  @Override
  public List<List<Arc>> high() {
    return high;
  }

  @Override
  public int partner(int lowKey) {
    return keys - 1 - lowKey;
  }

  @Override
  public long[] entries(Sources<long[]> sources, Scratch scratch) {
    tally(sources, scratch.table);
    long[] merged = scratch.longs(sources.total);
    int size = 0;
    for (int s = 0; s < sources.size(); s++) {
      size =
          collect(sources.entries.get(s), sources.arcs.get(s).step(), scratch.table, merged, size);
    }
    return Arrays.copyOf(merged, size);
  }

  /**
   * Moves states out of the table. One that has been taken is written over by the next, as no
   * branch could be predicted.
   */
  private static int collect(long[] entries, int step, long[] table, long[] merged, int from) {
    int size = from;
    for (long entry : entries) {
      int index = ((int) entry & INDEX) + step;
      long ways = table[index];
      table[index] = 0;
      merged[size] = (ways << INDEX_BITS) | index;
      size += (int) (-ways >>> (Long.SIZE - 1));
    }
    return size;
  }

  private static void tally(Sources<long[]> sources, long[] table) {
    for (int s = 0; s < sources.size(); s++) {
      int step = sources.arcs.get(s).step();
      for (long entry : sources.entries.get(s)) {
        table[((int) entry & INDEX) + step] += entry >>> INDEX_BITS;
      }
    }
  }

  /** The smaller side is tallied, and the larger looks up the opposite surpluses. */
  @Override
  public void join(
      int lowKey, Sources<long[]> lower, Sources<long[]> upper, Scratch scratch, Sum sum) {
    Sources<long[]> fewer = lower.total <= upper.total ? lower : upper;
    Sources<long[]> more = lower.total <= upper.total ? upper : lower;
    tally(fewer, scratch.table);
    for (int s = 0; s < more.size(); s++) {
      look(more.entries.get(s), indices - 1 - more.arcs.get(s).step(), scratch.table, sum);
    }
    for (int s = 0; s < fewer.size(); s++) {
      clear(fewer.entries.get(s), fewer.arcs.get(s).step(), scratch.table);
    }
  }

  /**
   * The products are summed in one word, and again with care in the rare case that this could
   * overflow.
   */
  private static void look(long[] entries, int opposite, long[] table, Sum sum) {
    long total = 0;
    long ownBits = 0;
    long otherBits = 0;
    for (long entry : entries) {
      long others = table[opposite - ((int) entry & INDEX)];
      total += others * (entry >>> INDEX_BITS);
      ownBits |= entry;
      otherBits |= others;
    }
    if (bits(ownBits >>> INDEX_BITS) + bits(otherBits) + bits(entries.length) < Long.SIZE) {
      sum.add(total);
      return;
    }
    for (long entry : entries) {
      sum.addProduct(table[opposite - ((int) entry & INDEX)], entry >>> INDEX_BITS);
    }
  }

  private static int bits(long number) {
    return Long.SIZE - Long.numberOfLeadingZeros(number);
  }

  private static void clear(long[] entries, int step, long[] table) {
    for (long entry : entries) {
      table[((int) entry & INDEX) + step] = 0;
    }
  }
}
