package org.permutiple.cluster;

import java.util.function.Supplier;
import org.apache.spark.TaskContext;
import org.jspecify.annotations.Nullable;
import org.permutiple.question.StoppedException;
import org.permutiple.solve.engine.SearchBudget;
import org.permutiple.solve.engine.Split;

/**
 * What every Spark job here shares: an executor's effort and split, and the meaning of a failure.
 */
final class Jobs {
  private static @Nullable Object lastKey;
  private static @Nullable Split<?> lastSplit;

  private Jobs() {}

  /** One thread, until Spark gives the task up. */
  static SearchBudget effort() {
    return new SearchBudget(1, null, TaskContext.get()::isInterrupted);
  }

  /** An executor prepares a split once, and keeps it for as long as parts of it keep coming. */
  @SuppressWarnings("unchecked") // A key's type fixes its split's.
  static synchronized <T> Split<T> split(Object key, Supplier<Split<T>> source) {
    if (lastSplit == null || !key.equals(lastKey)) {
      lastSplit = null;
      lastSplit = source.get();
      lastKey = key;
    }
    return (Split<T>) lastSplit;
  }

  /** Our own refusals and faults stay what they are; anything else leaves the answer unknown. */
  static RuntimeException failure(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      boolean ours =
          cause.getStackTrace().length > 0
              && cause.getStackTrace()[0].getClassName().startsWith("org.permutiple.");
      if (cause instanceof RuntimeException own && ours) {
        return own;
      }
    }
    return new StoppedException(
        "Spark gave up: " + String.valueOf(failure.getMessage()).lines().findFirst().orElse(""));
  }
}
