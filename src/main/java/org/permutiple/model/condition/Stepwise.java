package org.permutiple.model.condition;

import org.permutiple.math.Ratio;

/** A condition with a better test for a search than its automaton, or with no small automaton. */
public interface Stepwise {
  /** Its test for one search. */
  ColumnTest test(Frame frame, Ratio multiplier);
}
