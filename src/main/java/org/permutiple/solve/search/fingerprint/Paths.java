package org.permutiple.solve.search.fingerprint;

import java.util.Arrays;
import java.util.List;

/**
 * The fingerprints of all paths of one length from some starts, by the state that each ends in and
 * the last bits of its fingerprint. Those two make a <em>shard</em>. Only the first steps are
 * stored; the few last ones are taken again for each shard, so a billion paths need megabytes.
 */
final class Paths {
  /** Enough are stored that a shard has about so many, which keeps the inner loop long. */
  private static final int STORED_PER_SHARD = 40;

  /** But never more than these, where one step multiplies them by a large base. */
  private static final int MOST_STORED = 20_000_000;

  /** For each state, the arcs that end in it. */
  private final Arc[][] arriving;

  private final int residues;
  private final int unstored;
  private long[][] stored;

  /** A column as a step from a state, with what it adds to a fingerprint. */
  record Arc(int source, long mark) {}

  /** Takes some fingerprints, to each of which a number is still to be added. */
  interface Sink {
    void take(long[] fingerprints, long added);
  }

  /**
   * The paths of so many steps from some starts, each a state with a fingerprint. The residues are
   * a power of two.
   */
  Paths(Arc[][] arriving, List<Arc> starts, int steps, int residues, Runnable poll) {
    this.arriving = arriving;
    this.residues = residues;
    stored = new long[arriving.length * residues][];
    Arrays.fill(stored, new long[0]);
    for (Arc start : starts) {
      int shard = start.source * residues + (int) (start.mark & (residues - 1));
      stored[shard] = Arrays.copyOf(stored[shard], stored[shard].length + 1);
      stored[shard][stored[shard].length - 1] = start.mark;
    }
    int left = steps;
    long enough =
        Math.min(
            (long) STORED_PER_SHARD * stored.length,
            MOST_STORED
                / Arrays.stream(arriving).mapToInt(arcs -> arcs.length + 1).max().orElseThrow());
    for (; left > 0 && size() < enough; left--) {
      poll.run();
      long[][] next = new long[stored.length][];
      Arrays.setAll(next, this::step);
      stored = next;
    }
    unstored = left;
  }

  private long size() {
    long size = 0;
    for (long[] shard : stored) {
      size += shard.length;
    }
    return size;
  }

  private long[] stored(int state, long residue) {
    return stored[state * residues + (int) (residue & (residues - 1))];
  }

  private long[] step(int shard) {
    int size = 0;
    for (Arc arc : arriving[shard / residues]) {
      size += stored(arc.source, shard - arc.mark).length;
    }
    long[] next = new long[size];
    for (Arc arc : arriving[shard / residues]) {
      for (long fingerprint : stored(arc.source, shard - arc.mark)) {
        next[--size] = fingerprint + arc.mark;
      }
    }
    return next;
  }

  /** Hands one shard to a sink. */
  void visit(int state, long residue, Sink sink) {
    visit(unstored, state, residue, 0, sink);
  }

  private void visit(int steps, int state, long residue, long added, Sink sink) {
    if (steps == 0) {
      sink.take(stored(state, residue - added), added);
    } else {
      for (Arc arc : arriving[state]) {
        visit(steps - 1, arc.source, residue, added + arc.mark, sink);
      }
    }
  }
}
