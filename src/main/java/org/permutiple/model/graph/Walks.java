package org.permutiple.model.graph;

import java.util.function.ObjIntConsumer;

/**
 * A graph that is given by its start and its steps, and of which a {@link Trellis} can be made. Its
 * nodes are values, and equal ones are the same node.
 */
public interface Walks<N> {
  /** The node before the leading column. */
  N start();

  /**
   * Hands over the arcs that leave a node at a position, by ascending label. At position 0 those
   * are only the arcs with which a walk may end.
   */
  void arcs(N node, int position, ObjIntConsumer<N> targetAndLabel);

  /** About how many steps {@link #arcs} takes for that node. */
  long cost(N node, int position);
}
