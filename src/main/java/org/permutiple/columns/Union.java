package org.permutiple.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;

/** Ascending cursors merged into one, in which a numeral that several hold comes once. */
public final class Union implements Cursor {
  private final PriorityQueue<Cursor> waiting =
      new PriorityQueue<>((one, other) -> Cursor.compare(one.digits(), other.digits()));
  private final List<Cursor> due;

  /** Merges these, on the thread that reads it. */
  public Union(List<Cursor> cursors) {
    due = new ArrayList<>(cursors);
  }

  @Override
  public boolean next() {
    for (Cursor cursor : due) {
      if (cursor.next()) {
        waiting.add(cursor);
      }
    }
    due.clear();
    while (!waiting.isEmpty()
        && (due.isEmpty() || Arrays.equals(waiting.element().digits(), digits()))) {
      due.add(waiting.remove());
    }
    return !due.isEmpty();
  }

  @Override
  public int[] digits() {
    return due.get(0).digits();
  }
}
