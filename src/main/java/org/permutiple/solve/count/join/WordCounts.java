package org.permutiple.solve.count.join;

import java.util.function.BiConsumer;

/**
 * Counts by positive keys, in one open-addressed array. With a map's boxed keys, long summaries
 * took a quarter more time.
 */
final class WordCounts {
  private static final long MIX = 0x9E3779B97F4A7C15L;

  /** Each key is followed by its count. At most a quarter of the places are taken. */
  private long[] slots = new long[1 << 8];

  private int size;

  void add(long key, long count) {
    int at = (int) ((key * MIX) >>> Integer.SIZE) & (slots.length - 2);
    while (slots[at] != key && slots[at] != 0) {
      at = (at + 2) & (slots.length - 2);
    }
    slots[at + 1] += count;
    if (slots[at] == 0) {
      slots[at] = key;
      if (8 * ++size > slots.length) {
        WordCounts larger = new WordCounts();
        larger.slots = new long[2 * slots.length];
        forEach(larger::add);
        slots = larger.slots;
      }
    }
  }

  void forEach(BiConsumer<Long, Long> action) {
    for (int at = 0; at < slots.length; at += 2) {
      if (slots[at] != 0) {
        action.accept(slots[at], slots[at + 1]);
      }
    }
  }
}
