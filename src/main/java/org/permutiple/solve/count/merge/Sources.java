package org.permutiple.solve.count.merge;

import java.util.ArrayList;
import java.util.List;

/**
 * What arrives in one cell: some cells of the layer before, each by an arc.
 *
 * @param <E> the array that holds a cell's entries
 */
final class Sources<E> {
  final List<E> entries = new ArrayList<>();
  final List<Arc> arcs = new ArrayList<>();

  /** How many entries they have in all. */
  int total;

  void add(E cell, int size, Arc arc) {
    entries.add(cell);
    arcs.add(arc);
    total = Math.addExact(total, size);
  }

  int size() {
    return arcs.size();
  }
}
