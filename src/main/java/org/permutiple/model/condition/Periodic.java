package org.permutiple.model.condition;

import java.util.OptionalLong;

/**
 * A condition that can be decided at every length under a rotation, whose numerals are one block
 * repeated.
 */
public interface Periodic {
  /**
   * A length that is enough, for blocks of at most so many digits: if any number of copies meets
   * it, then so does every number that makes at least this length.
   */
  OptionalLong settledLength(long block);
}
