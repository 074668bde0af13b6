package org.permutiple.explain.trace;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.permutiple.model.verify.Verifier;

/**
 * Looks for a short line of reasoning. It makes the move that gains most for the reader's effort
 * until none gains anything, and then splits on the unknown whose cases promise to be shortest.
 */
final class Reasoner {
  /** So many unknowns are tried for each split: those with the fewest values left. */
  private static final int TRIED_SPLITS = 8;

  /**
   * The weights below were tuned on the questions of {@code benchmarks/run explain}. A bit of a
   * carry is worth this much of a digit's.
   */
  private static final double CARRY_WORTH = 0.7;

  /**
   * A case that stays open is expected to take twice the steps for so many more bits that are
   * unknown.
   */
  private static final double BITS_PER_DOUBLING = 5;

  private static final double STEPS_OF_OPEN_CASE = 4;

  /** Trimming saves up to about this share, so the search goes on a little past its limit. */
  private static final double TRIMMED = 0.7;

  private final Unknowns unknowns;
  private final List<Inference> inferences;

  private final Verifier verifier;
  private double room;

  Reasoner(Unknowns unknowns) {
    this.unknowns = unknowns;
    inferences = Inferences.of(unknowns);

    verifier = Verifier.of(unknowns.problem);
  }

  /** All the cases, as far as about so many steps reach. The rest are left open. */
  Branch everyCase(int steps) {
    room = steps / TRIMMED;
    return explore(unknowns.start());
  }

  private static long[] bitsOf(long values) {
    return LongStream.iterate(values, left -> left != 0, left -> left & (left - 1))
        .map(Long::lowestOneBit)
        .toArray();
  }

  private Branch explore(long[] entry) {
    Branch branch = propagated(entry);
    if (branch.end == Branch.End.OPEN) {
      long[] state = branch.after(entry);
      branch.end = Branch.End.SPLIT;
      branch.split = bestSplit(state);
      Map<Long, Branch> cases = new LinkedHashMap<>();
      for (long bit : bitsOf(state[branch.split])) {
        cases.put(
            bit, room-- > 0 ? explore(Unknowns.with(state, branch.split, bit)) : new Branch());
      }
      // With the failures first, a lone case that is left needs no supposing.
      cases.entrySet().stream()
          .sorted(
              Comparator.comparing(
                      (Map.Entry<Long, Branch> one) -> one.getValue().has(Branch.End.OPEN))
                  .thenComparing(one -> !one.getValue().isRefuted()))
          .forEach(one -> branch.cases.put(one.getKey(), one.getValue()));
    }
    branch.trim(unknowns, entry);
    room -= branch.moves.size();
    return branch;
  }

  /**
   * The moves from a state, until none gains anything. The branch is left open unless that settles
   * it.
   */
  private Branch propagated(long[] entry) {
    Branch branch = new Branch();
    long[] state = entry;
    for (Inference best = bestMove(state); best != null; best = bestMove(state)) {
      branch.moves.add(best);
      state = best.apply(state);
      if (state.length == 0) {
        branch.end = Branch.End.CONTRADICTION;
        return branch;
      }
    }
    if (unknowns.isSolved(state)) {
      branch.end =
          verifier.accepts(unknowns.digits(state)) ? Branch.End.SOLUTION : Branch.End.REFUSED;
    }
    return branch;
  }

  private @Nullable Inference bestMove(long[] state) {
    Inference best = null;
    double bestGain = 0;
    double before = bits(state);
    for (Inference inference : inferences) {
      long[] after = inference.apply(state);
      if (!Arrays.equals(after, state)) {
        double gain = (after.length == 0 ? 1e6 : before - bits(after)) / inference.fact.effort();
        if (gain > bestGain) {
          best = inference;
          bestGain = gain;
        }
      }
    }
    return best;
  }

  /** How much is still unknown. */
  private double bits(long[] state) {
    double digits = 1;
    double carries = 1;
    for (int unknown = 0; unknown < state.length; unknown++) {
      if (unknowns.get(unknown).isDigit()) {
        digits *= Long.bitCount(state[unknown]);
      } else {
        carries *= Long.bitCount(state[unknown]);
      }
    }
    return (StrictMath.log(digits) + CARRY_WORTH * StrictMath.log(carries)) / StrictMath.log(2);
  }

  private int bestSplit(long[] state) {
    List<Integer> open =
        IntStream.range(0, state.length)
            .filter(unknown -> !Unknowns.isFixed(state[unknown]))
            .boxed()
            .sorted(
                Comparator.comparingInt(
                    unknown ->
                        Long.bitCount(state[unknown]) + (unknowns.get(unknown).isDigit() ? 0 : 1)))
            .limit(TRIED_SPLITS)
            .toList();
    int best = open.get(0);
    double fewest = Double.POSITIVE_INFINITY;
    for (int unknown : open) {
      double steps = 0;
      for (long bit : bitsOf(state[unknown])) {
        steps += steps < fewest ? 1 + expectedSteps(Unknowns.with(state, unknown, bit)) : 0;
      }
      if (steps < fewest) {
        best = unknown;
        fewest = steps;
      }
    }
    return best;
  }

  private double expectedSteps(long[] entry) {
    Branch branch = propagated(entry);
    if (branch.end == Branch.End.OPEN) {
      return branch.moves.size() / 2.0
          + STEPS_OF_OPEN_CASE * StrictMath.pow(2, bits(branch.after(entry)) / BITS_PER_DOUBLING);
    }
    branch.trim(unknowns, entry);
    return branch.steps();
  }
}
