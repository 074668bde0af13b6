package org.permutiple.solve.search.multiples;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** A sum of one word for each digit of a numeral, so that anagrams have the same. */
final class DigitHash {
  private static final int LARGEST_TABLE = 1 << 14;

  private final int base;
  private final int length;
  private final int chunk;
  private final int chunks;

  /** For each value of a few digits, their sum. */
  private final long[] sums;

  /** Whether each digit has bits of its own, so that only anagrams have the same sum. */
  private final boolean exact;

  private final int[] steps;

  DigitHash(int base, int length) {
    this.base = base;
    this.length = length;
    int digits = (int) Math.max(1, Math.min(length, Math.log(LARGEST_TABLE) / Math.log(base)));
    chunk = BigInteger.valueOf(base).pow(digits).intValueExact();
    chunks = (length - 1) / digits + 1;
    int bits = Integer.SIZE - Integer.numberOfLeadingZeros(length);
    exact = (base - 1) * bits <= Long.SIZE;
    SplittableRandom random = new SplittableRandom(0);
    sums = new long[chunk];
    for (int value = 1; value < chunk; value++) {
      sums[value] =
          value >= base
              ? sums[value / base] + sums[value % base]
              : exact ? 1L << (bits * (value - 1)) : random.nextLong();
    }
    steps =
        IntStream.range(0, base - 1)
            .map(
                r ->
                    (base - 1) / BigInteger.valueOf(r).gcd(BigInteger.valueOf(base - 1)).intValue())
            .toArray();
  }

  /** The least k > 0 for which b − 1 divides k times this. */
  long step(long factor) {
    return steps[(int) (factor % steps.length)];
  }

  long of(long value) {
    long sum = 0;
    long rest = value;
    for (int k = 1; k < chunks; k++) {
      long higher = rest / chunk;
      sum += sums[(int) (rest - higher * chunk)];
      rest = higher;
    }
    return sum + sums[(int) rest];
  }

  /** Whether two numbers with the same sum are anagrams. */
  boolean confirms(long one, long other) {
    return exact
        || Arrays.equals(
            Arrays.stream(digits(one)).sorted().toArray(),
            Arrays.stream(digits(other)).sorted().toArray());
  }

  int[] digits(long value) {
    int[] digits = new int[length];
    long rest = value;
    for (int j = 0; j < length; j++, rest /= base) {
      digits[j] = (int) (rest % base);
    }
    return digits;
  }
}
