package org.permutiple.solve.count.merge;

import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import org.permutiple.solve.count.merge.Filing.Merger;

/**
 * The tables that threads share. There are never more than a stated number, so the memory that they
 * take does not grow with the threads; a thread that finds none free waits.
 */
final class Mergers<E> {
  private final Queue<Merger<E>> spare = new ConcurrentLinkedQueue<>();
  private final Filing<E> filing;
  private final Semaphore free;

  /** At most so many, each made when it is first needed. */
  Mergers(Filing<E> filing, int most) {
    this.filing = filing;
    free = new Semaphore(most);
  }

  /**
   * Runs some work with one. A waiting thread need not poll, as those that it waits for do. One
   * whose work was cut short may not be clean, and is not used again.
   */
  <R> R lend(Function<Merger<E>, R> work) {
    free.acquireUninterruptibly();
    try {
      Merger<E> merger = Objects.requireNonNullElseGet(spare.poll(), filing::newMerger);
      R result = work.apply(merger);
      spare.add(merger);
      return result;
    } finally {
      free.release();
    }
  }
}
