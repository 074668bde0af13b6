package org.permutiple.plan.choose;

/** What is wanted of a problem. */
public enum Goal {
  COUNT,
  ANY,
  LEAST,
  ROWS,
  CLASSES,
  SUMMARY
}
