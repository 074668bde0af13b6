package org.permutiple.model.condition.kind;

import org.permutiple.model.graph.Automaton;

/**
 * Accepts just so many columns, each of which passes a test of its own. Its state is how many it
 * has read.
 *
 * @param length how many
 * @param test the test of the column at each place, counted from the leading one
 */
record Checklist(int length, Checklist.Test test) implements Automaton {
  /** The test of one column. */
  interface Test {
    boolean passes(int place, int p, int q, int c);
  }

  @Override
  public long next(long read, int p, int q, int c) {
    return read < length && test.passes((int) read, p, q, c) ? read + 1 : DEAD;
  }

  @Override
  public boolean accepts(long read) {
    return read == length;
  }
}
