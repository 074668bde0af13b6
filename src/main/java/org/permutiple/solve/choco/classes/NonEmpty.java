package org.permutiple.solve.choco.classes;

import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.Queue;
import org.permutiple.model.columns.ColumnBag;
import org.permutiple.model.problem.Problem;
import org.permutiple.solve.engine.Part;

/**
 * The classes of a part, with their reflections if it stands for those too, less those that only a
 * zero can lead.
 */
final class NonEmpty implements Iterator<ColumnBag> {
  private final Iterator<ColumnBag> found;
  private final Part part;
  private final boolean leadingZeros;
  private final Queue<ColumnBag> ready = new ArrayDeque<>();

  NonEmpty(Iterator<ColumnBag> found, Part part, Problem problem) {
    this.found = found;
    this.part = part;
    leadingZeros = problem.leadingZeros();
  }

  private void offer(ColumnBag bag) {
    // The greatest column that passes on carry 0 has the greatest digits.
    if (bag.columns().mayLead(bag.column(bag.firstOut(1) - 1), leadingZeros)) {
      ready.add(bag);
    }
  }

  @Override
  public boolean hasNext() {
    while (ready.isEmpty() && found.hasNext()) {
      ColumnBag bag = found.next();
      offer(bag);
      if (part.mirrored()) {
        offer(bag.reflection());
      }
    }
    return !ready.isEmpty();
  }

  @Override
  public ColumnBag next() {
    return hasNext() ? ready.remove() : found.next();
  }
}
