package org.permutiple.model.condition;

/** A condition with a better form in MiniZinc than the table of its automaton. */
public interface Exportable {
  /** It, as a test of the arrays p, q and c. */
  String miniZinc(MiniZincText text);
}
