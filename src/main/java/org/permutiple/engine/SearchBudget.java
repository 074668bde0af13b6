package org.permutiple.engine;

import java.time.Duration;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.permutiple.question.StoppedException;

/**
 * What a search may spend, and what it has spent. All its threads share one.
 *
 * <p>Beside nodes it adds up <em>work</em>: each node weighed by about the nanoseconds that such a
 * node takes. Work depends on the search alone, so choices made by it are the same on any machine.
 */
public final class SearchBudget {
  /** The {@link #cut} of a search that may cut itself as it sees fit. */
  public static final int ANY_CUT = -1;

  private final int threads;
  private final long started;
  private final long allowed;
  private final Runnable check;
  private final LongAdder nodes;
  private final LongAdder deadEnds;
  private final LongAdder work;
  private final int cut;

  /** Starts the clock. */
  public SearchBudget(int threads, @Nullable Duration timeout, BooleanSupplier cancelled) {
    this.threads = threads;
    started = System.nanoTime();
    allowed = timeout == null ? Long.MAX_VALUE : timeout.toNanos();
    check = stopIf(cancelled);
    nodes = new LongAdder();
    deadEnds = new LongAdder();
    work = new LongAdder();
    cut = ANY_CUT;
  }

  private SearchBudget(SearchBudget parent, int threads, Runnable more, LongAdder work, int cut) {
    this.threads = threads;
    this.work = work;
    this.cut = cut;
    started = parent.started;
    allowed = parent.allowed;
    nodes = parent.nodes;
    deadEnds = parent.deadEnds;
    check =
        () -> {
          parent.check.run();
          more.run();
        };
  }

  private static Runnable stopIf(BooleanSupplier cancelled) {
    return () -> {
      if (cancelled.getAsBoolean()) {
        throw new StoppedException("interrupted");
      }
    };
  }

  /** One thread, and no limit. */
  public static SearchBudget unlimited() {
    return new SearchBudget(1, null, () -> false);
  }

  /** The same budget, which also stops once its work is no longer wanted. */
  public SearchBudget until(BooleanSupplier abandoned) {
    return watched(stopIf(abandoned));
  }

  /** The same budget, which also runs this at each poll. */
  public SearchBudget watched(Runnable atPoll) {
    return new SearchBudget(this, threads, atPoll, work, cut);
  }

  /** The same clock for one thread, whose work is counted apart and shown to this at each poll. */
  public SearchBudget alone(LongConsumer atPoll) {
    LongAdder own = new LongAdder();
    return new SearchBudget(this, 1, () -> atPoll.accept(own.sum()), own, cut);
  }

  /** The same budget, for a search that must be cut as a checkpoint says. */
  public SearchBudget cutAt(int wanted) {
    return new SearchBudget(this, threads, () -> {}, work, wanted);
  }

  /** The {@link Split#cut} to make, or {@link #ANY_CUT}. */
  public int cut() {
    return cut;
  }

  /** How many threads may work at once. */
  public int threads() {
    return threads;
  }

  /** Whether there is a time limit. */
  boolean isTimed() {
    return allowed != Long.MAX_VALUE;
  }

  /** Throws {@link StoppedException} once the time is up or the work is cancelled. */
  public void poll() {
    if (System.nanoTime() - started > allowed) {
      throw new StoppedException("the time limit was reached");
    }
    check.run();
  }

  /** Adds to the statistics; each node counts as so much work. */
  public void record(long newNodes, long newDeadEnds, long weight) {
    nodes.add(newNodes);
    deadEnds.add(newDeadEnds);
    work.add(newNodes * weight);
  }

  /** Adds work that is no node, and polls. */
  public void spend(long amount) {
    work.add(amount);
    poll();
  }

  /** The nodes visited so far. */
  public long nodes() {
    return nodes.sum();
  }

  /** The nodes so far that led nowhere. */
  public long deadEnds() {
    return deadEnds.sum();
  }

  /** The work so far. */
  public long work() {
    return work.sum();
  }

  /** The time since the clock started. */
  public Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - started);
  }
}
