package org.permutiple.condition;

/**
 * A condition read one column after another, from the leading one down. What it remembers is one
 * number, its state, which starts at 0. A numeral meets the condition exactly when no step gives
 * {@link #DEAD}; so the step at position 0 must decide. One thread uses an automaton.
 */
@FunctionalInterface
public interface Automaton {
  /** The state from which no numeral meets the condition. */
  long DEAD = -1;

  /** The state after the column with product digit p, multiplicand digit q and carry in c. */
  long next(long state, int position, int p, int q, int c);

  /** This automaton as the test of one search. */
  default ColumnTest test(int length) {
    long[] states = new long[length + 1];
    return (position, p, q, c) -> {
      states[position] = next(states[position + 1], position, p, q, c);
      return states[position] != DEAD;
    };
  }
}
