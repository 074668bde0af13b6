package org.permutiple.solve.engine;

import org.permutiple.question.StoppedException;

/**
 * One thread's count of nodes, which reports to its {@link SearchBudget} and polls it now and then.
 */
public final class NodeCounter {
  /** It polls after about so much work. */
  private static final int WORK_PER_POLL = 200_000;

  private final int weight;
  private final int batch;

  private final SearchBudget effort;
  private int nodes;
  private int deadEnds;

  /** Counts nodes that are each so much work. */
  public NodeCounter(SearchBudget effort, int weight) {
    this.weight = weight;
    batch = Math.max(1, WORK_PER_POLL / weight);
    this.effort = effort;
  }

  /** The counter of a look ahead, whose steps are work but no nodes of the search. */
  public static NodeCounter ofLookAhead(SearchBudget effort, int weight) {
    return new NodeCounter(effort.withoutNodes(), weight);
  }

  /** Counts a node, and may throw {@link StoppedException}. */
  public void node() {
    if (++nodes == batch) {
      flush();
      effort.poll();
    }
  }

  /** Counts a dead end. */
  public void deadEnd() {
    deadEnds++;
  }

  /** Reports what has been counted. */
  public void flush() {
    effort.record(nodes, deadEnds, (long) nodes * weight);
    nodes = 0;
    deadEnds = 0;
  }
}
