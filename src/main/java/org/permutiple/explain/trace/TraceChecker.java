package org.permutiple.explain.trace;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.permutiple.model.verify.Verifier;
import org.permutiple.question.Solution;

/**
 * Follows the steps of a trace as they are told, and throws at one that does not follow. It knows
 * nothing of Choco, or of how the steps were found. It keeps its own state, and checks each
 * deduction by trying the values that it rules out against the rule's {@link Fact}.
 */
final class TraceChecker {
  /** The state of one open supposition, with the cases that have been tried within it. */
  private static final class Level {
    long[] state;
    int split = -1;
    long tried;
    boolean hasSolution;

    Level(long[] state) {
      this.state = state;
    }
  }

  private final Unknowns unknowns;
  private final Deque<Level> levels = new ArrayDeque<>();

  TraceChecker(Unknowns unknowns) {
    this.unknowns = unknowns;
    levels.push(new Level(unknowns.start()));
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalStateException("a step of the explanation fails its check: " + otherwise);
    }
  }

  /** A fact leaves no more than some values. */
  void deduce(Fact fact, long[] after) {
    Level level = levels.element();
    require(level.split < 0, "a case is missing");
    for (int unknown = 0; unknown < after.length; unknown++) {
      long gone = level.state[unknown] & ~after[unknown];
      require(
          gone == 0 || !fact.canHold(Unknowns.with(level.state, unknown, gone)),
          "it rules out too much");
    }
    level.state = after;
  }

  /** A fact cannot hold. */
  void contradict(Fact fact) {
    require(!fact.canHold(levels.element().state), "there is no contradiction");
    close();
  }

  /** One case starts. */
  void suppose(int unknown, long bit) {
    Level level = levels.element();
    require(level.split < 0 || level.split == unknown, "a case is missing");
    level.split = unknown;
    level.tried |= bit;
    levels.push(new Level(Unknowns.with(level.state, unknown, bit)));
  }

  /** All other values of an unknown have failed. */
  void leave(int unknown, long bit) {
    Level level = levels.element();
    require(
        level.split == unknown
            && !level.hasSolution
            && (level.state[unknown] & ~level.tried) == bit,
        "other values are left");
    level.state = Unknowns.with(level.state, unknown, bit);
    level.split = -1;
    level.tried = 0;
  }

  /** Every digit is known. Returns the verified row, unless the verifier refuses it. */
  Optional<Solution> solve() {
    long[] state = levels.element().state;
    require(unknowns.isSolved(state), "not every digit is known");
    Verifier verifier = Verifier.of(unknowns.problem);
    Optional<Solution> row =
        verifier.accepts(unknowns.digits(state))
            ? Optional.of(verifier.solution(Solution::new))
            : Optional.empty();
    levels.forEach(level -> level.hasSolution |= row.isPresent());
    close();
    return row;
  }

  /** Ends the innermost supposition, and each around it whose cases are then all done. */
  private void close() {
    levels.pop();
    while (!levels.isEmpty()
        && (levels.element().state[levels.element().split] & ~levels.element().tried) == 0) {
      levels.pop();
    }
  }

  /** Whether every case has come to an end. */
  boolean isWhole() {
    return levels.isEmpty();
  }
}
