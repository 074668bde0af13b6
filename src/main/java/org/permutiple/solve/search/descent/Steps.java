package org.permutiple.solve.search.descent;

/** A sequence built one value at a time, which knows the values that may come next. */
public interface Steps {
  /** The least value from this one on that may come next, or −1. */
  int next(int from);

  /** Appends a value that {@link #next} has returned for this place. */
  void push(int value);

  /** Whether {@link #next} is cheap, and may be asked about later values before a push. */
  default boolean isCheap() {
    return false;
  }

  /** Takes back the last value. */
  void pop();
}
