package org.permutiple.model.columns.walk;

import java.util.Arrays;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.columns.Cursor;

/**
 * The members of many classes, ascending, with the last few columns found class by class over bit
 * sets and then merged. Most of a walk's nodes lie there, and this is several times faster; but no
 * filter sees those columns.
 */
public final class Tails implements Cursor {
  private static final int SHORTEST = 7;
  private static final int LONGEST = 10;
  private static final int LONGEST_WITH_LONG_TAIL = 16;
  private static final int LONGEST_NUMERAL = 64;

  private final ClassIndex index;
  private final ClassWalk heads;
  private final int length;
  private final int bits;
  private final int[] digits;
  private final int[] inOf;
  private final int[] outOf;
  private final int[] digitOf;

  /** The columns that one class has left, and for each the set of those that may follow it. */
  private final int[] left = new int[LONGEST];

  private final int[] leftDigits = new int[LONGEST];
  private final int[] followers = new int[LONGEST];
  private final int[] passingOn;

  /** The columns that repeat the one before; equal columns are taken in order. */
  private int repeats;

  private final SortedRuns tails = new SortedRuns();
  private int read;

  /** Completes each choice of a walk that stops {@link #length(Columns, int)} columns short. */
  public Tails(ClassIndex index, ClassWalk heads) {
    this(index, heads, length(index.columns, index.length), bits(index.columns));
  }

  Tails(ClassIndex index, ClassWalk heads, int length, int bits) {
    this.index = index;
    this.heads = heads;
    this.length = length;
    this.bits = bits;
    digits = heads.digits();
    inOf = Arrays.stream(index.kinds).map(index.columns::in).toArray();
    outOf = Arrays.stream(index.kinds).map(index.columns::out).toArray();
    digitOf = Arrays.stream(index.kinds).map(index.columns::digit).toArray();
    passingOn = new int[index.columns.states()];
  }

  private static int bits(Columns columns) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(columns.base() - 1);
  }

  /**
   * How many columns a tail has, or 0 if tails do not suit. Its digits must fit a word. More
   * carries leave a class fewer orders, so its tail may be longer.
   */
  public static int length(Columns columns, int numeral) {
    int wanted =
        numeral > LONGEST_WITH_LONG_TAIL
            ? SHORTEST
            : Math.min(LONGEST, SHORTEST - 2 + columns.states());
    int length = Math.min(Math.min(wanted, numeral - 4), (Long.SIZE - 2) / bits(columns));
    return numeral > LONGEST_NUMERAL || length < 2 ? 0 : length;
  }

  @Override
  public boolean next() {
    while (read == tails.size()) {
      if (!heads.next()) {
        return false;
      }
      read = 0;
      ofHead();
    }
    long tail = tails.get(read++);
    for (int j = 0, mask = (1 << bits) - 1; j < length; j++, tail >>>= bits) {
      digits[j] = (int) tail & mask;
    }
    return true;
  }

  /** The tails of the walk's present choice, packed and ascending. */
  SortedRuns ofHead() {
    tails.clear();
    for (int i = 0; i < heads.survivors(); i++) {
      complete(heads.survivor(i));
      tails.endRun();
    }
    tails.merge();
    return tails;
  }

  private void complete(int nextArc) {
    int found = Arrays.binarySearch(index.starts, nextArc);
    repeats = 0;
    for (int arc = index.starts[found >= 0 ? found : -found - 2], count = 0;
        count < length;
        arc++) {
      for (int copy = 0; copy < heads.unused(arc); copy++) {
        repeats |= Math.min(copy, 1) << count;
        passingOn[outOf[index.kind[arc]]] |= 1 << count;
        left[count++] = index.kind[arc];
      }
    }
    for (int i = 0; i < length; i++) {
      leftDigits[i] = digitOf[left[i]];
      followers[i] = passingOn[inOf[left[i]]];
    }
    extend(passingOn[outOf[index.kind[nextArc]]] & ~repeats, (1 << length) - 1, 0);
    for (int i = 0; i < length; i++) {
      passingOn[outOf[left[i]]] = 0;
    }
  }

  private void extend(int options, int free, long tail) {
    for (int untried = options; untried != 0; untried &= untried - 1) {
      int column = Integer.numberOfTrailingZeros(untried);
      int rest = free;
      int onward;
      long longer = tail;
      do {
        rest ^= 1 << column;
        longer = (longer << bits) | leftDigits[column];
        onward = followers[column] & rest & ~((rest << 1) & repeats);
        column = Integer.numberOfTrailingZeros(onward);
      } while (Integer.bitCount(onward) == 1);
      if (rest == 0) {
        tails.add(longer);
      } else if (onward != 0) {
        extend(onward, rest, longer);
      }
    }
  }

  @Override
  public int[] digits() {
    return digits;
  }
}
