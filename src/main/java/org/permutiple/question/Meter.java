package org.permutiple.question;

/** One thread's count of nodes, which reports to its {@link Effort} and polls it now and then. */
public final class Meter {
  private static final int BATCH = 4096;

  private final Effort effort;
  private int nodes;
  private int deadEnds;

  /** A meter with nothing on it. */
  public Meter(Effort effort) {
    this.effort = effort;
  }

  /** Counts a node, and may throw {@link StoppedException}. */
  public void node() {
    if (++nodes == BATCH) {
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
    effort.record(nodes, deadEnds);
    nodes = 0;
    deadEnds = 0;
  }
}
