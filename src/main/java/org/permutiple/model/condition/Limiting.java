package org.permutiple.model.condition;

import java.util.List;

/**
 * A condition that narrows what a search must try, in a way that is known before it starts. Each
 * method's default is no limit.
 */
public interface Limiting {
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

  /** The most times that it lets a digit occur. */
  default int room(int digit) {
    return Integer.MAX_VALUE;
  }

  /**
   * Whether a zero put in front of both numerals can make it true, beyond the {@link #shortest}
   * length.
   */
  default boolean readsPadding() {
    return false;
  }

  /** Whether it says just that a row is not two permutiples side by side. */
  default boolean barsCuts() {
    return false;
  }

  /**
   * About what share of the positions it leaves free. That guides estimates, and never an answer.
   */
  default double freedom(Frame frame) {
    return 1;
  }

  /** The digits that it fixes at the start of the subject, leading digit first. */
  default List<Integer> start() {
    return List.of();
  }

  /** The digits that it fixes at the end of the subject, units digit last. */
  default List<Integer> end() {
    return List.of();
  }
}
