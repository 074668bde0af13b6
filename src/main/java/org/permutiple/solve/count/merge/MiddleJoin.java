package org.permutiple.solve.count.merge;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.permutiple.model.columns.Sum;
import org.permutiple.solve.engine.Part;
import org.permutiple.solve.engine.SearchBudget;

/**
 * The two halves of one count, and where they meet. The first range of keys that is asked for fills
 * them.
 *
 * @param <E> the array that holds a cell's entries
 */
final class MiddleJoin<E> {
  private final Filing<E> filing;
  private final long budget;
  private final int width;
  private final Mergers<E> mergers;
  private final Half<E> low;
  private final Half<E> high;

  /** The last cells of the low half that have a partner. */
  private final BitSet meeting = new BitSet();

  private boolean filled;

  /** Up to a third of the memory goes to the threads' tables, and the halves share the rest. */
  MiddleJoin(Filing<E> filing, long memory, SearchBudget effort) {
    this.filing = filing;
    width = filing.width;
    int tables =
        (int)
            Math.max(
                1,
                Math.min(
                    Runtime.getRuntime().availableProcessors(), memory / 3 / filing.mergerBytes));
    budget = Math.max(0, memory - tables * filing.mergerBytes) / 2;
    mergers = new Mergers<>(filing, tables);
    low = new Half<>(filing, filing.trellis.length() / 2, true, effort);
    high = new Half<>(filing, (filing.trellis.length() + 1) / 2, false, effort);
    low.middle().stream().filter(cell -> high.middle().get(partner(cell))).forEach(meeting::set);
  }

  private int partner(int lowCell) {
    return filing.partner(lowCell / width) * width + lowCell % width;
  }

  private synchronized void fill(SearchBudget effort) {
    if (!filled) {
      low.prepare(budget, mergers, effort);
      high.prepare(budget, mergers, effort);
      filled = true;
    }
  }

  /**
   * So many ranges of the low half's keys, each as its first key and the one past its last. They
   * hold equally many keys that have a partner.
   */
  List<Part> ranges(int count) {
    int[] keys = Half.blocks(meeting, width);
    IntUnaryOperator start =
        range -> {
          int skipped = (int) ((long) keys.length * range / count);
          return skipped < keys.length ? keys[skipped] : filing.keys;
        };
    return IntStream.range(0, count)
        .mapToObj(range -> Part.of(start.applyAsInt(range), start.applyAsInt(range + 1)))
        .toList();
  }

  /** The count for the keys from one up to another. */
  BigInteger count(int from, int past, SearchBudget effort) {
    fill(effort);
    return mergers.lend(
        merger -> {
          Sum sum = new Sum();
          for (int cell = meeting.nextSetBit(from * width);
              cell >= 0 && cell < past * width;
              cell = meeting.nextSetBit(cell + 1)) {
            merger.join(
                cell / width,
                low.sources(cell, merger, effort),
                high.sources(partner(cell), merger, effort),
                sum);
          }
          return filing.count(sum.value());
        });
  }
}
