package org.permutiple.condition.choco;

/** A condition that can be stated on the classes model. One of scope {@code COLUMNS} must be. */
public interface OnColumns {
  /** States it. */
  void post(ColumnVariables variables);
}
