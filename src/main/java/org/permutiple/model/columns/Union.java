package org.permutiple.model.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/** Ascending cursors merged into one, in which a numeral that several hold comes once. */
public final class Union implements Cursor {
  private final PriorityQueue<Cursor> waiting;
  private final List<Cursor> due;

  /** Merges cursors that all go in some direction, on the thread that reads it. */
  public Union(List<Cursor> cursors, Direction direction) {
    Comparator<Cursor> ascending = (one, other) -> Cursor.compare(one.digits(), other.digits());
    waiting = new PriorityQueue<>(direction.of(ascending));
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
