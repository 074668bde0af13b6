package org.permutiple.cli.process;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** Turns Ctrl-C into a request to stop, and gives the command time to save and say so. */
public final class Signal implements BooleanSupplier {
  /** A command that has not looked by then is blocked, as on input, and has nothing to save. */
  private static final int MILLIS_TO_NOTICE = 1_500;

  private static final int MILLIS_TO_SAVE = 15_000;

  private final CountDownLatch finished = new CountDownLatch(1);
  private volatile boolean raised;
  private volatile boolean noticed;
  private volatile int code = Exit.STOPPED;

  private Signal() {}

  public static Signal watch() {
    Signal signal = new Signal();
    Runtime.getRuntime().addShutdownHook(new Thread(signal::raise));
    return signal;
  }

  /** Whether the signal has come. */
  @Override
  public boolean getAsBoolean() {
    if (raised) {
      noticed = true;
    }
    return noticed;
  }

  /** Ends the process with the command's exit code. */
  public void exit(int result) {
    code = result;
    finished.countDown();
    System.exit(result);
  }

  private void raise() {
    if (finished.getCount() == 0) {
      return;
    }
    raised = true;
    try {
      if (!finished.await(MILLIS_TO_NOTICE, TimeUnit.MILLISECONDS) && noticed) {
        finished.await(MILLIS_TO_SAVE, TimeUnit.MILLISECONDS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    Runtime.getRuntime().halt(code);
  }
}
