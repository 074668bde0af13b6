package org.permutiple.model.condition.kind;

import java.util.List;
import org.permutiple.model.condition.Alphabet;
import org.permutiple.model.graph.Automaton;

/**
 * Compares the subject with a bound, at any length. Its state is how many digits it has read since
 * the leading zeros, and how they compare with as many of the bound's. Against 2718, the digits 0,
 * 2, 5 give (2, less). Only the end tells whether the subject is shorter than the bound, as long,
 * or longer.
 */
final class BoundAutomaton implements Automaton {
  private static final int EQUAL = 0;
  private static final int LESS = 1;
  private static final int GREATER = 2;

  /** The one state in which the bound is met, whatever follows. */
  private static final long MET = 3;

  /** A state is this times the digits read, plus the comparison. */
  private static final int DIGIT = 4;

  private final boolean upper;
  private final int[] bound;
  private final Alphabet alphabet;

  BoundAutomaton(boolean upper, List<Integer> digits, Alphabet alphabet) {
    this.upper = upper;
    this.alphabet = alphabet;
    bound = digits.stream().mapToInt(Integer::intValue).dropWhile(digit -> digit == 0).toArray();
  }

  @Override
  public long next(long state, int p, int q, int c) {
    int digit = alphabet.subject(p, q);
    int read = (int) (state / DIGIT);
    if (state == MET || (read == 0 && digit == 0)) {
      return state;
    }
    if (read == bound.length) {
      return verdict(false);
    }
    if (state % DIGIT != EQUAL || digit == bound[read]) {
      return state + DIGIT;
    }
    return state + DIGIT + (digit < bound[read] ? LESS : GREATER);
  }

  /** The state of a subject that is known to lie below the bound, or above it. */
  private long verdict(boolean below) {
    return below == upper ? MET : DEAD;
  }

  @Override
  public String describe(long state) {
    String order = List.of("equal to", "below", "above", "").get((int) (state % DIGIT));
    if (state == MET || state == 0) {
      return state == 0 ? "only zeros" : "the bound is met";
    }
    return state / DIGIT + " digits, " + order + " the bound's first";
  }

  @Override
  public boolean accepts(long state) {
    return within(state, 0) != DEAD;
  }

  @Override
  public long within(long state, int left) {
    long read = state / DIGIT;
    boolean mayStillLead = read == 0 && left >= bound.length;
    if (state == MET || mayStillLead) {
      return state;
    }
    if (read + left != bound.length) {
      return verdict(read + left < bound.length);
    }
    return state % DIGIT == EQUAL ? state : verdict(state % DIGIT == LESS);
  }
}
