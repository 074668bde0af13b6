package org.permutiple.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import org.permutiple.math.Cursor;
import org.permutiple.question.Effort;
import org.permutiple.question.Split;

/** The rows of disjoint splits of one length, merged into one ascending stream on one thread. */
final class MergedRows implements Cursor {
  private final PriorityQueue<Chain> waiting =
      new PriorityQueue<>((one, other) -> compare(one.rows.digits(), other.rows.digits()));
  private final List<Chain> due = new ArrayList<>();
  private int[] digits = {};

  /** The parts of one split, one after another. */
  private static final class Chain {
    private final Split<Cursor> split;
    private final Effort effort;
    private Cursor rows;
    private int part;

    Chain(Split<Cursor> split, Effort effort) {
      this.split = split;
      this.effort = effort;
      rows = split.solve(0, effort);
    }

    boolean next() {
      while (!rows.next()) {
        if (++part == split.parts().size()) {
          return false;
        }
        rows = split.solve(part, effort);
      }
      return true;
    }
  }

  MergedRows(List<Split<Cursor>> splits, Effort effort) {
    splits.stream()
        .filter(split -> !split.parts().isEmpty())
        .forEach(split -> due.add(new Chain(split, effort)));
  }

  /** Compares digits given by position as numerals. */
  static int compare(int[] one, int[] other) {
    int order = Integer.compare(one.length, other.length);
    for (int j = one.length - 1; order == 0 && j >= 0; j--) {
      order = Integer.compare(one[j], other[j]);
    }
    return order;
  }

  @Override
  public boolean next() {
    due.stream().filter(Chain::next).forEach(waiting::add);
    due.clear();
    Chain least = waiting.poll();
    if (least != null) {
      digits = least.rows.digits();
      due.add(least);
    }
    return least != null;
  }

  @Override
  public int[] digits() {
    return digits;
  }
}
