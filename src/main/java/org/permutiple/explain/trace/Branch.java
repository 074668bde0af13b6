package org.permutiple.explain.trace;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A line of reasoning: some moves, and how it ends. Where it ends in a split, each value of one
 * unknown has a branch of its own.
 */
final class Branch {
  /** How a branch ends. */
  enum End {
    CONTRADICTION,
    /** Every digit is known, and the verifier accepts them. */
    SOLUTION,
    /** Every digit is known, and only the verifier refuses them. */
    REFUSED,
    SPLIT,
    /** It was not followed. */
    OPEN
  }

  final List<Inference> moves = new ArrayList<>();

  /** Of a split: the branch of each value's bit, in the order in which they are told. */
  final Map<Long, Branch> cases = new LinkedHashMap<>();

  End end = End.OPEN;
  int split = -1;

  /** The state after its moves. */
  long[] after(long[] entry) {
    long[] state = entry;
    for (int k = 0; k < moves.size() && state.length > 0; k++) {
      state = moves.get(k).apply(state);
    }
    return state;
  }

  /** Whether, from some state, its moves still lead to its end. */
  boolean reachesItsEnd(Unknowns unknowns, long[] entry) {
    long[] state = after(entry);
    if (state.length == 0) {
      return true;
    }
    if (end != End.SPLIT) {
      return end == End.OPEN || (end != End.CONTRADICTION && unknowns.isSolved(state));
    }
    for (long left = state[split]; left != 0; left &= left - 1) {
      Branch own = cases.get(Long.lowestOneBit(left));
      if (own == null
          || !own.reachesItsEnd(unknowns, Unknowns.with(state, split, Long.lowestOneBit(left)))) {
        return false;
      }
    }
    return true;
  }

  /** Drops the moves that its end does not need. Those within its cases stay. */
  void trim(Unknowns unknowns, long[] entry) {
    for (int k = moves.size() - 1; k >= 0; k--) {
      Inference move = moves.remove(k);
      if (!reachesItsEnd(unknowns, entry)) {
        moves.add(k, move);
      }
    }
  }

  /** Whether it, or a branch within it, ends so. */
  boolean has(End wanted) {
    return end == wanted || cases.values().stream().anyMatch(own -> own.has(wanted));
  }

  /** Whether it surely holds no solution. */
  boolean isRefuted() {
    return !has(End.SOLUTION) && !has(End.OPEN);
  }

  /** How many steps it takes to tell. */
  int steps() {
    return moves.size()
        + (end == End.SOLUTION || end == End.REFUSED ? 1 : 0)
        + cases.values().stream().mapToInt(own -> 1 + own.steps()).sum();
  }
}
