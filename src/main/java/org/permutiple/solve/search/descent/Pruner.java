package org.permutiple.solve.search.descent;

/**
 * One way in which a {@link Descent} drops columns. It is told of every step, after the {@link
 * Prefix} has taken it. It may drop only what leads to no solution that is still wanted.
 */
interface Pruner {
  /** Says that no column is open. */
  int NONE = Integer.MAX_VALUE;

  /** The least rank from this one on that is worth trying next, or {@link #NONE}. */
  default int firstOpen(int from) {
    return from;
  }

  /** False only if no solution goes on with this column, which the prefix allows next. */
  default boolean admits(int column) {
    return true;
  }

  /** The search has just taken a column. */
  default void push(int column) {}

  /** The search has just taken a column back. */
  default void pop() {}
}
