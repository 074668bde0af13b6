package org.permutiple.solve.engine;

/** What is wanted of a problem. */
public enum Goal {
  COUNT,
  ANY,
  /** The first example in the problem's direction. */
  LEAST,
  ROWS,
  CLASSES,
  SUMMARY
}
