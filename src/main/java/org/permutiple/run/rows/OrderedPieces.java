package org.permutiple.run.rows;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import org.permutiple.model.columns.Cursor;
import org.permutiple.model.columns.RowWriter;
import org.permutiple.question.Watcher;
import org.permutiple.solve.engine.SearchBudget;
import org.permutiple.solve.engine.Split;
import org.permutiple.solve.engine.Workers;
import org.permutiple.support.limits.StopCheck;

/**
 * The rows of a split in order and in pieces of bytes, while threads work ahead on later parts.
 *
 * <p>A part is written into a <em>chute</em>: a short queue, which one thread fills and the one
 * reader empties. The chutes stand in a ring. Once the reader has emptied one, it gives it the next
 * part that has none. With two threads, part 5 may be read while parts 6 and 7 are being written; a
 * writer whose chute is full waits.
 *
 * <p>Invariant: there are only so many chutes, and each holds only so many pieces, so memory is
 * bounded. Every wait is made in short naps, between which the time limit is polled.
 */
final class OrderedPieces implements AutoCloseable {
  private static final int CHUTES_PER_THREAD = 3;
  private static final int MOST_UNREAD = 16;
  private static final int NAP_MILLIS = 40;

  /** The unread pieces may take this part of the heap. */
  private static final int HEAP_SHARE = 16;

  private static final ByteBuffer END = ByteBuffer.allocate(0);

  private final Split<Cursor> split;
  private final SearchBudget effort;
  private final Watcher watcher;
  private final ExecutorService threads;
  private final List<Chute> chutes = new ArrayList<>();
  private int done;

  /** The buffers are reused, as a list may be gigabytes. Fresh ones took half as long again. */
  private final Queue<ByteBuffer> spare = new ConcurrentLinkedQueue<>();

  private ByteBuffer reading = END;

  /** The pieces of one part after another. An empty one ends a part. */
  private final class Chute {
    private final BlockingQueue<ByteBuffer> pieces;
    private final RowWriter rows;
    private Future<?> writing = CompletableFuture.completedFuture(null);

    /** Set while the reader waits here, so that the writer holds back no rows. */
    private volatile boolean awaited;

    Chute(Function<ObjIntConsumer<byte[]>, RowWriter> source, int backlog) {
      pieces = new ArrayBlockingQueue<>(backlog);
      rows = source.apply(this::send);
    }

    void assign(int part) {
      if (part < split.parts().size()) {
        writing = threads.submit(StopCheck.carried(() -> write(part)));
      }
    }

    private void write(int part) {
      Thread writer = Thread.currentThread();
      effort.poll();
      try (Cursor found = split.solve(part, effort.watched(() -> serveReader(writer)))) {
        rows.copy(found);
      }
      rows.flush();
      put(END);
    }

    /** A search may poll from helper threads too, which must not touch the rows. */
    private void serveReader(Thread writer) {
      if (awaited && writer.equals(Thread.currentThread())) {
        awaited = false;
        rows.flush();
      }
    }

    private void send(byte[] bytes, int size) {
      if (size == 0) {
        return;
      }
      ByteBuffer piece = spare.poll();
      if (piece == null || piece.capacity() < size) {
        piece = ByteBuffer.allocate(Math.max(RowWriter.PIECE_BYTES, size));
      }
      put(piece.put(bytes, 0, size).flip());
    }

    private void put(ByteBuffer piece) {
      try {
        while (!pieces.offer(piece, NAP_MILLIS, TimeUnit.MILLISECONDS)) {
          effort.poll();
        }
      } catch (InterruptedException e) {
        throw Workers.interrupted();
      }
    }

    /** The next piece. It throws what the writer has thrown, after the pieces before that. */
    ByteBuffer take() {
      try {
        ByteBuffer piece;
        while ((piece = pieces.poll(NAP_MILLIS, TimeUnit.MILLISECONDS)) == null) {
          effort.poll();
          awaited = true;
          watcher.waiting();
          if (writing.isDone()) {
            Workers.await(writing, () -> {});
          }
        }
        return piece;
      } catch (InterruptedException e) {
        throw Workers.interrupted();
      }
    }
  }

  /**
   * Starts the threads. Each chute has a writer of its own, which sends its bytes to the sink it is
   * given.
   */
  OrderedPieces(
      Split<Cursor> split,
      Function<ObjIntConsumer<byte[]>, RowWriter> source,
      SearchBudget effort,
      Watcher watcher) {
    this.split = split;
    this.watcher = watcher;
    threads = Workers.inOrder(effort.threads());
    this.effort = effort.until(threads::isShutdown);
    int open = CHUTES_PER_THREAD * effort.threads();
    long bytesEach = Runtime.getRuntime().maxMemory() / HEAP_SHARE / open;
    int backlog = (int) Math.max(2, Math.min(MOST_UNREAD, bytesEach / RowWriter.PIECE_BYTES));
    for (int part = 0; part < Math.min(open, split.parts().size()); part++) {
      chutes.add(new Chute(source, backlog));
      chutes.get(part).assign(part);
    }
  }

  /** The next piece, which is empty only at the end. The one before is taken back. */
  ByteBuffer next() {
    if (reading.capacity() > 0) {
      spare.add(reading.clear());
    }
    while (done < split.parts().size()) {
      effort.poll();
      Chute chute = chutes.get(done % chutes.size());
      reading = chute.take();
      if (reading.hasRemaining()) {
        return reading;
      }
      chute.assign(done + chutes.size());
      watcher.progress(++done, split.parts().size());
    }
    return END;
  }

  @Override
  public void close() {
    threads.shutdown();
  }
}
