package org.permutiple.condition;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.permutiple.columns.Columns;
import org.permutiple.math.Ratio;

/**
 * An automaton written out for one length: at each position, every step from a state that can be
 * reached. States are renumbered from 0 at each position.
 */
public final class Unrolled {
  private static final int MOST_STEPS = 300_000;

  private Unrolled() {}

  /**
   * What a condition can read at one position, as {p, q, c}. One on the subject reads one digit.
   */
  public static List<int[]> letters(Condition condition, Frame frame, Ratio multiplier) {
    if (condition.readsSubjectOnly()) {
      return IntStream.range(0, frame.base()).mapToObj(d -> new int[] {d, d, 0}).toList();
    }
    Columns columns = new Columns(frame.base(), List.of(multiplier), frame.side());
    return IntStream.range(0, Math.min(columns.count(), MOST_STEPS + 1))
        .mapToObj(
            x -> new int[] {columns.product(x, 0), columns.multiplicand(x, 0), columns.carry(x, 0)})
        .toList();
  }

  /**
   * For each position its steps, as {state before, letter's index, state after}; nothing if too
   * many.
   */
  public static Optional<List<List<int[]>>> steps(
      Automaton automaton, int length, List<int[]> letters) {
    List<List<int[]>> layers = new ArrayList<>();
    List<Long> states = List.of(0L);
    long tried = 0;
    for (int position = length - 1; position >= 0; position--) {
      tried += (long) states.size() * letters.size();
      if (tried > MOST_STEPS) {
        return Optional.empty();
      }
      Map<Long, Integer> reached = new LinkedHashMap<>();
      List<int[]> steps = new ArrayList<>();
      for (int s = 0; s < states.size(); s++) {
        for (int k = 0; k < letters.size(); k++) {
          int[] letter = letters.get(k);
          long next = automaton.next(states.get(s), position, letter[0], letter[1], letter[2]);
          if (next != Automaton.DEAD) {
            steps.add(new int[] {s, k, reached.computeIfAbsent(next, unused -> reached.size())});
          }
        }
      }
      layers.add(steps);
      states = List.copyOf(reached.keySet());
    }
    Collections.reverse(layers);
    return Optional.of(layers);
  }
}
