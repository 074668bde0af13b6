package org.permutiple.question;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/** Runs numbered pieces of work on an effort's threads. */
public final class Workers {
  private Workers() {}

  /**
   * Starts the pieces in ascending order and returns when all are done. The first failure stops the
   * others through the effort they are handed, and is thrown here.
   */
  public static void forEach(int pieces, Effort effort, ObjIntConsumer<Effort> body) {
    AtomicInteger next = new AtomicInteger();
    AtomicReference<Throwable> failure = new AtomicReference<>();
    Effort shared = effort.until(() -> failure.get() != null);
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
    List<Thread> helpers = new ArrayList<>();
    for (int t = 1; t < Math.min(effort.threads(), pieces); t++) {
      helpers.add(start(work));
    }
    work.run();
    try {
      for (Thread helper : helpers) {
        helper.join();
      }
    } catch (InterruptedException e) {
      failure.compareAndSet(null, interrupted());
    }
    rethrow(failure.get());
  }

  /** Throws on this thread what another one caught, if anything. */
  public static void rethrow(@Nullable Throwable failure) {
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
  }

  /** Starts a thread that does not keep the program alive. */
  public static Thread start(Runnable work) {
    Thread thread = new Thread(work, "permutiple-worker");
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  /** The stop that an interrupted wait becomes; the thread stays marked as interrupted. */
  public static StoppedException interrupted() {
    Thread.currentThread().interrupt();
    return new StoppedException("interrupted");
  }
}
