package org.permutiple.solve.count.merge;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.permutiple.solve.count.merge.Filing.Merger;
import org.permutiple.solve.count.merge.Filing.Source;
import org.permutiple.solve.engine.SearchBudget;
import org.permutiple.solve.engine.Workers;

/**
 * The low or the high half of the long multiplication, as layers of the cells of a {@link Filing}.
 * A first pass over the cells alone finds those that some columns reach, and only they are filled.
 * They are stored while the budget lasts. The rest are computed again each time that they are read,
 * so a full heap slows the count by degrees. A layer costs about b additions for each entry of the
 * one before.
 *
 * @param <E> the array that holds a cell's entries
 */
final class Half<E> {
  /** So many adjacent cells are filled by one thread, and stored together. */
  private static final int PAGE = 64;

  private static final int CELL_WORK = 200;

  /** An array's header, and the reference to it. */
  private static final int CELL_BYTES = 24;

  private final Filing<E> filing;
  private final int width;
  private final int middle;

  /** For each layer but the last, the arcs that leave it, by the node that they enter. */
  private final List<List<List<Arc>>> into = new ArrayList<>();

  /** For each layer, its cells: key × width + node. */
  private final List<BitSet> cells = new ArrayList<>();

  /** The stored entries of the last two layers that have any, by layer and page. */
  private final Map<Integer, AtomicReferenceArray<List<E>>> stored = new HashMap<>();

  /** Finds the cells that so many columns reach from one end. */
  Half(Filing<E> filing, int columns, boolean low, SearchBudget effort) {
    this.filing = filing;
    width = filing.width;
    middle = columns;
    cells.add(new BitSet());
    cells.get(0).set(filing.firstKey * width);
    for (int layer = 0; layer < middle; layer++) {
      List<Arc> arcs = filing.arcs(layer, low);
      into.add(byNode(arcs, Arc::target));
      effort.poll();
      cells.add(filing.isDense() ? all() : after(cells.get(layer), byNode(arcs, Arc::source)));
    }
  }

  private List<List<Arc>> byNode(List<Arc> arcs, ToIntFunction<Arc> node) {
    List<List<Arc>> lists = Stream.<List<Arc>>generate(ArrayList::new).limit(width).toList();
    arcs.forEach(arc -> lists.get(node.applyAsInt(arc)).add(arc));
    return lists;
  }

  private BitSet all() {
    BitSet all = new BitSet();
    all.set(0, Math.multiplyExact(filing.keys, width));
    return all;
  }

  private BitSet after(BitSet before, List<List<Arc>> leaving) {
    BitSet after = new BitSet();
    for (int cell = before.nextSetBit(0); cell >= 0; cell = before.nextSetBit(cell + 1)) {

      int key = cell / width;
      for (Arc arc : leaving.get(cell % width)) {
        if ((key & arc.once()) == 0) {
          after.set(wrapped(key + arc.key()) * width + arc.target());
        }
      }
    }
    return after;
  }

  /** A sum of two keys modulo their number, with no division. */
  private int wrapped(int sum) {
    return sum < filing.keys ? sum : sum - filing.keys;
  }

  /** The cells of the last layer. */
  BitSet middle() {
    return cells.get(middle);
  }

  /** The numbers of the blocks of some size that hold any of these cells, ascending. */
  static int[] blocks(BitSet cells, int size) {
    IntStream.Builder blocks = IntStream.builder();
    for (int cell = cells.nextSetBit(0);
        cell >= 0;
        cell = cells.nextSetBit((cell / size + 1) * size)) {
      blocks.add(cell / size);
    }
    return blocks.build().toArray();
  }

  /** Stores each layer before the middle in turn, until a budget in bytes is spent. */
  void prepare(long budget, Mergers<E> mergers, SearchBudget effort) {
    stored.clear();
    long before = 0;
    for (int layer = 1; layer < middle; layer++) {
      AtomicLong left = new AtomicLong(budget - before);
      store(layer, left, mergers, effort);
      if (left.get() <= 0) {
        return;
      }
      stored.remove(layer - 1);
      before = budget - before - left.get();
    }
  }

  private void store(int layer, AtomicLong left, Mergers<E> mergers, SearchBudget effort) {
    int[] used = blocks(cells.get(layer), PAGE);
    AtomicReferenceArray<List<E>> pages =
        new AtomicReferenceArray<>(cells.get(layer).length() / PAGE + 1);
    Workers.forEach(
        used.length,
        effort,
        (local, i) -> {
          if (left.get() > 0) {
            List<E> page = mergers.lend(merger -> page(layer, used[i], merger, local));
            pages.set(used[i], page);
            left.addAndGet(-bytes(page));
          }
        });
    stored.put(layer, pages);
  }

  /** The cells of one page. One that is not used has the first entry, which is never read. */
  private List<E> page(int layer, int number, Merger<E> merger, SearchBudget effort) {
    List<E> page = new ArrayList<>(PAGE);
    for (int cell = number * PAGE; page.size() < PAGE; cell++) {
      page.add(cells.get(layer).get(cell) ? entries(layer, cell, merger, effort) : filing.first);
    }
    return page;
  }

  private long bytes(List<E> page) {
    long bytes = 0;
    for (E cell : page) {
      bytes += CELL_BYTES + (long) Array.getLength(cell) * filing.wordBytes();
    }
    return bytes;
  }

  private E entries(int layer, int cell, Merger<E> merger, SearchBudget effort) {
    return layer == 0 ? filing.first : merger.merge(sources(layer, cell, merger, effort));
  }

  /** What arrives in a cell of the middle. */
  List<Source<E>> sources(int cell, Merger<E> merger, SearchBudget effort) {
    return sources(middle, cell, merger, effort);
  }

  private List<Source<E>> sources(int layer, int cell, Merger<E> merger, SearchBudget effort) {
    AtomicReferenceArray<List<E>> pages = stored.get(layer - 1);
    List<Source<E>> sources = new ArrayList<>();
    int key = cell / width;
    for (Arc arc : into.get(layer - 1).get(cell % width)) {
      int from = wrapped(key + filing.keys - arc.key()) * width + arc.source();
      if ((key & arc.once()) == arc.once() && cells.get(layer - 1).get(from)) {
        List<E> page = pages == null ? null : pages.get(from / PAGE);
        E entries = page == null ? entries(layer - 1, from, merger, effort) : page.get(from % PAGE);
        sources.add(new Source<>(entries, arc));
      }
    }
    filing.record(filing.words(sources), effort);
    effort.spend(CELL_WORK);
    return sources;
  }
}
