package org.permutiple.explain.working;

import java.util.Locale;

/** The kinds of argument that an explanation can make. */
public enum ArgumentKind {
  /** The solver's own deductions and suppositions. */
  STEPS,
  /** Algebra, for digits that keep their order. */
  BLOCKS,
  /** The columns are chosen first, and ordered afterwards. */
  CYCLES,
  /** Digit sums, the size of the first digit, or counts of digits. */
  COUNTING,
  /** Size and the digit sum leave a few numbers, which are tried. */
  TRIAL,
  /** A puzzle's columns, one by one, with a table of the cases that are left. */
  LETTERS,
  /** The paper's search by hand. */
  HAND_METHOD,
  /** Weights and states, which rule out every length at once. */
  EVERY_LENGTH;

  /** Its name in JSON. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
