package org.permutiple.solve.engine;

import java.time.Duration;
import java.util.Optional;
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

  private final Deadline deadline;

  // These are set only while a copy is being made.
  private LongAdder nodes;
  private LongAdder deadEnds;
  private int threads;
  private Runnable check;
  private LongAdder work = new LongAdder();
  private Cut cut = Cut.Free.FREE;
  private boolean resumable;
  private Notes notes = Notes.NONE;

  /** Starts the clock. */
  public SearchBudget(int threads, @Nullable Duration timeout, BooleanSupplier cancelled) {
    this.threads = threads;
    deadline = new Deadline(Optional.ofNullable(timeout));
    check = stopIf(cancelled);
    nodes = new LongAdder();
    deadEnds = new LongAdder();
  }

  private SearchBudget(SearchBudget parent) {
    deadline = parent.deadline;
    nodes = parent.nodes;
    deadEnds = parent.deadEnds;
    threads = parent.threads;
    check = parent.check;
    work = parent.work;
    cut = parent.cut;
    resumable = parent.resumable;
    notes = parent.notes;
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

  /** This budget, which also stops once its work is no longer wanted. */
  public SearchBudget until(BooleanSupplier abandoned) {
    return watched(stopIf(abandoned));
  }

  /** This budget, which also runs this at each poll. */
  public SearchBudget watched(Runnable atPoll) {
    SearchBudget copy = new SearchBudget(this);
    copy.check =
        () -> {
          check.run();
          atPoll.run();
        };
    return copy;
  }

  /** This budget, whose work is counted apart and shown to this at each poll. */
  public SearchBudget apart(LongConsumer atPoll) {
    LongAdder own = new LongAdder();
    SearchBudget copy = watched(() -> atPoll.accept(own.sum()));
    copy.work = own;
    return copy;
  }

  /** This budget, for a search whose nodes are no part of what is being measured. */
  public SearchBudget withoutNodes() {
    SearchBudget copy = new SearchBudget(this);
    copy.nodes = new LongAdder();
    copy.deadEnds = new LongAdder();
    return copy;
  }

  /** This budget, for work that keeps to the calling thread. */
  public SearchBudget onOneThread() {
    SearchBudget copy = new SearchBudget(this);
    copy.threads = 1;
    return copy;
  }

  /** This budget, for a search that is to be cut in some way. */
  public SearchBudget cut(Cut wanted) {
    SearchBudget copy = new SearchBudget(this);
    copy.cut = wanted;
    return copy;
  }

  /** This budget, for a search whose parts a checkpoint keeps. */
  public SearchBudget resumable() {
    SearchBudget copy = new SearchBudget(this);
    copy.resumable = true;
    return copy;
  }

  /** This budget, for one part that may keep notes. */
  public SearchBudget noting(Notes kept) {
    SearchBudget copy = new SearchBudget(this);
    copy.notes = kept;
    return copy;
  }

  /** How the search is to be cut. */
  public Cut cut() {
    return cut;
  }

  /** Whether a checkpoint keeps the parts, so that many small ones are worth what they cost. */
  public boolean isResumable() {
    return resumable;
  }

  /** The notes of the part at hand. Only a search for the least example is given any. */
  public Notes notes() {
    return notes;
  }

  /** How many threads may work at once. */
  public int threads() {
    return threads;
  }

  /** Whether there is a time limit. */
  boolean isTimed() {
    return deadline.isSet();
  }

  /** Throws {@link StoppedException} once the time is up or the work is cancelled. */
  public void poll() {
    deadline.poll();
    check.run();
  }

  /**
   * Adds to the statistics, and to the work. A <em>node</em> is one value that a search gives to
   * the variable that it is working on. What a propagator or a look ahead does in between is only
   * work.
   */
  public void record(long newNodes, long newDeadEnds, long newWork) {
    nodes.add(newNodes);
    deadEnds.add(newDeadEnds);
    work.add(newWork);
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
    return deadline.elapsed();
  }
}
