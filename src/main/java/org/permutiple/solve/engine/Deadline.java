package org.permutiple.solve.engine;

import java.time.Duration;
import java.util.Optional;
import org.permutiple.question.Settings;
import org.permutiple.question.StoppedException;

/** A time limit whose clock is running, so that reading a question and answering it share one. */
public final class Deadline {
  private final long started = System.nanoTime();
  private final long allowed;

  /** Starts the clock. Without a limit it never runs out. */
  public Deadline(Optional<Duration> limit) {
    allowed = limit.map(Duration::toNanos).orElse(Long.MAX_VALUE);
  }

  /** Whether there is a limit. */
  public boolean isSet() {
    return allowed != Long.MAX_VALUE;
  }

  /** The time since the clock started. */
  public Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - started);
  }

  /** Whether the time is up. */
  public boolean isOver() {
    return System.nanoTime() - started > allowed;
  }

  /** Throws {@link StoppedException} once the time is up. */
  public void poll() {
    if (isOver()) {
      throw new StoppedException("the time limit was reached");
    }
  }

  /** Some settings with only the time that is left, which may be next to none. */
  public Settings shorten(Settings settings) {
    return isSet()
        ? settings.withTimeout(Duration.ofNanos(Math.max(1, allowed - elapsed().toNanos())))
        : settings;
  }
}
