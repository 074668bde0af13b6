package org.permutiple.run.compare;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.LongConsumer;
import org.permutiple.math.Equation;
import org.permutiple.model.query.QueryCase;
import org.permutiple.model.verify.Verifier;
import org.permutiple.run.rows.Rows;

/**
 * The whole answer of one case, held so that a row can be looked up by its subject.
 *
 * <p>A subject is packed into words, leading digit first. Each digit is stored plus 1, and a
 * position beyond the numeral as 0, so the words compare as the rows are listed: by length, then by
 * value. 16 decimal digits take one word.
 */
public final class HeldRows {
  final QueryCase subject;
  final int size;
  private final int longest;

  /** The bits of a digit: a power of 2, so that none lies in two words. */
  private final int bits;

  private final int words;
  private final long[] packed;
  private final Map<Integer, Verifier> byLength = new HashMap<>();

  /** Takes a list of so many rows, and tells how many it has had so far. */
  HeldRows(QueryCase subject, Rows rows, int size, LongConsumer progress) {
    this.subject = subject;
    this.size = size;
    longest = subject.longest().orElseThrow();
    bits = subject.base() < 16 ? 4 : subject.base() < 256 ? 8 : 16;
    words = (longest * bits - 1) / Long.SIZE + 1;
    packed = new long[(int) Math.min(Integer.MAX_VALUE, (long) size * words)];
    int listed = 0;
    while (listed < size && rows.next()) {
      System.arraycopy(pack(rows.row().subject()), 0, packed, listed * words, words);
      progress.accept(++listed);
    }
    if (listed < size || rows.next()) {
      throw new IllegalStateException("the list and the count differ for " + subject.query());
    }
  }

  private long[] pack(int[] digits) {
    long[] key = new long[words];
    for (int j = 0; j < digits.length; j++) {
      key[words - 1 - j * bits / Long.SIZE] |= (digits[j] + 1L) << (j * bits % Long.SIZE);
    }
    return key;
  }

  /** The index of the row that has an equation; −1 if there is none. */
  int indexOf(Equation row) {
    if (row.length() > longest || !subject.multipliers().contains(row.multiplier())) {
      return -1;
    }
    long[] key =
        pack(subject.query().side().subject(row.product(), row.multiplicand()).positions());
    for (int low = 0, high = size; low < high; ) {
      int middle = (low + high) >>> 1;
      int order =
          Arrays.compareUnsigned(packed, middle * words, (middle + 1) * words, key, 0, words);
      if (order == 0) {
        return middle;
      }
      low = order < 0 ? middle + 1 : low;
      high = order < 0 ? high : middle;
    }
    return -1;
  }

  /** The row at an index. It changes with the next call. */
  Verifier row(int index) {
    int[] digits = new int[longest];
    int length = 0;
    for (int j = 0; j < longest; j++) {
      long word = packed[(index + 1) * words - 1 - j * bits / Long.SIZE];
      digits[j] = ((int) (word >>> (j * bits % Long.SIZE)) & ((1 << bits) - 1)) - 1;
      length += digits[j] < 0 ? 0 : 1;
    }
    return byLength
        .computeIfAbsent(length, own -> Verifier.ofRows(subject.whole(own).orElseThrow()))
        .confirm(Arrays.copyOf(digits, length));
  }
}
