package org.permutiple.model.condition;

import java.util.Optional;
import org.permutiple.math.Ratio;
import org.permutiple.model.graph.Automaton;

/**
 * A condition as one search from the leading column meets it. What it knows at a position follows
 * from the columns last admitted above it, so the search backtracks without telling it.
 */
@FunctionalInterface
public interface ColumnTest {
  /** False only if no numeral that goes on like this meets the condition; exact at position 0. */
  boolean admits(int position, int p, int q, int c);

  /**
   * A condition's test for one search: its own, else its automaton's, else its definition at the
   * last column.
   */
  static ColumnTest of(Condition condition, Frame frame, Ratio multiplier) {
    if (condition instanceof Stepwise own) {
      return own.test(frame, multiplier);
    }
    Optional<Automaton> automaton = Regular.of(condition, frame.alphabet(multiplier));
    if (automaton.isPresent()) {
      return of(automaton.get(), frame.length());
    }
    Row row = new Row(frame, new int[frame.length()], multiplier, new int[frame.length()]);
    return (position, p, q, c) -> {
      row.product()[position] = p;
      row.multiplicand()[position] = q;
      return position > 0 || condition.holds(row);
    };
  }

  /** An automaton as the test of one search. */
  static ColumnTest of(Automaton automaton, int length) {
    long[] states = new long[length + 1];
    return (position, p, q, c) -> {
      states[position] = automaton.nextAt(position, states[position + 1], p, q, c);
      return states[position] != Automaton.DEAD;
    };
  }
}
