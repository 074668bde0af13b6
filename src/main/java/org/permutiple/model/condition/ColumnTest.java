package org.permutiple.model.condition;

import org.permutiple.model.graph.Automaton;

/**
 * A condition as one search from the leading column meets it. What it knows at a position follows
 * from the columns last admitted above it, so the search backtracks without telling it.
 */
@FunctionalInterface
public interface ColumnTest {
  /** False only if no numeral that goes on like this meets the condition; exact at position 0. */
  boolean admits(int position, int p, int q, int c);

  /** An automaton as the test of one search. */
  static ColumnTest of(Automaton automaton, int length) {
    long[] states = new long[length + 1];
    return (position, p, q, c) -> {
      states[position] = automaton.nextAt(position, states[position + 1], p, q, c);
      return states[position] != Automaton.DEAD;
    };
  }
}
