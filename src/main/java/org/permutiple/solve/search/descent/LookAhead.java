package org.permutiple.solve.search.descent;

import org.permutiple.model.graph.Trellis;

/**
 * Drops a column after which the conditions can no longer be met, whatever the digits. It walks the
 * {@link Trellis} of as many of them as keep that small: under {@code *777}, a carry from which no
 * column with a 7 follows is dropped in time. {@code smallest -n 3 --pattern '*777'} needs it.
 */
final class LookAhead implements Pruner {

  private final Prefix prefix;
  private final int[] nodes;
  private final Trellis trellis;

  LookAhead(Trellis trellis, Prefix prefix) {
    this.trellis = trellis;
    this.prefix = prefix;
    nodes = new int[trellis.length() + 1];
  }

  /** The node that a column leads to from the prefix of some depth, or −1. */
  private int after(int depth, int column) {
    return trellis.target(trellis.length() - depth, nodes[depth], column);
  }

  @Override
  public int firstOpen(int from) {
    return trellis.isEmpty() ? NONE : from;
  }

  @Override
  public boolean admits(int column) {
    return after(prefix.depth(), column) >= 0;
  }

  @Override
  public void push(int column) {
    nodes[prefix.depth()] = after(prefix.depth() - 1, column);
  }
}
