package org.permutiple.plan.rows;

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
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.permutiple.columns.Cursor;
import org.permutiple.columns.RowWriter;
import org.permutiple.engine.SearchBudget;
import org.permutiple.engine.Split;
import org.permutiple.engine.Workers;
import org.permutiple.question.Watcher;

/**
 * The rows of a split in order and in pieces, while threads work ahead on later parts. Memory is
 * bounded: only so many parts are open at once, and each may hold only so many unread pieces.
 */
final class OrderedPieces<T> implements AutoCloseable {
  private static final int OPEN_PARTS_PER_THREAD = 3;
  private static final int MOST_UNREAD = 16;
  private static final int NAP_MILLIS = 40;

  private final Split<Cursor> split;
  private final SearchBudget effort;
  private final Watcher watcher;
  private final int backlog;
  private final Semaphore window;

  /** A queue for each open part, in order. An empty piece ends a part. */
  private final BlockingQueue<BlockingQueue<Optional<T>>> open = new LinkedBlockingQueue<>();

  private final List<Future<?>> workers = new ArrayList<>();
  private volatile boolean closed;

  /** The queue that the reader is waiting on, whose writer should not hold rows back. */
  private volatile @Nullable Object awaited;

  private @Nullable BlockingQueue<Optional<T>> reading;
  private int claimed;
  private int done;

  /** Something that may wait. */
  private interface Attempt<R> {
    @Nullable R within(int millis) throws InterruptedException;
  }

  /**
   * Starts the threads, each with a writer of its own that sends pieces to the sink it is given.
   */
  OrderedPieces(
      Split<Cursor> split,
      Function<Consumer<T>, RowWriter> writers,
      SearchBudget effort,
      Watcher watcher) {
    this.split = split;
    this.effort = effort.until(() -> closed);
    this.watcher = watcher;
    int parts = OPEN_PARTS_PER_THREAD * effort.threads();
    window = new Semaphore(parts);
    long room = Runtime.getRuntime().maxMemory() / 16 / parts;
    backlog = (int) Math.max(2, Math.min(MOST_UNREAD, room / RowWriter.PIECE_BYTES));
    for (int t = 0; t < Math.min(effort.threads(), split.parts().size()); t++) {
      workers.add(Workers.start(() -> work(writers)));
    }
  }

  private <R> R patiently(Attempt<R> attempt, Runnable meanwhile) {
    try {
      for (R result = attempt.within(NAP_MILLIS); ; result = attempt.within(NAP_MILLIS)) {
        if (result != null) {
          return result;
        }
        effort.poll();
        meanwhile.run();
      }
    } catch (InterruptedException e) {
      throw Workers.interrupted();
    }
  }

  private void work(Function<Consumer<T>, RowWriter> writers) {
    AtomicReference<BlockingQueue<Optional<T>>> queue = new AtomicReference<>();
    Consumer<Optional<T>> sink =
        piece ->
            patiently(
                millis ->
                    Objects.requireNonNull(queue.get()).offer(piece, millis, TimeUnit.MILLISECONDS)
                        ? piece
                        : null,
                () -> {});
    RowWriter writer = writers.apply(piece -> sink.accept(Optional.of(piece)));
    long thread = Thread.currentThread().getId();
    SearchBudget own =
        effort.watched(
            () -> {
              if (Thread.currentThread().getId() == thread
                  && Objects.equals(awaited, queue.get())) {
                awaited = null;
                writer.flush();
              }
            });
    while (true) {
      patiently(
          millis -> window.tryAcquire(millis, TimeUnit.MILLISECONDS) ? window : null, () -> {});
      int part;
      synchronized (open) {
        part = claimed++;
        queue.set(new ArrayBlockingQueue<>(backlog));
        open.add(Objects.requireNonNull(queue.get()));
      }
      if (part >= split.parts().size()) {
        return;
      }
      try (Cursor rows = split.solve(part, own)) {
        writer.copy(rows);
      }
      writer.flush();
      sink.accept(Optional.empty());
    }
  }

  /** The next piece, or nothing at the end. */
  Optional<T> next() {
    Runnable waiting =
        () -> {
          awaited = reading;
          watcher.waiting();
          workers.stream()
              .filter(Future::isDone)
              .forEach(worker -> Workers.await(worker, () -> {}));
        };
    while (done < split.parts().size()) {
      effort.poll();
      BlockingQueue<Optional<T>> queue =
          reading != null
              ? reading
              : patiently(millis -> open.poll(millis, TimeUnit.MILLISECONDS), waiting);
      reading = queue;
      Optional<T> piece = patiently(millis -> queue.poll(millis, TimeUnit.MILLISECONDS), waiting);
      if (piece.isPresent()) {
        return piece;
      }
      reading = null;
      window.release();
      watcher.progress(++done, split.parts().size());
    }
    return Optional.empty();
  }

  @Override
  public void close() {
    closed = true;
  }
}
