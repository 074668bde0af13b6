package org.permutiple.math;

import java.util.Optional;

/** Multiplicands in ascending order, handed over one at a time without allocation. */
public interface Cursor extends AutoCloseable {

  /** Moves to the next multiplicand; false once there are no more. */
  boolean next();

  /** The digits by position. The array is the cursor's own, and changes with the next move. */
  int[] digits();

  /** Reports the cursor's statistics, and releases any threads behind it. */
  @Override
  default void close() {}

  /** A copy of the next multiplicand, if there is one. It closes the cursor. */
  default Optional<int[]> first() {
    try (Cursor rows = this) {
      return rows.next() ? Optional.of(rows.digits().clone()) : Optional.empty();
    }
  }

  /** Runs to the end, and says how many multiplicands were left. */
  default long count() {
    long count = 0;
    while (next()) {
      count++;
    }
    return count;
  }
}
