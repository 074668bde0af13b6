package org.permutiple.question;

/** Told how a search is going. Every method does nothing unless it is overridden. */
public interface Watcher {
  /** So many parts of the present search are done. Any thread may call this. */
  default void progress(int done, int parts) {}

  /** The thread that reads rows is about to wait for the next. */
  default void waiting() {}

  /** Something went wrong that does not stop the search. Any thread may call this. */
  default void warning(String message) {}

  /** Whether the search should stop now. Every thread asks often. */
  default boolean isCancelled() {
    return false;
  }
}
