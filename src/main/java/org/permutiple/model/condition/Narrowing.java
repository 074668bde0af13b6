package org.permutiple.model.condition;

/** A condition that leaves a search much less to choose. */
public interface Narrowing {
  /**
   * About what share of the positions it leaves free. That guides estimates, and never an answer.
   */
  double freedom(Frame frame);
}
