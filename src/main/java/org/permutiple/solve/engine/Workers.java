package org.permutiple.solve.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.permutiple.question.StoppedException;
import org.permutiple.support.limits.StopCheck;

/** The threads that searches run on. They never keep the program alive. */
public final class Workers {
  private static final int MILLIS_BETWEEN_POLLS = 20;

  /**
   * How long work that should have stopped is waited for, so that it can report what it has done.
   */
  private static final int GRACE_MILLIS = 300;

  private static final ExecutorService POOL = Executors.newCachedThreadPool(Workers::daemon);

  private Workers() {}

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "permutiple-worker");
    thread.setDaemon(true);
    return thread;
  }

  /** So many threads of the caller's own, which start their work in the order in which it comes. */
  public static ExecutorService inOrder(int threads) {
    return Executors.newFixedThreadPool(threads, Workers::daemon);
  }

  /** Starts some work. */
  public static Future<?> start(Runnable work) {
    return POOL.submit(StopCheck.carried(work));
  }

  /** Starts some work whose end nobody waits for. */
  public static void detach(Runnable work) {
    POOL.execute(StopCheck.carried(work));
  }

  /**
   * Starts numbered pieces in ascending order and returns when all are done. The first failure
   * stops the others through the budget they are handed, and is thrown here.
   */
  public static void forEach(int pieces, SearchBudget effort, ObjIntConsumer<SearchBudget> body) {
    AtomicInteger next = new AtomicInteger();
    AtomicReference<Throwable> failure = new AtomicReference<>();
    SearchBudget shared = effort.until(() -> failure.get() != null);
    Runnable work =
        () -> {
          try {
            for (int i = next.getAndIncrement(); i < pieces; i = next.getAndIncrement()) {
              shared.poll();
              body.accept(shared, i);
            }
          } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
          }
        };
    List<Future<?>> helpers = new ArrayList<>();
    for (int t = 1; t < Math.min(effort.threads(), pieces); t++) {
      helpers.add(start(work));
    }
    work.run();
    for (Future<?> helper : helpers) {
      await(helper, () -> {});
    }
    rethrow(failure.get());
  }

  /**
   * Does work within the budget's time, even where it cannot poll, as in Choco's first propagation.
   * Such work is left to stop on its own thread, at its next poll.
   */
  public static <T> T inTime(SearchBudget effort, Supplier<T> work) {
    if (!effort.isTimed()) {
      return StopCheck.during(effort::poll, work);
    }
    Future<T> result = POOL.submit(() -> StopCheck.during(effort::poll, work));
    try {
      return await(result, effort::poll);
    } catch (StoppedException e) {
      // Its own stop may say more, such as how far it came.
      if (isDone(result, GRACE_MILLIS)) {
        return await(result, () -> {});
      }
      throw e;
    }
  }

  /** The result of some work, or what it threw; {@code meanwhile} may end the wait by throwing. */
  public static <T> T await(Future<T> work, Runnable meanwhile) {
    while (!isDone(work, MILLIS_BETWEEN_POLLS)) {
      meanwhile.run();
    }
    try {
      return work.get();
    } catch (ExecutionException e) {
      rethrow(e.getCause());
      throw new IllegalStateException(e);
    } catch (InterruptedException e) {
      throw interrupted();
    }
  }

  private static boolean isDone(Future<?> work, int millis) {
    try {
      work.get(millis, TimeUnit.MILLISECONDS);
    } catch (ExecutionException | TimeoutException e) {
      return work.isDone();
    } catch (InterruptedException e) {
      throw interrupted();
    }
    return true;
  }

  private static void rethrow(@Nullable Throwable failure) {
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
  }

  /** The stop that an interrupted wait becomes; the thread stays marked as interrupted. */
  public static StoppedException interrupted() {
    Thread.currentThread().interrupt();
    return new StoppedException("interrupted");
  }
}
