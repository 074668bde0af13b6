package org.permutiple.condition;

/**
 * A condition as one search from the leading column meets it. What it knows at a position follows
 * from the columns last admitted above it, so the search backtracks without telling it.
 */
@FunctionalInterface
public interface ColumnTest {
  /** False only if no numeral that goes on like this meets the condition; exact at position 0. */
  boolean admits(int position, int p, int q, int c);
}
