package org.permutiple.plan;

/** What is wanted of a problem. */
public enum Goal {
  COUNT,
  ANY,
  LEAST,
  ROWS,
  CLASSES,
  SUMMARY
}
