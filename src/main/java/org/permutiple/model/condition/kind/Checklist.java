package org.permutiple.model.condition.kind;

import org.permutiple.model.condition.ColumnTest;
import org.permutiple.model.graph.Automaton;

/**
 * Accepts just so many columns, each of which passes a test of its own. Its state is how many it
 * has read.
 *
 * @param length how many
 * @param test the test of the column at each position, which must not depend on the others
 */
record Checklist(int length, ColumnTest test) implements Automaton {
  @Override
  public long next(long read, int p, int q, int c) {
    return read < length && test.admits(length - 1 - (int) read, p, q, c) ? read + 1 : DEAD;
  }

  @Override
  public boolean accepts(long read) {
    return read == length;
  }
}
