package org.permutiple.model.columns.walk;

import java.util.Arrays;
import java.util.BitSet;
import org.permutiple.model.columns.ColumnFilter;
import org.permutiple.model.columns.Cursor;

/**
 * The members of many classes in one ascending stream: all their Euler circuits, walked together
 * from the leading column.
 *
 * <p>At each depth every class that can still continue the prefix has one <em>entry</em> on a
 * stack: the least arc it has not tried there. The least column among the entries comes next, and
 * the classes that hold it go one level down. Memory does not grow with the number of members.
 *
 * <p>Say two classes both lead with (7,1), and go on with (1,7) and (8,9). Both take the first step
 * together; then the first goes down alone, and the second waits at that depth. Invariant: the
 * entries of a depth are just the classes that hold the prefix. A step costs one look at each of
 * them.
 *
 * <p>Fleury's rule keeps long circuits free of dead ends. In the last few positions a dead end is
 * cheaper than the test, so it is left to happen.
 */
public final class ClassWalk implements Cursor {
  private static final int UNTESTED_TAIL = 12;

  private final ClassIndex index;
  private final ColumnFilter filter;
  private final int[] digitOf;
  private final int[] taken;
  private final int[] chosen;
  private final int[] digits;
  private final int[] bottom;
  private final int[] top;
  private final BitSet seen = new BitSet();
  private final int[] pending;
  private final int stop;
  private int[] entries;
  private int depth;

  /** Walks the members that the filter admits. */
  public ClassWalk(ClassIndex index, ColumnFilter filter) {
    this(index, filter, index.length);
  }

  /** Walks the distinct choices of the first {@code stop} columns. */
  public ClassWalk(ClassIndex index, ColumnFilter filter, int stop) {
    this.index = index;
    this.filter = filter;
    this.stop = stop;
    digitOf = new int[index.kinds.length];
    Arrays.setAll(digitOf, kind -> index.columns.digit(index.kinds[kind]));
    taken = new int[index.kinds.length];
    chosen = new int[stop];
    digits = new int[index.length];
    bottom = new int[stop + 1];
    top = new int[stop + 1];
    pending = new int[index.length > UNTESTED_TAIL ? index.columns.states() : 0];
    entries = Arrays.copyOf(index.starts, 2 * index.starts.length + stop);
    top[0] = index.starts.length;
  }

  /** Keeps to the members that start with these columns. Call it before the first move. */
  public ClassWalk below(int[] prefix) {
    for (int column : prefix) {
      int kind = Arrays.binarySearch(index.kinds, column);
      int kept = bottom[depth];
      for (int e = kept; e < top[depth]; e++) {
        int arc = entries[e];
        while (arc >= 0 && index.kind[arc] < kind) {
          arc = index.endsRun[arc] ? -1 : firstFree(arc + 1);
        }
        if (arc >= 0 && index.kind[arc] == kind) {
          entries[kept++] = arc;
        }
      }
      top[depth] = kept;
      digits[index.length - 1 - depth] = digitOf[kind];
      descend(depth, kind, filter.admits(index.length - 1 - depth, column));
      top[depth] = bottom[depth];
      depth++;
    }
    return this;
  }

  @Override
  public boolean next() {
    int[] kindOf = index.kind;
    int level = depth;
    while (true) {
      if (level == stop || top[level] == bottom[level]) {
        if (level == 0) {
          depth = 0;
          return false;
        }
        taken[chosen[--level]]--;
        continue;
      }
      int kind = kindOf[entries[bottom[level]]];
      for (int e = bottom[level] + 1; e < top[level]; e++) {
        kind = Math.min(kind, kindOf[entries[e]]);
      }
      int position = index.length - 1 - level;
      descend(level, kind, filter.admits(position, index.kinds[kind]));
      digits[position] = digitOf[kind];
      if (++level == stop && top[level] > bottom[level]) {
        depth = level;
        return true;
      }
    }
  }

  /** Takes a column: the entries that hold it move on at this level, and start the next. */
  private void descend(int level, int kind, boolean admitted) {
    int end = top[level];
    if (2 * end - bottom[level] > entries.length) {
      entries = Arrays.copyOf(entries, 2 * (2 * end - bottom[level]));
    }
    int[] stack = entries;
    int left = index.length - 1 - level;
    chosen[level] = kind;
    taken[kind]++;
    int kept = bottom[level];
    int below = end;
    for (int e = kept; e < end; e++) {
      int arc = stack[e];
      if (index.kind[arc] == kind) {
        if (admitted) {
          int onward = left == 0 ? arc : firstFree(index.onward[arc]);
          if (onward >= 0 && (left <= UNTESTED_TAIL || !strands(arc))) {
            stack[below++] = onward;
          }
        }
        arc = index.endsRun[arc] ? -1 : firstFree(arc + 1);
      }
      if (arc >= 0) {
        stack[kept++] = arc;
      }
    }
    top[level] = kept;
    bottom[level + 1] = end;
    top[level + 1] = below;
  }

  /** The first arc with a use left, from this one to the end of its run, or −1. */
  private int firstFree(int from) {
    for (int arc = from; ; arc++) {
      if (taken[index.kind[arc]] < index.uses[arc]) {
        return arc;
      }
      if (index.endsRun[arc]) {
        return -1;
      }
    }
  }

  /** Whether the arc just taken was a bridge, with arcs left behind that cannot be reached. */
  private boolean strands(int arc) {
    int column = index.kinds[index.kind[arc]];
    int origin = index.columns.out(column);
    if (taken[index.kind[arc]] < index.uses[arc] || origin == index.columns.in(column)) {
      return false;
    }
    int run = arc;
    while (run > 0 && !index.endsRun[run - 1]) {
      run--;
    }
    if (firstFree(run) < 0) {
      return false;
    }
    seen.clear();
    int waiting = 0;
    pending[waiting++] = index.onward[arc];
    seen.set(index.columns.in(column));
    while (waiting > 0) {
      int step = firstFree(pending[--waiting]);
      for (; step >= 0; step = index.endsRun[step] ? -1 : firstFree(step + 1)) {
        int state = index.columns.in(index.kinds[index.kind[step]]);
        if (state == origin) {
          return false;
        }
        if (!seen.get(state)) {
          seen.set(state);
          pending[waiting++] = index.onward[step];
        }
      }
    }
    return true;
  }

  @Override
  public int[] digits() {
    return digits;
  }

  /** How many classes can continue the current choice. */
  int survivors() {
    return top[stop] - bottom[stop];
  }

  /** The least arc that one of them can continue with. */
  int survivor(int number) {
    return entries[bottom[stop] + number];
  }

  /** The uses that the current choice leaves to an arc of a class that can continue it. */
  int unused(int arc) {
    return index.uses[arc] - taken[index.kind[arc]];
  }

  /** The columns of the current choice, leading column first. */
  public int[] columns() {
    return Arrays.stream(chosen).map(kind -> index.kinds[kind]).toArray();
  }

  /** One of them. */
  int column(int at) {
    return index.kinds[chosen[at]];
  }
}
