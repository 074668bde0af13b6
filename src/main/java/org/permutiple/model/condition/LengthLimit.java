package org.permutiple.model.condition;

/** A condition that fixes or bounds the length. */
public interface LengthLimit {
  /** The length that it fixes, or 0. */
  default int exactLength() {
    return 0;
  }

  /** The least length that can meet it. */
  default int shortest(int base) {
    return 1;
  }

  /** The greatest length that a question with no length of its own needs to try. */
  default int longest(int base) {
    return Integer.MAX_VALUE;
  }
}
