package org.permutiple.model.condition.choco;

/** A condition with a better constraint on the positions model than the tables of its automaton. */
public interface OnPositions {
  /** States it. */
  void post(PositionVariables variables);
}
