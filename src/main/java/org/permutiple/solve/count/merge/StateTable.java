package org.permutiple.solve.count.merge;

import java.math.BigInteger;
import java.util.Arrays;
import org.permutiple.model.columns.Sum;

/**
 * Counts by key, in one open-addressed array. An <em>entry</em> is the words of a key, the first of
 * which is never 0, and then the limbs of its count, lowest first.
 */
final class StateTable {
  /** The bits of a limb: two of them and a carry still fit a long. */
  static final int LIMB = 62;

  private static final long MIX = 0x9E3779B97F4A7C15L;

  private final int words;
  private final int stride;
  private long[] slots = {};
  private int bits;
  private int size;

  StateTable(int words, int stride) {
    this.words = words;
    this.stride = stride;
  }

  /** Empties the table, and makes room for so many keys. */
  void reset(int keys) {
    bits = Math.max(2, Integer.SIZE - Integer.numberOfLeadingZeros(keys) + 1);
    size = 0;
    int needed = Math.multiplyExact(stride, 1 << bits);
    if (slots.length < needed) {
      slots = new long[needed];
    } else {
      Arrays.fill(slots, 0, needed, 0);
    }
  }

  /** The place of a key of one word, or the empty place that it would take. */
  private int place(long key) {
    int slot = (int) ((key * MIX) >>> (Long.SIZE - bits));
    while (slots[slot * stride] != 0 && slots[slot * stride] != key) {
      slot = (slot + 1) & ((1 << bits) - 1);
    }
    return slot * stride;
  }

  /** The place in this table of the key that starts at some index of an array. */
  int place(long[] keys, int from) {
    if (words == 1) {
      return place(keys[from]);
    }
    long hash = 0;
    for (int w = 0; w < words; w++) {
      hash = (Long.rotateLeft(hash, 29) + keys[from + w]) * MIX;
    }
    int slot = (int) (hash >>> (Long.SIZE - bits));
    while (slots[slot * stride] != 0
        && !Arrays.equals(slots, slot * stride, slot * stride + words, keys, from, from + words)) {
      slot = (slot + 1) & ((1 << bits) - 1);
    }
    return slot * stride;
  }

  /**
   * Adds the entries of an array, as far as an end. Most are two words, and those have a loop of
   * their own.
   */
  void addAll(long[] entries, int end) {
    for (int i = 0; stride == 2 && i < end; i += 2) {
      int at = place(entries[i]);
      size += slots[at] == 0 ? 1 : 0;
      slots[at] = entries[i];
      slots[at + 1] += entries[i + 1];
    }
    for (int i = 0; stride > 2 && i < end; i += stride) {
      int at = place(entries, i);
      size += slots[at] == 0 ? 1 : 0;
      long carry = 0;
      for (int w = 0; w < words; w++) {
        slots[at + w] = entries[i + w];
      }
      for (int w = words; w < stride; w++) {
        long sum = slots[at + w] + entries[i + w] + carry;
        slots[at + w] = sum & ((1L << LIMB) - 1);
        carry = sum >>> LIMB;
      }
    }
  }

  /**
   * Adds to a sum each of these entries' counts, times that of the key that makes it up to a whole.
   */
  void join(long[] entries, int end, long[] whole, Sum sum) {
    for (int i = 0; stride == 2 && i < end; i += 2) {
      sum.addProduct(slots[place(whole[0] - entries[i]) + 1], entries[i + 1]);
    }
    long[] key = new long[words];
    for (int i = 0; stride > 2 && i < end; i += stride) {
      for (int w = 0; w < words; w++) {
        key[w] = whole[w] - entries[i + w];
      }
      int at = place(key, 0);
      if (stride == words + 1) {
        sum.addProduct(slots[at + words], entries[i + words]);
      } else if (slots[at] != 0) {
        sum.add(count(slots, at).multiply(count(entries, i)));
      }
    }
  }

  private BigInteger count(long[] entries, int from) {
    BigInteger count = BigInteger.ZERO;
    for (int w = stride - 1; w >= words; w--) {
      count = count.shiftLeft(LIMB).add(BigInteger.valueOf(entries[from + w]));
    }
    return count;
  }

  int size() {
    return size;
  }

  /**
   * The entries, one after another. Every slot is copied and only full ones are kept, as no branch
   * could be predicted.
   */
  long[] entries() {
    long[] entries = new long[stride * size];
    for (int at = 0, filled = 0; filled < entries.length; at += stride) {
      entries[filled] = slots[at];
      entries[filled + 1] = slots[at + 1];
      for (int w = 2; w < stride; w++) {
        entries[filled + w] = slots[at + w];
      }
      filled += slots[at] == 0 ? 0 : stride;
    }
    return entries;
  }
}
