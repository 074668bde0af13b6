package org.permutiple.solve.choco.positions;

import java.util.Arrays;
import java.util.List;

/**
 * Holds when four variables are one of the possible columns: the carry out, the carry in, and the
 * two digits.
 *
 * <p>Strength: a value stays just if some column within the domains has it, as under Choco's own
 * table. No state. Cost: one step for each column of a multiplicand digit that is left.
 */
final class TrueColumn implements BitDomains.Filter {
  private static final int OUT = 0;
  private static final int IN = 1;
  private static final int Q = 2;
  private static final int P = 3;

  /**
   * For each multiplicand digit, the bits of the carry out, the carry in and the product digit of
   * each of its columns in turn.
   */
  private final long[][] byDigit;

  private final int[] words;

  /** The filter of four words, in that order, for some columns that are {@link #filed}. */
  TrueColumn(long[][] byDigit, int[] words) {
    this.byDigit = byDigit;
    this.words = words;
  }

  /** Files some columns, each four values in that order, by their multiplicand's digit. */
  static long[][] filed(List<int[]> columns, int base) {
    long[][] byDigit = new long[base][0];
    for (int[] column : columns) {
      int end = byDigit[column[Q]].length;
      long[] own = Arrays.copyOf(byDigit[column[Q]], end + 3);
      own[end] = 1L << column[OUT];
      own[end + 1] = 1L << column[IN];
      own[end + 2] = 1L << column[P];
      byDigit[column[Q]] = own;
    }
    return byDigit;
  }

  @Override
  public int[] scope() {
    return words;
  }

  @Override
  public boolean narrow(BitDomains domains) {
    long outsLeft = domains.get(words[OUT]);
    long insLeft = domains.get(words[IN]);
    long productsLeft = domains.get(words[P]);
    long outs = 0;
    long ins = 0;
    long digits = 0;
    long products = 0;
    for (long left = domains.get(words[Q]); left != 0; left &= left - 1) {
      long[] own = byDigit[Long.numberOfTrailingZeros(left)];
      for (int k = 0; k < own.length; k += 3) {
        long fits =
            ifAny(own[k] & outsLeft)
                & ifAny(own[k + 1] & insLeft)
                & ifAny(own[k + 2] & productsLeft);
        outs |= own[k] & fits;
        ins |= own[k + 1] & fits;
        products |= own[k + 2] & fits;
        digits |= Long.lowestOneBit(left) & fits;
      }
    }
    domains.keep(words[OUT], outs);
    domains.keep(words[IN], ins);
    domains.keep(words[Q], digits);
    domains.keep(words[P], products);
    return digits != 0;
  }

  /**
   * All bits if any is set, and otherwise none. It stands in for an {@code if} whose outcome the
   * processor cannot foresee, which is slow.
   */
  private static long ifAny(long bits) {
    return (bits | -bits) >> (Long.SIZE - 1);
  }
}
