package org.permutiple.solve.count.merge;

import java.util.Arrays;
import java.util.List;
import org.permutiple.model.columns.Sum;
import org.permutiple.model.graph.Trellis;
import org.permutiple.model.problem.Problem;

/**
 * The filing for open digits. A half leaves a surplus of each digit in the subject over its
 * partner. The surpluses of the digits from 1 are written as two numbers in a balanced radix: the
 * first few as the key, and the rest as the index. That of 0 follows from them. An entry's number
 * is how many halves have its state.
 */
final class Surpluses extends Filing<long[]> {
  private static final int MOST_KEYS = 1 << 20;

  private final int indices;

  /** What a surplus of each digit adds to the key, and to the index. */
  private final int[] toKey;

  private final int[] toIndex;

  Surpluses(Problem problem, Trellis trellis) {
    super(
        problem,
        trellis,
        (int) keys(problem),
        (int) keys(problem) / 2,
        new long[] {(long) indices(problem) / 2 + (1L << INDEX_BITS)},
        Long.BYTES * (long) indices(problem));
    indices = (int) indices(problem);

    toKey = new int[problem.base()];
    toIndex = new int[problem.base()];
    int keyDigits = keyDigits(problem);
    for (int digit = 1; digit < problem.base(); digit++) {
      if (digit <= keyDigits) {
        toKey[digit] = (int) power(problem, digit - 1);
      } else {
        toIndex[digit] = (int) power(problem, digit - 1 - keyDigits);
      }
    }
  }

  /** A power of the radix. */
  private static double power(Problem problem, int exponent) {
    return StrictMath.pow((problem.length() + 1) / 2 * 2 + 1, exponent);
  }

  private static int keyDigits(Problem problem) {
    return (problem.base() - 1) / 2;
  }

  static double keys(Problem problem) {
    return power(problem, keyDigits(problem));
  }

  static double indices(Problem problem) {
    return power(problem, problem.base() - 1 - keyDigits(problem));
  }

  /** Whether the digits are open, and a key, an index and a count fit. */
  static boolean suit(Problem problem) {
    int storedColumns = (problem.length() - 1) / 2;
    return problem.digits() == null
        && keys(problem) <= MOST_KEYS
        && indices(problem) <= INDEX
        && StrictMath.pow(problem.base(), storedColumns) < 1L << (Long.SIZE - INDEX_BITS);
  }

  @Override
  Arc arc(Trellis.HalfArc step, boolean leads) {
    int gained = columns.digit(step.column());
    int lost = columns.partner(step.column(), 0);
    int key = Math.floorMod(toKey[gained] - toKey[lost], keys);
    return new Arc(step.source(), step.target(), key, 0, toIndex[gained] - toIndex[lost]);
  }

  @Override
  int partner(int lowKey) {
    return keys - 1 - lowKey;
  }

  @Override
  Merger<long[]> newMerger() {
    return new Table();
  }

  private final class Table implements Merger<long[]> {
    /** The halves that have each index. It is all zeros between two uses. */
    private final long[] table = new long[indices];

    private long[] merged = {};

    @Override
    public long[] merge(List<Source<long[]>> sources) {
      int most = words(sources);
      merged = merged.length < most ? new long[Math.multiplyExact(2, most)] : merged;
      sources.forEach(source -> tally(source.entries(), source.arc().step()));
      int size = 0;
      for (Source<long[]> source : sources) {
        size = collect(source.entries(), source.arc().step(), size);
      }
      return Arrays.copyOf(merged, size);
    }

    /** The smaller side is tallied, and the larger looks up the opposite surpluses. */
    @Override
    public void join(int lowKey, List<Source<long[]>> low, List<Source<long[]>> high, Sum sum) {
      if (words(low) > words(high)) {
        join(lowKey, high, low, sum);
        return;
      }
      low.forEach(source -> tally(source.entries(), source.arc().step()));
      high.forEach(source -> look(source.entries(), indices - 1 - source.arc().step(), sum));
      low.forEach(source -> clear(source.entries(), source.arc().step()));
    }

    private void tally(long[] entries, int step) {
      for (long entry : entries) {
        table[((int) entry & INDEX) + step] += entry >>> INDEX_BITS;
      }
    }

    /**
     * Moves states out of the table. One that has been taken is written over by the next, as no
     * branch could be predicted.
     */
    private int collect(long[] entries, int step, int from) {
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

    private void look(long[] entries, int opposite, Sum sum) {
      for (long entry : entries) {
        sum.addProduct(table[opposite - ((int) entry & INDEX)], entry >>> INDEX_BITS);
      }
    }

    private void clear(long[] entries, int step) {
      for (long entry : entries) {
        table[((int) entry & INDEX) + step] = 0;
      }
    }
  }
}
