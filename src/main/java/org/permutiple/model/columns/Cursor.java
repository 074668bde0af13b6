package org.permutiple.model.columns;

import java.util.Iterator;
import java.util.Optional;
import java.util.function.Predicate;

/** Numerals in ascending order, handed over one at a time without allocation. */
public interface Cursor extends AutoCloseable {

  /** Moves to the next numeral; false once there are no more. */
  boolean next();

  /** The digits by position. The array is the cursor's own, and changes with the next move. */
  int[] digits();

  /** Reports the cursor's statistics, and releases any threads behind it. */
  @Override
  default void close() {}

  /** A copy of the next numeral, if there is one. It closes the cursor. */
  default Optional<int[]> first() {
    try (Cursor rows = this) {
      return rows.next() ? Optional.of(rows.digits().clone()) : Optional.empty();
    }
  }

  /** Runs to the end, and says how many numerals were left. */
  default long count() {
    long count = 0;
    while (next()) {
      count++;
    }
    return count;
  }

  /** The numerals of an iterator. */
  static Cursor of(Iterator<int[]> numerals) {
    return new Cursor() {
      private int[] digits = {};

      @Override
      public boolean next() {
        boolean found = numerals.hasNext();
        digits = found ? numerals.next() : digits;
        return found;
      }

      @Override
      public int[] digits() {
        return digits;
      }
    };
  }

  /** Those of the numerals that pass a test. */
  default Cursor filter(Predicate<int[]> test) {
    Cursor all = this;
    return new Cursor() {
      @Override
      public boolean next() {
        boolean found = all.next();
        while (found && !test.test(all.digits())) {
          found = all.next();
        }
        return found;
      }

      @Override
      public int[] digits() {
        return all.digits();
      }

      @Override
      public void close() {
        all.close();
      }
    };
  }

  /** Compares digits given by position as numerals: by length, then by value. */
  static int compare(int[] one, int[] other) {
    int order = Integer.compare(one.length, other.length);
    for (int j = one.length - 1; order == 0 && j >= 0; j--) {
      order = Integer.compare(one[j], other[j]);
    }
    return order;
  }
}
