package org.permutiple.model.graph;

/**
 * A condition, read one column after another from the leading one down. What it remembers is one
 * number, its state, which starts at 0. It knows no length: a multiplication of any length meets
 * the condition exactly when its last state is accepted.
 *
 * <p>For "divisible by 7" the state is the remainder of the digits so far, a step is Horner's rule,
 * and state 0 is accepted. One thread uses an automaton.
 */
public interface Automaton {
  /** The state from which nothing is accepted. */
  long DEAD = -1;

  /** The state after the column with product digit p, multiplicand digit q and carry in c. */
  long next(long state, int p, int q, int c);

  /** What a state remembers, for a reader; an empty text if it cannot say. */
  default String describe(long state) {
    return "";
  }

  /** Whether a multiplication may end in this state; by default, in any that is not dead. */
  default boolean accepts(long state) {
    return true;
  }

  /**
   * What matters of a state when just so many columns are still to come: a state with the same
   * future, or {@link #DEAD}. With none to come it must be dead unless it is accepted.
   */
  default long within(long state, int left) {
    return left > 0 || accepts(state) ? state : DEAD;
  }

  /**
   * One step at a known length. The column's position is also the number of columns still to come.
   */
  default long nextAt(int position, long state, int p, int q, int c) {
    long next = next(state, p, q, c);
    return next == DEAD ? DEAD : within(next, position);
  }
}
