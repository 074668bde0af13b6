package org.permutiple.solve.count.merge;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.permutiple.solve.engine.SearchBudget;
import org.permutiple.solve.engine.Workers;
import org.permutiple.solve.engine.Workspaces;

/**
 * The low or the high half of the long multiplication, as layers of cells. A first pass over the
 * cells alone finds those that lead to the middle and meet a partner there, and only they are
 * filled. They are stored while the budget lasts. The rest are computed again each time that they
 * are read, so a full heap slows the count by degrees.
 *
 * @param <E> the array that holds a cell's entries
 */
final class Half<E> {
  private static final int KEYS_PER_PIECE = 16;
  private static final int CELL_WORK = 200;

  /** An array's header, and the reference to it. */
  private static final int CELL_BYTES = 24;

  private final Filing<E> filing;
  private final List<List<Arc>> layers;
  private final int width;

  /** For each layer from 1 and each node, the arcs into it. */
  private final List<List<List<Arc>>> into = new ArrayList<>();

  /** For each layer from 0, its cells: key × width + node. */
  private final List<BitSet> cells = new ArrayList<>();

  /** The stored entries of the last two layers that have any, by layer, key and node. */
  private final Map<Integer, AtomicReferenceArray<List<E>>> stored = new HashMap<>();

  /** Finds the cells that the start reaches. No layer has more nodes than the width. */
  Half(Filing<E> filing, List<List<Arc>> layers, int width, SearchBudget effort) {
    this.filing = filing;
    this.layers = layers;
    this.width = width;
    into.add(List.of());
    cells.add(new BitSet());
    cells.get(0).set(filing.firstKey() * width);
    for (List<Arc> arcs : layers) {
      effort.poll();
      into.add(byNode(arcs, Arc::target));
      cells.add(after(cells.get(cells.size() - 1), byNode(arcs, Arc::source)));
    }
  }

  private List<List<Arc>> byNode(List<Arc> arcs, ToIntFunction<Arc> node) {
    List<List<Arc>> lists = Stream.<List<Arc>>generate(ArrayList::new).limit(width).toList();
    arcs.forEach(arc -> lists.get(node.applyAsInt(arc)).add(arc));
    return lists;
  }

  private BitSet after(BitSet before, List<List<Arc>> leaving) {
    BitSet after = new BitSet();
    for (int cell = before.nextSetBit(0); cell >= 0; cell = before.nextSetBit(cell + 1)) {
      int key = cell / width;
      for (Arc arc : leaving.get(cell % width)) {
        if (arc.follows(key)) {
          after.set((key + arc.key()) * width + arc.target());
        }
      }
    }
    return after;
  }

  /** The cells of the last layer. */
  BitSet middle() {
    return cells.get(layers.size());
  }

  /** Whether an arc leads into a cell with this key from one of the layer before. */
  private boolean arrives(int layer, int key, Arc arc) {
    return arc.ends(key)
        && key >= arc.key()
        && cells.get(layer - 1).get((key - arc.key()) * width + arc.source());
  }

  /**
   * Drops the cells of the layer before the middle that lead to none of these. Earlier layers are
   * small.
   */
  void keepOnly(BitSet wanted) {
    int last = layers.size();
    BitSet used = new BitSet();
    for (int cell = wanted.nextSetBit(0); cell >= 0; cell = wanted.nextSetBit(cell + 1)) {
      int key = cell / width;
      for (Arc arc : into.get(last).get(cell % width)) {
        if (arrives(last, key, arc)) {
          used.set((key - arc.key()) * width + arc.source());
        }
      }
    }
    cells.set(last - 1, used);
  }

  /** The keys of some cells, ascending. */
  static int[] keysOf(BitSet cells, int width) {
    IntStream.Builder keys = IntStream.builder();
    for (int cell = cells.nextSetBit(0);
        cell >= 0;
        cell = cells.nextSetBit((cell / width + 1) * width)) {
      keys.add(cell / width);
    }
    return keys.build().toArray();
  }

  /** Stores each layer before the middle in turn, until a budget in bytes is spent. */
  void prepare(long budget, Workspaces<Scratch> scratches, SearchBudget effort) {
    stored.clear();
    long before = 0;
    for (int layer = 1; layer < layers.size(); layer++) {
      AtomicLong left = new AtomicLong(budget - before);
      store(layer, left, scratches, effort);
      if (left.get() <= 0) {
        return;
      }
      stored.remove(layer - 1);
      before = budget - before - left.get();
    }
  }

  private void store(
      int layer, AtomicLong left, Workspaces<Scratch> scratches, SearchBudget effort) {
    int[] keys = keysOf(cells.get(layer), width);
    AtomicReferenceArray<List<E>> rows = new AtomicReferenceArray<>(filing.keys());
    Workers.forEach(
        (keys.length + KEYS_PER_PIECE - 1) / KEYS_PER_PIECE,
        effort,
        (local, piece) ->
            scratches.lend(
                local,
                scratch -> {
                  for (int i = piece * KEYS_PER_PIECE;
                      i < Math.min(keys.length, (piece + 1) * KEYS_PER_PIECE) && left.get() > 0;
                      i++) {
                    List<E> row = row(layer, keys[i], scratch, local);
                    rows.set(keys[i], row);
                    left.addAndGet(-bytes(row));
                  }
                }));
    stored.put(layer, rows);
  }

  /**
   * The entries of each node with one key. A cell that is not used has the first entry, which is
   * never read.
   */
  private List<E> row(int layer, int key, Scratch scratch, SearchBudget effort) {
    List<E> row = new ArrayList<>(Collections.nCopies(width, filing.first()));
    for (int node = 0; node < width; node++) {
      if (cells.get(layer).get(key * width + node)) {
        row.set(node, entries(layer, key, node, scratch, effort));
      }
    }
    return row;
  }

  private long bytes(List<E> row) {
    long bytes = 0;
    for (E cell : row) {
      bytes += CELL_BYTES + (long) filing.size(cell) * filing.entryBytes();
    }
    return bytes;
  }

  private E entries(int layer, int key, int node, Scratch scratch, SearchBudget effort) {
    return layer == 0
        ? filing.first()
        : filing.entries(sources(layer, key, node, scratch, effort), scratch);
  }

  /** What arrives in a cell of the middle. */
  Sources<E> sources(int key, int node, Scratch scratch, SearchBudget effort) {
    return sources(layers.size(), key, node, scratch, effort);
  }

  private Sources<E> sources(int layer, int key, int node, Scratch scratch, SearchBudget effort) {
    AtomicReferenceArray<List<E>> rows = stored.get(layer - 1);
    Sources<E> sources = new Sources<>();
    for (Arc arc : into.get(layer).get(node)) {
      if (arrives(layer, key, arc)) {
        int before = key - arc.key();
        List<E> row = rows == null ? null : rows.get(before);
        E cell =
            row == null
                ? entries(layer - 1, before, arc.source(), scratch, effort)
                : row.get(arc.source());
        sources.add(cell, filing.size(cell), arc);
      }
    }
    if (node == 0 || sources.total > CELL_WORK) {
      effort.poll();
    }
    effort.record(sources.total, 0, sources.total + CELL_WORK);
    return sources;
  }
}
