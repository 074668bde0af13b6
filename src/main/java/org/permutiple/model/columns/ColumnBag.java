package org.permutiple.model.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.permutiple.math.Column;
import org.permutiple.math.ColumnCycles;
import org.permutiple.math.ConjugacyClass;
import org.permutiple.math.Numeral;
import org.permutiple.math.Permutiple;

/**
 * A multiset of numbered columns: a class as the engines see it. Read as arcs from carry out to
 * carry in, its members are its Euler circuits from state 0, leading column first.
 */
public final class ColumnBag {
  private final Columns columns;
  final int[] kinds;
  final int[] uses;
  private final int length;

  /** Column {@code kinds[i]} taken {@code uses[i]} times; kinds ascend, and uses may be 0. */
  public ColumnBag(Columns columns, int[] kinds, int[] uses) {
    int used = 0;
    int total = 0;
    for (int times : uses) {
      used += times > 0 ? 1 : 0;
      total += times;
    }
    this.columns = columns;
    this.kinds = new int[used];
    this.uses = new int[used];
    this.length = total;
    for (int i = uses.length - 1; i >= 0; i--) {
      if (uses[i] > 0) {
        this.kinds[--used] = kinds[i];
        this.uses[used] = uses[i];
      }
    }
  }

  /** The multiset of the columns listed, in any order. */
  public static ColumnBag of(Columns columns, int[] listed) {
    int[] sorted = listed.clone();
    Arrays.sort(sorted);
    int[] uses = new int[sorted.length];
    int first = 0;
    for (int i = 0; i < sorted.length; i++) {
      first = sorted[i] == sorted[first] ? first : i;
      uses[first]++;
    }
    return new ColumnBag(columns, sorted, uses);
  }

  /** The columns of a permutiple. */
  public static ColumnBag of(Columns columns, Permutiple member) {
    return of(
        columns,
        IntStream.range(0, member.length()).map(j -> columns.number(member.column(j))).toArray());
  }

  /** The columns of a class, unless one of them is impossible. */
  public static Optional<ColumnBag> of(ConjugacyClass source) {
    List<Column> listed = source.columns();
    if (!listed.stream().allMatch(c -> c.isPossible(source.base(), source.multiplier()))) {
      return Optional.empty();
    }
    Columns columns = new Columns(source.base(), source.multiplier());
    return Optional.of(of(columns, listed.stream().mapToInt(columns::number).toArray()));
  }

  /** These columns under another numbering of the same multiplier, as for its other side. */
  public ColumnBag numberedBy(Columns numbering) {
    return new ColumnBag(numbering, kinds, uses);
  }

  /** The numbering of the columns. */
  public Columns columns() {
    return columns;
  }

  /** The number of distinct columns. */
  public int kinds() {
    return kinds.length;
  }

  /** The distinct column with this index; they ascend. */
  public int column(int kind) {
    return kinds[kind];
  }

  /** The index of a column, or a negative number if it does not occur. */
  public int kindOf(int column) {
    return Arrays.binarySearch(kinds, column);
  }

  /** The index of the first column that passes on this state or a later one. */
  public int firstOut(int state) {
    int found = kindOf(columns.firstOut(state));
    return found >= 0 ? found : -found - 1;
  }

  /** How often the distinct column with this index occurs. */
  public int uses(int kind) {
    return uses[kind];
  }

  /** The number of columns, repeats counted. */
  public int length() {
    return length;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ColumnBag that
        && columns.base() == that.columns.base()
        && columns.multipliers().equals(that.columns.multipliers())
        && Arrays.equals(kinds, that.kinds)
        && Arrays.equals(uses, that.uses);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(kinds) + Arrays.hashCode(uses);
  }

  /** The multiset of the reflected columns. */
  public ColumnBag reflection() {
    int[] mirrored = new int[kinds.length];
    int[] times = new int[kinds.length];
    for (int i = 0; i < kinds.length; i++) {
      mirrored[kinds.length - 1 - i] = columns.reflection(kinds[i]);
      times[kinds.length - 1 - i] = uses[i];
    }
    return new ColumnBag(columns, mirrored, times);
  }

  /** This multiset as a class of its one whole multiplier, for a reference with its digits. */
  public ConjugacyClass named(Numeral reference) {
    return ConjugacyClass.of(reference, columns.states(), listed());
  }

  /** Its columns, each as often as it is used, by multiplicand digit and then by product digit. */
  private List<Column> listed() {
    List<Column> listed = new ArrayList<>(length);
    for (int i = 0; i < kinds.length; i++) {
      listed.addAll(Collections.nCopies(uses[i], columns.column(kinds[i])));
    }
    listed.sort(Comparator.comparingInt(Column::multiplicand).thenComparingInt(Column::product));
    return listed;
  }

  /** The lengths of its digit cycles, longest first, under its one whole multiplier. */
  public List<Integer> cycleType() {
    List<Column> listed = listed();
    int[] p = listed.stream().mapToInt(Column::product).toArray();
    int[] q = listed.stream().mapToInt(Column::multiplicand).toArray();
    ColumnCycles cycles = new ColumnCycles(columns.base(), length);
    Integer[] lengths = new Integer[cycles.cut(p, q)];
    Arrays.setAll(lengths, cycles::length);
    Arrays.sort(lengths, Collections.reverseOrder());
    return List.of(lengths);
  }

  /** The subject's digits, with the least at position 0. */
  public Numeral digits() {
    return Numeral.fromPositions(
        columns.base(),
        IntStream.range(0, kinds.length)
            .flatMap(i -> IntStream.range(0, uses[i]).map(use -> columns.digit(kinds[i])))
            .sorted()
            .toArray());
  }
}
