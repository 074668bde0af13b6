package org.permutiple.run.rows;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.permutiple.model.columns.Cursor;
import org.permutiple.model.columns.RowWriter;
import org.permutiple.question.Watcher;
import org.permutiple.solve.engine.SearchBudget;
import org.permutiple.solve.engine.Split;
import org.permutiple.solve.engine.Workers;

/**
 * The rows of a split in order and in pieces, while threads work ahead on later parts.
 *
 * <p>Each part that has been started has a <em>chute</em>: a short queue, which its writer fills
 * and the one reader empties. The chutes stand in the order of their parts, and the reader takes
 * from the first only. With two threads, part 5 may be read while parts 6 and 7 are being written;
 * a writer whose chute is full waits.
 *
 * <p>Invariant: only so many chutes are open, and each holds only so many pieces, so memory is
 * bounded. Every wait is made in short naps, between which the time limit is polled.
 */
final class OrderedPieces<T> implements AutoCloseable {
  private static final int OPEN_PARTS_PER_THREAD = 3;
  private static final int MOST_UNREAD = 16;
  private static final int NAP_MILLIS = 40;

  /** The unread pieces may take this part of the heap. */
  private static final int HEAP_SHARE = 16;

  private final Split<Cursor> split;
  private final SearchBudget effort;
  private final Watcher watcher;
  private final int backlog;
  private final Semaphore freeChutes;
  private final BlockingQueue<Chute> chutes = new LinkedBlockingQueue<>();
  private final List<Future<?>> writers = new ArrayList<>();
  private volatile boolean closed;
  private int claimed;

  // The reader's own.
  private @Nullable Chute reading;
  private int done;

  /** The pieces of one part. An empty one ends it. */
  private final class Chute {
    final int part;
    final BlockingQueue<Optional<T>> pieces = new ArrayBlockingQueue<>(backlog);

    /** Set while the reader waits here, so that the writer holds back no rows. */
    volatile boolean awaited;

    Chute(int part) {
      this.part = part;
    }

    void put(Optional<T> piece) {
      patiently(
          millis -> pieces.offer(piece, millis, TimeUnit.MILLISECONDS) ? piece : null, () -> {});
    }
  }

  /** One thread, which writes one part after another. */
  private final class Writer {
    private final Thread thread = Thread.currentThread();
    private final RowWriter rows;
    private @Nullable Chute chute;

    Writer(Function<Consumer<T>, RowWriter> source) {
      rows = source.apply(piece -> Objects.requireNonNull(chute).put(Optional.of(piece)));
    }

    void run() {
      SearchBudget own = effort.watched(this::serveReader);
      for (Chute next = claim(); next.part < split.parts().size(); next = claim()) {
        chute = next;
        try (Cursor found = split.solve(next.part, own)) {
          rows.copy(found);
        }
        rows.flush();
        next.put(Optional.empty());
      }
    }

    /** A search may poll from helper threads too, which must not touch the rows. */
    private void serveReader() {
      if (thread.equals(Thread.currentThread()) && chute != null && chute.awaited) {
        chute.awaited = false;
        rows.flush();
      }
    }
  }

  /** Something that may wait, and gives null if it has waited in vain. */
  private interface Attempt<R> {
    @Nullable R within(int millis) throws InterruptedException;
  }

  /**
   * Starts the threads, each with a writer of its own that sends pieces to the sink it is given.
   */
  OrderedPieces(
      Split<Cursor> split,
      Function<Consumer<T>, RowWriter> source,
      SearchBudget effort,
      Watcher watcher) {
    this.split = split;
    this.effort = effort.until(() -> closed);
    this.watcher = watcher;
    int open = OPEN_PARTS_PER_THREAD * effort.threads();
    freeChutes = new Semaphore(open);
    long bytesEach = Runtime.getRuntime().maxMemory() / HEAP_SHARE / open;
    backlog = (int) Math.max(2, Math.min(MOST_UNREAD, bytesEach / RowWriter.PIECE_BYTES));
    for (int t = 0; t < Math.min(effort.threads(), split.parts().size()); t++) {
      writers.add(Workers.start(() -> new Writer(source).run()));
    }
  }

  private <R> R patiently(Attempt<R> attempt, Runnable betweenNaps) {
    try {
      R result = attempt.within(NAP_MILLIS);
      while (result == null) {
        effort.poll();
        betweenNaps.run();
        result = attempt.within(NAP_MILLIS);
      }
      return result;
    } catch (InterruptedException e) {
      throw Workers.interrupted();
    }
  }

  /**
   * The chute of the next part, once one is free. Claiming and lining up are one step, which keeps
   * the order.
   */
  private Chute claim() {
    patiently(
        millis -> freeChutes.tryAcquire(millis, TimeUnit.MILLISECONDS) ? freeChutes : null,
        () -> {});
    synchronized (chutes) {
      Chute chute = new Chute(claimed++);
      chutes.add(chute);
      return chute;
    }
  }

  /** The next piece, or nothing at the end. */
  Optional<T> next() {
    while (done < split.parts().size()) {
      effort.poll();
      Chute chute =
          reading != null
              ? reading
              : patiently(millis -> chutes.poll(millis, TimeUnit.MILLISECONDS), this::whileWaiting);
      reading = chute;
      Optional<T> piece =
          patiently(millis -> chute.pieces.poll(millis, TimeUnit.MILLISECONDS), this::whileWaiting);
      if (piece.isPresent()) {
        return piece;
      }
      reading = null;
      freeChutes.release();
      watcher.progress(++done, split.parts().size());
    }
    return Optional.empty();
  }

  /** Asks for what there is, and throws what a writer has thrown. */
  private void whileWaiting() {
    if (reading != null) {
      reading.awaited = true;
    }
    watcher.waiting();
    writers.stream().filter(Future::isDone).forEach(writer -> Workers.await(writer, () -> {}));
  }

  @Override
  public void close() {
    closed = true;
  }
}
