package org.permutiple.columns.walk;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.permutiple.columns.ColumnBag;
import org.permutiple.columns.Columns;

/**
 * The arcs of many non-empty classes of one length, laid out flat for {@link ClassWalk}. The arcs
 * of a class that leave one state form a <em>run</em>, in ascending order. Threads may share an
 * index.
 */
public final class ClassIndex {
  final Columns columns;
  final int length;

  /** The distinct columns, ascending; an arc names its column by its place here. */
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

  /** The index of one class. */
  public static ClassIndex of(ColumnBag bag) {
    return new ClassIndex(bag.columns(), bag.length(), List.of(bag));
  }
}
