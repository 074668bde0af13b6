package org.permutiple.question;

import java.time.Duration;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** What a search may spend, and what it has spent. All its threads share one. */
public final class Effort {
  private final int threads;
  private final long started;
  private final long allowed;
  private final BooleanSupplier cancelled;
  private final LongAdder nodes;
  private final LongAdder deadEnds;

  /** Starts the clock. */
  public Effort(int threads, @Nullable Duration timeout, BooleanSupplier cancelled) {
    this.threads = threads;
    this.started = System.nanoTime();
    this.allowed = timeout == null ? Long.MAX_VALUE : timeout.toNanos();
    this.cancelled = cancelled;
    this.nodes = new LongAdder();
    this.deadEnds = new LongAdder();
  }

  private Effort(Effort parent, BooleanSupplier abandoned) {
    threads = parent.threads;
    started = parent.started;
    allowed = parent.allowed;
    cancelled = () -> abandoned.getAsBoolean() || parent.cancelled.getAsBoolean();
    nodes = parent.nodes;
    deadEnds = parent.deadEnds;
  }

  /** One thread, and no limit. */
  public static Effort unlimited() {
    return new Effort(1, null, () -> false);
  }

  /** The same effort, which also stops once its work is no longer wanted. */
  public Effort until(BooleanSupplier abandoned) {
    return new Effort(this, abandoned);
  }

  /** How many threads may work at once. */
  public int threads() {
    return threads;
  }

  /** Throws {@link StoppedException} once the time is up or the work is cancelled. */
  public void poll() {
    if (System.nanoTime() - started > allowed) {
      throw new StoppedException("the time limit was reached");
    }
    if (cancelled.getAsBoolean()) {
      throw new StoppedException("interrupted");
    }
  }

  /** Adds to the statistics. */
  public void record(long newNodes, long newDeadEnds) {
    nodes.add(newNodes);
    deadEnds.add(newDeadEnds);
  }

  /** The nodes visited so far. */
  public long nodes() {
    return nodes.sum();
  }

  /** The nodes so far that led nowhere. */
  public long deadEnds() {
    return deadEnds.sum();
  }

  /** The time since the clock started. */
  public Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - started);
  }
}
