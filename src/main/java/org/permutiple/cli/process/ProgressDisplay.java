package org.permutiple.cli.process;

import java.io.PrintStream;
import java.time.Duration;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.permutiple.solve.engine.Workers;

/**
 * A progress bar with an estimate, on a terminal's standard error, once work has lasted a second.
 */
public final class ProgressDisplay implements AutoCloseable {
  private static final long DELAY_NANOS = 1_000_000_000;
  private static final int REFRESH_MILLIS = 250;
  private static final int WIDTH = 72;

  private final PrintStream err;
  private boolean wanted;
  private final long started = System.nanoTime();
  private long taskStarted = started;
  private long lastReport = started;
  private int reported;
  private @Nullable ProgressBar bar;
  private boolean shown;

  public ProgressDisplay(PrintStream err, boolean wanted) {
    this.err = err;
    this.wanted = wanted;
  }

  @SuppressWarnings("SystemConsoleNull") // Java 17 has no Console.isTerminal.
  public synchronized void update(int done, int parts) {
    long now = System.nanoTime();
    if (done < reported || (bar != null && bar.getMax() != parts)) {
      taskStarted = lastReport;
      stop();
    }
    reported = done == parts ? Integer.MAX_VALUE : done;
    lastReport = now;
    if (bar != null) {
      bar.stepTo(done);
    } else if (wanted
        && done < parts
        && now - started > DELAY_NANOS
        && now - taskStarted > DELAY_NANOS / 4
        && System.console() != null) {
      bar =
          new ProgressBarBuilder()
              .setTaskName("parts")
              .setInitialMax(parts)
              .startsFrom(done, Duration.ofNanos(now - taskStarted))
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(REFRESH_MILLIS)
              .continuousUpdate()
              .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
              .build();
    }
  }

  private synchronized void draw(String line) {
    if (bar != null) {
      err.print("\r" + line);
      err.flush();
      shown = true;
    }
  }

  /** Wipes the bar, so that other output starts on a clean line. */
  public synchronized void wipe() {
    if (shown) {
      err.print("\r" + " ".repeat(WIDTH) + "\r");
      err.flush();
      shown = false;
    }
  }

  private void stop() {
    ProgressBar finished = bar;
    bar = null;
    wipe();
    if (finished != null) {
      // Closing waits for the bar's own thread, which may be waiting to draw.
      Workers.detach(finished::close);
    }
  }

  @Override
  public synchronized void close() {
    wanted = false;
    stop();
  }
}
