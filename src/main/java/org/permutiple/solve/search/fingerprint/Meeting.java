package org.permutiple.solve.search.fingerprint;

import java.util.Arrays;

/**
 * Whether a high half cancels a low half, in one shard after another. Nearly none does, so the high
 * halves are marked in a sparse row of bits that stays in the cache, and only the few low halves
 * that pass it, the <em>suspects</em>, are compared whole. It serves one thread.
 */
final class Meeting {
  /** The row has at most 2¹⁶ words, which is 512 kB. */
  private static final int MOST_BITS = 16;

  private final Paths upper;
  private final Paths lower;
  private final int shift;
  private final long[] row;
  private long[] highs = new long[64];
  private long[] suspects = new long[64];
  private int high;
  private int suspected;
  private long low;

  /** For shards of about so many high halves. */
  Meeting(Paths upper, Paths lower, double expected) {
    this.upper = upper;
    this.lower = lower;
    int bits = Math.min(MOST_BITS, Math.getExponent(Math.max(2, expected)) + 1);
    shift = Long.SIZE - bits;
    row = new long[1 << bits];
  }

  /** Whether two halves meet in this state, where the high one's fingerprint has this residue. */
  boolean occurs(int state, int residue) {
    high = 0;
    low = 0;
    suspected = 0;
    Arrays.fill(row, 0);
    upper.visit(state, residue, this::keep);
    if (high > 0) {
      lower.visit(state, -residue, this::sift);
    }
    return suspected > 0 && confirms();
  }

  /** The halves that the last shard had. */
  long size() {
    return high + low;
  }

  private void keep(long[] fingerprints, long added) {
    if (highs.length < high + fingerprints.length) {
      highs = Arrays.copyOf(highs, 2 * (high + fingerprints.length));
    }
    for (long own : fingerprints) {
      highs[high++] = own + added;
      mark(own + added);
    }
  }

  private void sift(long[] fingerprints, long added) {
    low += fingerprints.length;
    for (long own : fingerprints) {
      if (isMarked(-own - added)) {
        suspects = suspected < suspects.length ? suspects : Arrays.copyOf(suspects, 2 * suspected);
        suspects[suspected++] = -own - added;
      }
    }
  }

  /** The suspects now take the row, and so are few to search. */
  private boolean confirms() {
    Arrays.fill(row, 0);
    Arrays.sort(suspects, 0, suspected);
    for (int i = 0; i < suspected; i++) {
      mark(suspects[i]);
    }
    for (int i = 0; i < high; i++) {
      if (isMarked(highs[i]) && Arrays.binarySearch(suspects, 0, suspected, highs[i]) >= 0) {
        return true;
      }
    }
    return false;
  }

  private void mark(long fingerprint) {
    row[(int) (fingerprint >>> shift)] |= bits(fingerprint);
  }

  private boolean isMarked(long fingerprint) {
    return (bits(fingerprint) & ~row[(int) (fingerprint >>> shift)]) == 0;
  }

  /** Three bits of a word, chosen by the middle of a fingerprint, as a shard shares its end. */
  private static long bits(long fingerprint) {
    return 1L << (fingerprint >>> 24) | 1L << (fingerprint >>> 30) | 1L << (fingerprint >>> 36);
  }
}
