package org.permutiple.explain.working;

/** What the checkers of all arguments do with a step that does not hold. */
public final class Checks {
  private Checks() {}

  /** Stops the explanation as a fault of the tool, unless a part of it holds. */
  public static void require(boolean holds, String what) {
    if (!holds) {
      throw new IllegalStateException("an explanation fails its check of " + what);
    }
  }
}
