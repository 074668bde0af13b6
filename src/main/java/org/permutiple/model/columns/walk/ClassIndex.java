package org.permutiple.model.columns.walk;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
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

  /** Indexes classes that all meet Euler's conditions, for an ascending walk. */
  public ClassIndex(Columns columns, int length, List<ColumnBag> classes) {
    this(columns, length, classes, Direction.ASCENDING);
  }

  private ClassIndex(Columns columns, int length, List<ColumnBag> classes, Direction direction) {
    this.columns = columns;
    this.length = length;
    int arcs = Math.toIntExact(classes.stream().mapToLong(ColumnBag::kinds).sum());
    kind = new int[arcs];
    uses = new int[arcs];
    onward = new int[arcs];
    endsRun = new boolean[arcs];
    starts = new int[classes.size()];
    BitSet used = new BitSet();
    for (int c = 0, first = 0; c < starts.length; c++) {
      ColumnBag bag = classes.get(c);
      starts[c] = first + run(bag, 0, direction);
      for (int i = 0; i < bag.kinds(); i++) {
        int arc = first + direction.rank(i, bag.kinds());
        int column = bag.column(i);
        used.set(column);
        kind[arc] = column;
        uses[arc] = bag.uses(i);
        onward[arc] = first + run(bag, columns.in(column), direction);
      }
      first += bag.kinds();
      for (int arc = first - bag.kinds(); arc < first; arc++) {
        endsRun[arc] = arc + 1 == first || columns.out(kind[arc + 1]) != columns.out(kind[arc]);
      }
    }
    int[] ascending = used.stream().toArray();
    kinds = new int[ascending.length];
    Arrays.setAll(kinds, k -> ascending[direction.rank(k, kinds.length)]);
    Arrays.setAll(
        kind, arc -> direction.rank(Arrays.binarySearch(ascending, kind[arc]), kinds.length));
  }

  /** The index of one class, for a walk in some direction. */
  public static ClassIndex of(ColumnBag bag, Direction direction) {
    return new ClassIndex(bag.columns(), bag.length(), List.of(bag), direction);
  }

  /** Where the run of a state starts, among the arcs of its class. */
  private static int run(ColumnBag bag, int state, Direction direction) {
    return direction == Direction.ASCENDING
        ? bag.firstOut(state)
        : bag.kinds() - bag.firstOut(state + 1);
  }
}
