package org.permutiple.search;

import java.util.Arrays;

/** Counts by state, in one open-addressed array. A key is never 0. */
final class StateTable {
  private static final long MIX = 0x9E3779B97F4A7C15L;

  /** Keys at even places, each followed by its count. */
  private long[] slots = new long[1 << 6];

  private int shift = Long.SIZE - 5;
  private int size;

  /** Empties the table, and makes room for about so many states. */
  void reset(int expected) {
    int bits = Math.max(5, Integer.SIZE - Integer.numberOfLeadingZeros(expected) + 1);
    shift = Long.SIZE - bits;
    size = 0;
    if (slots.length < 2L << bits) {
      slots = new long[2 << bits];
    } else {
      Arrays.fill(slots, 0, 2 << bits, 0);
    }
  }

  private int place(long key) {
    int mask = (2 << (Long.SIZE - shift)) - 1;
    int at = (int) ((key * MIX) >>> shift) << 1;
    while (slots[at] != 0 && slots[at] != key) {
      at = (at + 2) & mask;
    }
    return at;
  }

  void add(long key, long count) {
    int at = place(key);
    slots[at + 1] += count;
    if (slots[at] == 0) {
      slots[at] = key;
      if (++size > (3 << (Long.SIZE - shift)) >> 2) {
        long[] entries = entries();
        reset(size);
        for (int i = 0; i < entries.length; i += 2) {
          add(entries[i], entries[i + 1]);
        }
      }
    }
  }

  long get(long key) {
    return slots[place(key) + 1];
  }

  int size() {
    return size;
  }

  /** Each key followed by its count. */
  long[] entries() {
    long[] entries = new long[2 * size];
    for (int at = 0, filled = 0; filled < entries.length; at += 2) {
      entries[filled] = slots[at];
      entries[filled + 1] = slots[at + 1];
      filled += slots[at] == 0 ? 0 : 2;
    }
    return entries;
  }
}
