package org.permutiple.explain.trace;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Cuts a branch down to what its end needs: it leaves out each move, and then each thing that a
 * move says, if the rest still gets there.
 */
final class Trimmer {
  private final Unknowns unknowns;

  Trimmer(Unknowns unknowns) {
    this.unknowns = unknowns;
  }

  /** Drops the moves of one branch that are not needed. Those within its cases stay. */
  void dropMoves(Branch branch, long[] entry) {
    for (int k = branch.moves.size() - 1; k >= 0; k--) {
      Branch.Move move = branch.moves.remove(k);
      if (!branch.reachesItsEnd(unknowns, entry)) {
        branch.moves.add(k, move);
      }
    }
  }

  /**
   * What a move may keep quiet about: not a carry that it finds, which the reader sees in its sum.
   */
  private int[] droppable(Branch branch, long[] entry, int index) {
    Branch upToIt = new Branch();
    upToIt.moves.addAll(branch.moves.subList(0, index + 1));
    long[] after = upToIt.after(entry);
    return IntStream.of(branch.moves.get(index).inference().fact.scope())
        .filter(
            unknown ->
                after.length == 0
                    || unknowns.get(unknown).isDigit()
                    || !Unknowns.isFixed(after[unknown]))
        .toArray();
  }

  /**
   * Makes the moves say no more than is needed. The cases go first, so that what they share is said
   * once, before them.
   */
  void dropWords(Branch branch, long[] entry) {
    long[] atEnd = branch.after(entry);
    if (atEnd.length > 0) {
      branch.cases.forEach((bit, own) -> dropWords(own, Unknowns.with(atEnd, branch.split, bit)));
    }
    for (int k = branch.moves.size() - 1; k >= 0; k--) {
      for (int unknown : droppable(branch, entry, k)) {
        Branch.Move move = branch.moves.get(k);
        Set<Integer> more = new HashSet<>(move.ignored());
        more.add(unknown);
        branch.moves.set(k, new Branch.Move(move.inference(), more));
        if (!branch.reachesItsEnd(unknowns, entry)) {
          branch.moves.set(k, move);
        }
      }
    }
  }
}
