package org.permutiple.solve.engine;

import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Large working spaces that threads share. There are never more than a stated number, so the memory
 * that they take does not grow with the threads; a thread that finds none free waits.
 *
 * @param <T> a space
 */
public final class Workspaces<T> {
  private static final int MILLIS_BETWEEN_POLLS = 20;

  private final Queue<T> spare = new ConcurrentLinkedQueue<>();
  private final Supplier<T> maker;
  private final Semaphore free;

  /** At most so many, each made when it is first needed. */
  public Workspaces(int most, Supplier<T> maker) {
    this.maker = maker;
    free = new Semaphore(most);
  }

  /**
   * How many spaces of some size fit so many bytes: at least one, and no more than can work at
   * once.
   */
  public static int fitting(long bytes, long each) {
    return (int) Math.max(1, Math.min(Runtime.getRuntime().availableProcessors(), bytes / each));
  }

  /**
   * Runs some work with a space. One whose work was cut short may not be clean, and is not used
   * again.
   */
  public <R> R lend(SearchBudget effort, Function<T, R> work) {
    try {
      while (!free.tryAcquire(MILLIS_BETWEEN_POLLS, TimeUnit.MILLISECONDS)) {
        effort.poll();
      }
    } catch (InterruptedException e) {
      throw Workers.interrupted();
    }
    try {
      T space = Objects.requireNonNullElseGet(spare.poll(), maker);
      R result = work.apply(space);
      spare.add(space);
      return result;
    } finally {
      free.release();
    }
  }
}
