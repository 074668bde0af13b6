package org.permutiple.plan;

import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.permutiple.math.Cursor;
import org.permutiple.question.Effort;
import org.permutiple.question.Split;
import org.permutiple.question.Watcher;
import org.permutiple.question.Workers;

/**
 * The rows of a split in order, while threads work ahead on later parts. Memory is bounded: only so
 * many parts are open at once, and each may hold only so many unread blocks.
 */
final class OrderedRows implements Cursor {
  private static final int BLOCK_DIGITS = 1 << 14;
  private static final int OPEN_PARTS_PER_THREAD = 3;
  private static final long NAP_NANOS = 200_000;

  /** So many naps in a row make a wait worth telling of, and worth longer naps. */
  private static final int PATIENCE = 200;

  private static final long LONG_NAP_NANOS = 10_000_000;

  private final Split<Cursor> split;
  private final int length;
  private final Effort effort;
  private final Watcher watcher;
  private final int window;
  private final int backlog;
  private final int fullSize;
  private final Queue<int[]> spare = new ConcurrentLinkedQueue<>();
  private final Block[] heads;
  private final AtomicInteger claimed = new AtomicInteger();
  private final AtomicReference<Throwable> failure = new AtomicReference<>();
  private final int[] digits;
  private volatile boolean closed;
  private volatile int part;
  private Block block;
  private int read;
  private int known;

  /** Rows that one thread appends while another reads. An empty block ends a part. */
  private static final class Block {
    final int[] data;
    final AtomicInteger filled = new AtomicInteger();
    final AtomicInteger unread;
    volatile @Nullable Block next;

    Block(int[] data, AtomicInteger unread) {
      this.data = data;
      this.unread = unread;
    }
  }

  OrderedRows(Split<Cursor> split, int length, Effort effort, Watcher watcher) {
    this.split = split;
    this.length = length;
    this.effort = effort.until(() -> closed);
    this.watcher = watcher;
    window = OPEN_PARTS_PER_THREAD * effort.threads();
    backlog =
        (int)
            Math.max(
                2, Math.min(64, Runtime.getRuntime().maxMemory() / 64 / window / BLOCK_DIGITS));
    fullSize = Math.max(1, BLOCK_DIGITS / length) * length;
    digits = new int[length];
    heads = new Block[split.parts().size() + 1];
    Arrays.setAll(heads, i -> new Block(new int[1], new AtomicInteger()));
    block = heads[0];
    for (int t = 0; t < Math.min(effort.threads(), split.parts().size()); t++) {
      Workers.start(this::work);
    }
  }

  private void work() {
    try {
      for (int i = claimed.getAndIncrement();
          i < split.parts().size();
          i = claimed.getAndIncrement()) {
        for (long naps = 0; i >= part + window; naps++) {
          nap(naps);
        }
        fill(i);
      }
    } catch (RuntimeException | Error e) {
      failure.compareAndSet(null, e);
    }
  }

  private void fill(int index) {
    Block tail = heads[index];
    int filled = tail.data.length;
    try (Cursor rows = split.solve(index, effort)) {
      while (rows.next()) {
        if (filled == tail.data.length) {
          for (long naps = 0; tail.unread.get() >= backlog; naps++) {
            nap(naps);
          }
          tail.unread.incrementAndGet();
          Block fresh = new Block(room(filled), tail.unread);
          tail.next = fresh;
          tail = fresh;
          filled = 0;
        }
        System.arraycopy(rows.digits(), 0, tail.data, filled, length);
        filled += length;
        tail.filled.lazySet(filled);
      }
    }
    tail.next = new Block(new int[0], tail.unread);
  }

  /** Blocks grow with a part, so that small parts stay cheap; those of full size are reused. */
  private int[] room(int earlier) {
    int size = Math.min(Math.max(1, 4 * earlier / length) * length, fullSize);
    int[] used = size == fullSize ? spare.poll() : null;
    return used == null ? new int[size] : used;
  }

  private void nap(long earlier) {
    LockSupport.parkNanos(earlier < PATIENCE ? NAP_NANOS : LONG_NAP_NANOS);
    effort.poll();
  }

  @Override
  public boolean next() {
    if (read == known && !await()) {
      return false;
    }
    System.arraycopy(block.data, read, digits, 0, length);
    read += length;
    return true;
  }

  private boolean await() {
    for (long naps = 0; part < split.parts().size(); ) {
      effort.poll();
      Block following = block.next;
      known = block.filled.get();
      if (read < known) {
        return true;
      }
      if (following != null) {
        move(following);
      } else if (failure.get() != null) {
        Workers.rethrow(failure.get());
      } else {
        if (++naps == PATIENCE) {
          watcher.waiting();
        }
        nap(naps);
      }
    }
    return false;
  }

  private void move(Block following) {
    block.unread.decrementAndGet();
    // Unlinked, so that the part's head does not keep every block alive.
    block.next = null;
    if (block.data.length == fullSize) {
      spare.add(block.data);
    }
    block = following;
    if (following.data.length == 0) {
      int done = part + 1;
      block = heads[done];
      part = done;
      watcher.progress(done, split.parts().size());
    }
    read = 0;
    known = 0;
  }

  @Override
  public int[] digits() {
    return digits;
  }

  @Override
  public void close() {
    closed = true;
  }
}
