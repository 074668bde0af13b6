package org.permutiple.solve.search.descent;

import java.util.List;
import java.util.stream.IntStream;
import org.permutiple.solve.engine.Notes;

/**
 * Where an ascending search for the least example has come to. It has met no solution before its
 * present prefix, so a later run may skip all that comes before it: with the mark 3, 7, 2, the
 * first column is at least 3, and after 3 the second is at least 7. A checkpoint of {@code
 * smallest} needs it.
 */
final class Bookmark implements Pruner {
  private static final String NAME = "reached";

  /** Writing a mark takes about 20 ns a column, so this pause keeps it near 1% of the search. */
  private static final long PAUSE_NANOS_PER_COLUMN = 2_000;

  private final Prefix prefix;
  private final Notes notes;
  private final List<Integer> mark;

  /** For so many columns the prefix is that of the mark. */
  private int agreed;

  private long written = System.nanoTime();

  Bookmark(Prefix prefix, Notes notes) {
    this.prefix = prefix;
    this.notes = notes;
    mark = notes.read(NAME);
  }

  /** Whether an earlier run has searched below the present prefix. */
  boolean isOnMark() {
    return agreed == prefix.depth() && agreed < mark.size();
  }

  @Override
  public int firstOpen(int from) {
    return isOnMark() ? Math.max(from, mark.get(agreed)) : from;
  }

  @Override
  public void push(int column) {
    int last = prefix.depth() - 1;
    if (agreed == last && last < mark.size() && prefix.rank(column) == mark.get(last)) {
      agreed++;
    } else if (System.nanoTime() - written > PAUSE_NANOS_PER_COLUMN * prefix.depth()) {
      notes.write(
          NAME, IntStream.rangeClosed(0, last).map(prefix::column).mapToObj(prefix::rank).toList());
      written = System.nanoTime();
    }
  }

  @Override
  public void pop() {
    agreed = Math.min(agreed, prefix.depth());
  }
}
