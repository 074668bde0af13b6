package org.permutiple.explain.trace;

import org.permutiple.support.prose.Sentence;

/**
 * What one part of a rule says, from its definition. It shares no code with Choco's propagators,
 * and so can check what they deduce. It also puts a deduction into words.
 */
interface Fact {
  /** The unknowns that it reads, each once. */
  int[] scope();

  /** False only if no choice of the values left makes it true. */
  boolean canHold(long[] state);

  /** What it says, with what is known of its unknowns in some state. */
  Sentence why(long[] known);
}
