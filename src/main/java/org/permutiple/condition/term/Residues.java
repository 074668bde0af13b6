package org.permutiple.condition.term;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.permutiple.columns.Columns;
import org.permutiple.condition.Automaton;
import org.permutiple.condition.Frame;
import org.permutiple.math.Ratio;

/**
 * A truth over positions, as an automaton. Its state is the <em>residue</em>: what is left of the
 * truth once the columns so far are filled in. After a leading 7, {@code sum(q) = 20} leaves the
 * other digits to sum to 13.
 */
final class Residues implements Automaton {
  /**
   * It is given up after so many nodes have been rebuilt, or once trying every numeral would be
   * quicker.
   */
  private static final double MOST_WORK = 3_000_000;

  private static final double LEAST_WORK = 20_000;

  private static final int MOST_COLUMNS = 100_000;

  /**
   * For each position: which of p, q and c it reads, the number of each reading, and the steps by
   * state and reading.
   */
  private final int[] masks;

  private final List<Map<List<Integer>, Integer>> letters = new ArrayList<>();
  private final int[][][] steps;

  private Residues(Term truth, int length) {
    masks = new int[length];
    Arrays.stream(truth.variables()).forEach(number -> masks[number / 3] |= 1 << (number % 3));
    steps = new int[length][][];
  }

  /** The residue after the column at a position, where those above are filled in already. */
  static Term after(Term truth, int position, int p, int q, int c) {
    return truth.with(
        3 * position,
        variable -> Terms.constant(variable.top % 3 == 0 ? p : variable.top % 3 == 1 ? q : c));
  }

  /** The automaton, unless the residues are too many. */
  static Optional<Automaton> of(Term truth, Frame frame, Ratio multiplier) {
    if (multiplier.numerator().add(multiplier.denominator()).doubleValue() * frame.base()
        > MOST_COLUMNS) {
      return Optional.empty();
    }
    Columns columns = new Columns(frame.base(), List.of(multiplier), frame.side());
    Residues automaton = new Residues(truth, frame.length());
    for (int mask = 0; mask < 8; mask++) {
      Map<List<Integer>, Integer> numbers = new LinkedHashMap<>();
      int wanted = mask;
      for (int x =
              Arrays.stream(automaton.masks).anyMatch(own -> own == wanted) ? 0 : columns.count();
          x < columns.count();
          x++) {
        numbers.putIfAbsent(
            letter(mask, columns.product(x, 0), columns.multiplicand(x, 0), columns.carry(x, 0)),
            numbers.size());
      }
      automaton.letters.add(numbers);
    }
    return automaton.unroll(
            truth, Math.min(MOST_WORK, LEAST_WORK + Math.pow(frame.base(), frame.length())))
        ? Optional.of(automaton)
        : Optional.empty();
  }

  private static List<Integer> letter(int mask, int p, int q, int c) {
    return List.of((mask & 1) == 0 ? 0 : p, (mask & 2) == 0 ? 0 : q, (mask & 4) == 0 ? 0 : c);
  }

  private boolean unroll(Term truth, double most) {
    List<Term> states = List.of(truth);
    long work = 0;
    for (int j = steps.length - 1; j >= 0; j--) {
      Set<List<Integer>> read = letters.get(masks[j]).keySet();
      work += read.size() * states.stream().mapToLong(state -> 4L + state.size).sum();
      if (work > most) {
        return false;
      }
      Map<Term, Integer> reached = new LinkedHashMap<>();
      int position = j;
      steps[j] =
          states.stream()
              .map(
                  state ->
                      read.stream()
                          .map(one -> after(state, position, one.get(0), one.get(1), one.get(2)))
                          .mapToInt(
                              next ->
                                  next.isFalse()
                                      ? (int) DEAD
                                      : reached.computeIfAbsent(next, unused -> reached.size()))
                          .toArray())
              .toArray(int[][]::new);
      states = List.copyOf(reached.keySet());
    }
    return true;
  }

  @Override
  public long next(long state, int position, int p, int q, int c) {
    int mask = masks[position];
    return steps[position][(int) state][
        mask == 0 ? 0 : Objects.requireNonNull(letters.get(mask).get(letter(mask, p, q, c)))];
  }
}
