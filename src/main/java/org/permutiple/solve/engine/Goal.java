package org.permutiple.solve.engine;

/** What is wanted of a problem. */
public enum Goal {
  COUNT,
  ANY,
  /** The first example in the problem's direction. */
  LEAST,
  ROWS,
  CLASSES,
  SUMMARY;

  /** Whether one example will do. */
  public boolean isExample() {
    return this == ANY || this == LEAST;
  }

  /** Whether whole classes are wanted. */
  public boolean wantsClasses() {
    return this == CLASSES || this == SUMMARY;
  }
}
