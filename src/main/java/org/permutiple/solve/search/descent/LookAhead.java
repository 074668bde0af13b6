package org.permutiple.solve.search.descent;

import org.jspecify.annotations.Nullable;
import org.permutiple.model.graph.Trellis;
import org.permutiple.model.problem.Problem;

/**
 * Drops a column after which the conditions can no longer be met, whatever the digits. It walks the
 * {@link Trellis} of as many of them as keep that small: under {@code *777}, a carry from which no
 * column with a 7 follows is dropped in time.
 */
final class LookAhead implements Pruner {

  private final Prefix prefix;
  private final int[] nodes;
  private final @Nullable Trellis trellis;

  LookAhead(Problem problem, Prefix prefix) {
    this.prefix = prefix;
    nodes = new int[problem.length() + 1];
    trellis = ConditionTrellis.of(problem).trellis();
  }

  /** The trellis, if it holds any condition. */
  @Nullable Trellis trellis() {
    return trellis;
  }

  boolean isHopeless() {
    return trellis != null && trellis.isEmpty();
  }

  /** The node that a column leads to from the prefix of some depth, or −1. */
  int after(int depth, int column) {
    return trellis == null ? 0 : trellis.target(trellis.length() - depth, nodes[depth], column);
  }

  @Override
  public int firstOpen(int from) {
    return isHopeless() ? NONE : from;
  }

  @Override
  public Result test(int column) {
    return Result.refutedUnless(after(prefix.depth(), column) >= 0);
  }

  @Override
  public void push(int column) {
    nodes[prefix.depth()] = after(prefix.depth() - 1, column);
  }
}
