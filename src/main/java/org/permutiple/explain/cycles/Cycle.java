package org.permutiple.explain.cycles;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.permutiple.math.Column;
import org.permutiple.support.notation.English;

/**
 * Columns that lead from a digit to the one below it, and on, back to the first: 3→6 and 6→3 are
 * the cycle (3 6).
 *
 * @param columns its columns, from that of its least digit
 * @param surplus for each carry, how much more often they pass it on than receive it
 */
record Cycle(List<Column> columns, List<Integer> surplus) {
  static Cycle of(Arithmetic arithmetic, List<Column> columns) {
    int[] surplus = new int[arithmetic.multiplier()];
    for (Column column : columns) {
      surplus[arithmetic.out(column)]++;
      surplus[arithmetic.in(column)]--;
    }
    return new Cycle(List.copyOf(columns), IntStream.of(surplus).boxed().toList());
  }

  /** The carries that it passes on more often than it receives; with the sign −1, less often. */
  String spare(int sign) {
    List<Integer> carries = new ArrayList<>();
    IntStream.range(0, surplus.size())
        .forEach(
            carry ->
                carries.addAll(Collections.nCopies(Math.max(0, sign * surplus.get(carry)), carry)));
    return carries.isEmpty() ? "none" : English.joined(carries, " ");
  }

  @Override
  public String toString() {
    return "(" + English.joined(columns.stream().map(Column::multiplicand).toList(), " ") + ")";
  }
}
