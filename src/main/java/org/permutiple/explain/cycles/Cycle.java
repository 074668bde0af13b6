package org.permutiple.explain.cycles;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.permutiple.math.Column;
import org.permutiple.math.ColumnCycles;
import org.permutiple.support.notation.DigitCycleText;

/**
 * Columns that lead from a digit to the one below it, and on, back to the first: 1→2, 2→5 and 5→1.
 * Its name runs against the arrows, (5 2 1), as everywhere in the tool.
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
  List<Integer> spare(int sign) {
    return IntStream.range(0, surplus.size())
        .boxed()
        .flatMap(
            carry -> Collections.nCopies(Math.max(0, sign * surplus.get(carry)), carry).stream())
        .toList();
  }

  /** It, as {@code classes} writes it. */
  String name(int base) {
    return DigitCycleText.of(ColumnCycles.of(base, columns));
  }
}
