package org.permutiple.model.columns.walk;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.columns.RowBlocks;

/**
 * The members of all the classes of a plain problem, where those are large. Which tails complete a
 * head then depends only on the carry and on the digits that the head leaves, so many heads share
 * one list of tails, and it is made once.
 */
@SuppressWarnings("ByteBufferBackingArray") // It is allocated here, whole.
public final class SharedTails implements RowBlocks {
  /** The digits of a tail. */
  public static final int LENGTH = 6;

  private static final int MOST_KEPT = 4_000_000;

  private final Columns columns;
  private final ClassWalk heads;
  private final Tails tails;
  private final Known known;

  /** What the head leaves to its tails. A buffer, unlike an array, is a key by its contents. */
  private final ByteBuffer leftover;

  private long[] block = {};
  private int read;

  /** The lists of tails so far, which threads share. */
  public static final class Known {
    private final Map<ByteBuffer, long[]> lists = new ConcurrentHashMap<>();
    private final AtomicLong size = new AtomicLong();
    private final boolean limited;

    /** For a problem whose supply of digits is {@code limited}, or not. */
    public Known(boolean limited) {
      this.limited = limited;
    }
  }

  /** Completes each choice of a walk that stops {@link #LENGTH} columns short. */
  public SharedTails(ClassIndex index, ClassWalk heads, Known known) {
    columns = index.columns;
    this.heads = heads;
    this.known = known;
    leftover = ByteBuffer.allocate(2 * columns.base() + 1);
    tails = new Tails(index, heads, LENGTH, BITS);
  }

  @Override
  public long @Nullable [] nextBlock() {
    if (!heads.next()) {
      return null;
    }
    int base = columns.base();
    byte[] key = leftover.array();
    Arrays.fill(key, (byte) 0);
    for (int at = 0; at < digits().length - LENGTH; at++) {
      int column = heads.column(at);
      key[columns.digit(column)]++;
      key[columns.partner(column, 0) + (known.limited ? base : 0)]--;
      key[2 * base] = (byte) columns.in(column);
    }
    long[] list = known.lists.get(leftover);
    if (list == null) {
      list = tails.ofHead().toArray();
      if (known.size.addAndGet(list.length + base) < MOST_KEPT) {
        known.lists.put(ByteBuffer.wrap(key.clone()), list);
      }
    }
    return list;
  }

  @Override
  public int tailLength() {
    return LENGTH;
  }

  @Override
  public boolean next() {
    while (read == block.length) {
      long[] list = nextBlock();
      if (list == null) {
        return false;
      }
      block = list;
      read = 0;
    }
    for (int j = 0; j < LENGTH; j++) {
      digits()[j] = (int) (block[read] >>> (BITS * j)) & ((1 << BITS) - 1);
    }
    read++;
    return true;
  }

  @Override
  public int[] digits() {
    return heads.digits();
  }
}
