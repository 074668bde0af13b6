package org.permutiple.model.columns.walk;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.apache.commons.lang3.ArrayUtils;
import org.permutiple.model.columns.ColumnBag;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.columns.Direction;

/**
 * The arcs of many non-empty classes of one length, laid out flat for {@link ClassWalk}. The arcs
 * of a class that leave one state form a <em>run</em>, in the order of the walk. Threads may share
 * an index.
 */
public final class ClassIndex {
  final Columns columns;
  final int length;

  /** The distinct columns, in that order; an arc names its column by its place here. */
  final int[] kinds;

  final int[] kind;
  final int[] uses;

  /** For each arc, the first arc of the run it leads to. */
  final int[] onward;

  final boolean[] endsRun;

  /** For each class, the first arc of its run at state 0. */
  final int[] starts;

  /** Indexes classes that all meet Euler's conditions. */
  public ClassIndex(Columns columns, int length, List<ColumnBag> classes) {
    this.columns = columns;
    this.length = length;
    int arcs = Math.toIntExact(classes.stream().mapToLong(ColumnBag::kinds).sum());
    kind = new int[arcs];
    uses = new int[arcs];
    onward = new int[arcs];
    endsRun = new boolean[arcs];
    starts = new int[classes.size()];
    BitSet used = new BitSet();
    int arc = 0;
    for (int c = 0; c < starts.length; c++) {
      ColumnBag bag = classes.get(c);
      starts[c] = arc;
      for (int i = 0; i < bag.kinds(); i++, arc++) {
        int column = bag.column(i);
        used.set(column);
        kind[arc] = column;
        uses[arc] = bag.uses(i);
        onward[arc] = starts[c] + bag.firstOut(columns.in(column));
        endsRun[arc] =
            i + 1 == bag.kinds() || columns.out(bag.column(i + 1)) != columns.out(column);
      }
    }
    kinds = used.stream().toArray();
    Arrays.setAll(kind, a -> Arrays.binarySearch(kinds, kind[a]));
  }

  /** The index of one class, for a walk in some direction. */
  public static ClassIndex of(ColumnBag bag, Direction direction) {
    ClassIndex index = new ClassIndex(bag.columns(), bag.length(), List.of(bag));
    if (direction == Direction.DESCENDING) {
      index.reverseRuns();
    }
    return index;
  }

  /** Each run keeps its place, so the arcs that lead to it stay right. */
  private void reverseRuns() {
    ArrayUtils.reverse(kinds);
    Arrays.setAll(kind, arc -> kinds.length - 1 - kind[arc]);
    int first = 0;
    for (int last = 0; last < kind.length; last++) {
      if (endsRun[last]) {
        for (int[] ofArcs : List.of(kind, uses, onward)) {
          ArrayUtils.reverse(ofArcs, first, last + 1);
        }
        first = last + 1;
      }
    }
  }
}
