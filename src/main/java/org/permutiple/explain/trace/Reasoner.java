package org.permutiple.explain.trace;

import static org.permutiple.support.prose.Sentence.say;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.permutiple.explain.working.Step;
import org.permutiple.explain.working.Words;
import org.permutiple.explain.working.Working;
import org.permutiple.math.Equation;
import org.permutiple.math.Numeral;
import org.permutiple.support.prose.Sentence;

/**
 * Solves one problem as a solver does, and tells each step. It makes the move that strikes out most
 * until none strikes out anything, and then supposes each value of one unknown in turn.
 */
final class Reasoner {
  private final Unknowns unknowns;
  private final List<Inference> inferences;
  private final Working working;

  /** The multiplications that it has reached. */
  final List<Equation> found = new ArrayList<>();

  Reasoner(Unknowns unknowns, Working working) {
    this.unknowns = unknowns;
    this.working = working;
    inferences = Inferences.of(unknowns);
  }

  /**
   * Tells all that follows from a state, as far as the working has room.
   *
   * @param refuted what it would show if the state led straight to a contradiction
   */
  void explore(long[] entry, int depth, Sentence refuted) {
    long[] state = entry;
    for (Inference move : moves(entry)) {
      long[] after = move.apply(state);
      Sentence why = move.fact.why(state);
      if (after.length == 0) {
        Sentence text = why.then("That is impossible{}.", refuted);
        by(move, add(Step.Kind.CONTRADICTION, depth, text, state, state));
        return;
      }
      if (!Arrays.equals(after, state)) {
        Sentence text = why.then("So {}.", changes(state, after));
        by(move, add(Step.Kind.DEDUCE, depth, text, state, after));
      }
      state = after;
    }
    if (openDigit(state) >= 0) {
      split(state, openDigit(state), depth + 1);
      return;
    }
    // No rule objects, and the constructor of the equation checks it.
    Numeral number = unknowns.numeral(unknowns.q, state);
    Equation row = new Equation(unknowns.numeral(unknowns.p, state), unknowns.n, number);
    found.add(row);
    Sentence text = say("Now every digit is known, and {} is right.", Words.equation(row));
    add(Step.Kind.SOLUTION, depth, text, state, state);
  }

  private static void by(Inference move, Step step) {
    step.by(move.rule).drawing("scope", () -> IntStream.of(move.fact.scope()).boxed().toList());
  }

  private void split(long[] state, int unknown, int depth) {
    List<Integer> values = unknowns.values(unknown, state[unknown]);
    Sentence name = unknowns.named(unknown);
    for (int k = 0; k < values.size() && !working.isLimited(); k++) {
      long[] supposed = Unknowns.with(state, unknown, unknowns.bit(unknown, values.get(k)));
      Sentence value = changes(state, supposed);
      Sentence first = say("{} can be {}. Suppose that {}.", name, Sentence.values(values), value);
      Sentence text = k == 0 ? first : say("Now suppose that {}.", value);
      add(Step.Kind.SUPPOSE, depth, text, state, supposed).drawing("case", value::toString);
      explore(supposed, depth, say(", so {} is not {}", name, values.get(k)));
    }
  }

  private Sentence changes(long[] before, long[] after) {
    return Knowledge.of(unknowns, before, after, IntStream.range(0, before.length).toArray());
  }

  private Step add(Step.Kind kind, int depth, Sentence text, long[] before, long[] after) {
    return working.add(
        MultiplicationView.add(new Step(kind, depth, text), unknowns, before, after));
  }

  /** An open digit with the fewest values, or −1. Those of the number decide the others. */
  private int openDigit(long[] state) {
    IntPredicate isOpen = unknown -> !Unknowns.isFixed(state[unknown]);
    int[] row = IntStream.of(unknowns.q).anyMatch(isOpen) ? unknowns.q : unknowns.p;
    Comparator<Integer> byValues = Comparator.comparing(one -> Long.bitCount(state[one]));
    return IntStream.of(row).filter(isOpen).sorted().boxed().min(byValues).orElse(-1);
  }

  /** The moves from a state. Where they settle it, those that are not needed are left out. */
  private List<Inference> moves(long[] entry) {
    List<Inference> moves = new ArrayList<>();
    long[] state = entry;
    for (Inference best = bestMove(state); best != null; best = bestMove(state)) {
      moves.add(best);
      state = best.apply(state);
    }
    boolean fails = state.length == 0;
    Predicate<long[]> settles = end -> fails ? end.length == 0 : openDigit(end) < 0;
    for (int k = settles.test(state) ? moves.size() - 1 : -1; k >= 0; k--) {
      Inference move = moves.remove(k);
      long[] end = entry;
      for (Inference other : moves) {
        end = other.apply(end);
      }
      if (!settles.test(end)) {
        moves.add(k, move);
      }
    }
    return moves;
  }

  /** The move that strikes out most, if any does. A reader starts with the leading zeros. */
  private @Nullable Inference bestMove(long[] state) {
    Inference best = null;
    double fewest = ways(state);
    for (Inference inference : inferences) {
      double ways = ways(inference.apply(state));
      if (ways < ways(state) && inference.fact instanceof LeadingFact) {
        return inference;
      }
      if (ways < fewest) {
        best = inference;
        fewest = ways;
      }
    }
    return best;
  }

  /** In how many ways the unknowns can still be chosen, if the rules are forgotten. */
  private static double ways(long[] state) {
    return LongStream.of(state).mapToDouble(Long::bitCount).reduce((a, b) -> a * b).orElse(0);
  }
}
