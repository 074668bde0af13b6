package org.permutiple.model.condition;

import org.permutiple.model.condition.choco.MiniZincText;

/** A condition with a better form in MiniZinc than the table of its automaton. */
public interface Exportable {
  /** It, as a test of the arrays p, q and c. */
  String miniZinc(MiniZincText text);
}
