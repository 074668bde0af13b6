package org.permutiple.support.limits;

import java.util.function.Supplier;

/**
 * Lets arithmetic that knows of no search be stopped: long expressions, and the graphs of
 * conditions. Whoever sets a time limit posts a check for the thread, and such work calls it now
 * and then. The check ends the work by throwing.
 */
public final class StopCheck {
  private static final ThreadLocal<Runnable> CHECK = ThreadLocal.withInitial(() -> () -> {});

  private StopCheck() {}

  /** Runs this thread's check, if it has one. */
  public static void poll() {
    CHECK.get().run();
  }

  /** Does some work under a check. */
  public static <T> T during(Runnable check, Supplier<T> work) {
    Runnable outer = CHECK.get();
    CHECK.set(check);
    try {
      return work.get();
    } finally {
      CHECK.set(outer);
    }
  }

  /** Some work for another thread, under the check of this one. */
  public static Runnable carried(Runnable work) {
    Runnable check = CHECK.get();
    return () ->
        during(
            check,
            () -> {
              work.run();
              return work;
            });
  }
}
