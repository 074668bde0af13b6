package org.permutiple.model.theory.sigma;

import java.util.BitSet;
import java.util.List;
import org.permutiple.model.columns.Cursor;
import org.permutiple.model.columns.Direction;
import org.permutiple.model.columns.Side;

/** The walks of one length in a {@link YoungGraph}, in some direction and with no dead end. */
final class YoungWalk implements Cursor {
  private final YoungGraph graph;
  private final YoungGraph.Lead lead;
  private final Side side;
  private final Direction direction;
  private final int pairs;

  /** For each depth, the states from which the ends can still meet. */
  private final BitSet[] viable;

  private final int[] states;
  private final int[] tried;
  private final int[] digits;
  private int depth;

  YoungWalk(
      YoungGraph graph,
      int length,
      YoungGraph.Lead lead,
      Side side,
      Direction direction,
      Runnable poll) {
    this.direction = direction;
    this.graph = graph;
    this.lead = lead;
    this.side = side;
    pairs = length / 2;
    viable = new BitSet[pairs + 1];
    for (int at = pairs; at >= 0; at--) {
      poll.run();
      viable[at] = new BitSet();
      BitSet inner = viable[Math.min(at + 1, pairs)];
      for (int s = 0; s < graph.size(); s++) {
        viable[at].set(
            s,
            at == pairs
                ? graph.closes(s, length)
                : graph.arcs(s).stream().anyMatch(arc -> inner.get(arc.target())));
      }
    }
    states = new int[pairs + 1];
    tried = new int[pairs + 1];
    digits = new int[length];
  }

  @Override
  public boolean next() {
    while (depth >= 0) {
      if (depth == pairs) {
        int[] middles = graph.middles(states[depth], digits.length);
        if (tried[depth] == middles.length) {
          depth--;
          continue;
        }
        int middle = middles[direction.rank(tried[depth]++, middles.length)];
        if (middle >= 0) {
          digits[pairs] = middle;
        }
        if (pairs > 0 || lead.allows(middle, middle)) {
          return true;
        }
        continue;
      }
      List<YoungGraph.Arc> arcs = graph.arcs(states[depth]);
      if (tried[depth] == arcs.size()) {
        depth--;
        continue;
      }
      YoungGraph.Arc arc = arcs.get(direction.rank(tried[depth]++, arcs.size()));
      if (viable[depth + 1].get(arc.target())
          && (depth > 0 || lead.allows(arc.low(), arc.high()))) {
        digits[depth] = side == Side.PRODUCT ? arc.high() : arc.low();
        digits[digits.length - 1 - depth] = side == Side.PRODUCT ? arc.low() : arc.high();
        states[++depth] = arc.target();
        tried[depth] = 0;
      }
    }
    return false;
  }

  @Override
  public int[] digits() {
    return digits;
  }
}
