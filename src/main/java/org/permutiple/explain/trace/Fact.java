package org.permutiple.explain.trace;

import org.permutiple.support.prose.Sentence;

/**
 * What one part of a rule says, from its definition. It shares no code with Choco's propagators,
 * and so can check what they deduce. It also puts a deduction into words.
 */
interface Fact {
  /** The unknowns that it reads. */
  int[] scope();

  /** False only if no choice of the values left makes it true. */
  boolean canHold(long[] state);

  /** How hard a reader finds it, against a column's 1. */
  double effort();

  /**
   * Why some unknowns are narrowed; or, where there are none, why it cannot hold.
   *
   * @param known the state before the step
   */
  Sentence why(long[] known, int[] narrowed);
}
