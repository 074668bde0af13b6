package org.permutiple.model.verify;

import java.util.Arrays;
import org.permutiple.model.problem.Problem;

/**
 * The {@link Verifier}'s test for short numerals in a base up to 16, with one multiplier and no
 * side condition. A numeral is one word, four bits a digit, and is multiplied two digits at a time.
 */
final class WordVerifier {
  static final int BITS = 4;
  static final int LARGEST_BASE = 1 << BITS;

  /** A digit then occurs at most 15 times, so a histogram is one word too. */
  static final int LONGEST = LARGEST_BASE - 1;

  private static final int PAIRS = 1 << (2 * BITS);
  private static final long[] HISTOGRAMS = new long[PAIRS];

  static {
    Arrays.setAll(
        HISTOGRAMS, pair -> (1L << (BITS * (pair >> BITS))) + (1L << (BITS * (pair & LONGEST))));
  }

  private final int base;
  private final int length;
  private final long given;

  /** From 256 × carry in + two digits, to 256 × carry out + two digits of the product. */
  private final short[] table = new short[LARGEST_BASE * PAIRS];

  long product;

  WordVerifier(Problem problem) {
    base = problem.base();
    length = problem.length();
    // An odd length is padded with one zero.
    given =
        problem.digits() == null
            ? 0
            : problem.givenDigits().digits().stream().mapToLong(d -> 1L << (BITS * d)).sum()
                + length % 2;
    for (int entry = 0; entry < problem.multiplier() * PAIRS; entry++) {
      int total =
          problem.multiplier() * (((entry >> BITS) & LONGEST) * base + (entry & LONGEST))
              + entry / PAIRS;
      table[entry] =
          (short) (total / base / base * PAIRS + ((total / base % base) << BITS) + total % base);
    }
  }

  /** Whether so many digits, by position, are the given ones, and n times them a rearrangement. */
  boolean accepts(int[] digits) {
    long own = 0;
    long other = 0;
    long multiplied = 0;
    int entry = 0;
    for (int j = 0; j < length; j += 2) {
      int low = digits[j];
      int high = j + 1 < length ? digits[j + 1] : 0;
      if ((low | high | (base - 1 - low) | (base - 1 - high)) < 0) {
        return false;
      }
      int pair = (high << BITS) | low;
      entry = table[(entry & -PAIRS) | pair];
      own += HISTOGRAMS[pair];
      other += HISTOGRAMS[entry & (PAIRS - 1)];
      multiplied |= (long) (entry & (PAIRS - 1)) << (BITS * j);
    }
    product = multiplied;
    return entry < PAIRS
        && multiplied >>> (BITS * length) == 0
        && own == other
        && (given == 0 || own == given);
  }
}
