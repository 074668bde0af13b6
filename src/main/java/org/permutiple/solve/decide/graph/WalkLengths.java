package org.permutiple.solve.decide.graph;

import java.util.BitSet;
import org.permutiple.model.graph.Graph;
import org.permutiple.model.graph.Numbering;
import org.permutiple.support.limits.StopCheck;

/**
 * The numbers of columns that a graph's walks can have. The nodes after k columns are a set, and
 * those sets repeat.
 */
public final class WalkLengths {
  private final Graph graph;
  private final Numbering<BitSet> layers = new Numbering<>(BitSet.valueOf(new long[] {1}));

  /** The layer that follows the last one known, once the sets have come round; else −1. */
  private int loop = -1;

  public WalkLengths(Graph graph) {
    this.graph = graph;
  }

  /** Whether some walk has just so many columns. It then takes one more arc, to the end. */
  public boolean has(int length) {
    return layers.get(layerAfter(length + 1)).get(graph.end());
  }

  private int layerAfter(int arcs) {
    while (loop < 0 && layers.size() <= arcs) {
      StopCheck.poll();
      int known = layers.size();
      int next = layers.number(graph.after(layers.get(known - 1)));
      loop = next < known ? next : -1;
    }
    return arcs < layers.size() ? arcs : loop + (arcs - loop) % (layers.size() - loop);
  }

  /** Whether some walk has so many columns or more. Every node must lie on a whole walk. */
  public boolean hasFrom(int length) {
    return !layers.get(layerAfter(length + 1)).isEmpty();
  }
}
