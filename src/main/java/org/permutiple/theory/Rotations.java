package org.permutiple.theory;

import java.math.BigInteger;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.LongStream;
import org.permutiple.math.Cursor;
import org.permutiple.math.Permutation;

/**
 * The permutiples that move one digit from end to end. If d is that digit, the multiplicand is
 * d·(bᴸ − 1)/D, where D = n·b − 1 for last to front and D = b − n for first to last. So it is whole
 * periods of the fraction d/D, and b fractions decide every length.
 *
 * @param base b
 * @param multiplier n
 * @param lastToFront whether the last digit moves to the front, not the first to the end
 */
public record Rotations(int base, int multiplier, boolean lastToFront) {
  /** The rotations with this digit permutation, if it is ψ or ψ⁻¹. */
  public static Optional<Rotations> of(int base, int multiplier, Permutation sigma) {
    boolean lastToFront = sigma.equals(Permutation.rotation(sigma.size(), -1));
    return lastToFront || sigma.equals(Permutation.rotation(sigma.size(), 1))
        ? Optional.of(new Rotations(base, multiplier, lastToFront))
        : Optional.empty();
  }

  private long denominator() {
    return lastToFront ? (long) multiplier * base - 1 : base - multiplier;
  }

  /** Whether d/D can start a multiplicand: a first digit that moves must be the fraction's own. */
  private boolean admits(long moved, boolean leadingZeros) {
    long leading = moved * base / denominator();
    return (lastToFront || leading == moved)
        && moved < denominator()
        && (leadingZeros || leading > 0);
  }

  /** The least length with no leading zero, if any length has one. */
  public OptionalInt shortest() {
    return LongStream.range(1, base)
        .filter(moved -> admits(moved, false))
        .map(moved -> denominator() / gcd(moved, denominator()))
        .distinct()
        .filter(reduced -> gcd(reduced, base) == 1)
        .mapToInt(this::period)
        .min();
  }

  private int period(long reduced) {
    int period = 1;
    for (long power = base % reduced; power != 1 % reduced; power = power * base % reduced) {
      period++;
    }
    return period;
  }

  private static long gcd(long a, long b) {
    return b == 0 ? a : gcd(b, a % b);
  }

  /** The multiplicands of a length, ascending. */
  public Cursor members(int length, boolean leadingZeros) {
    BigInteger modulus = BigInteger.valueOf(denominator());
    long power =
        BigInteger.valueOf(base).modPow(BigInteger.valueOf(length), modulus).longValueExact();
    int[] digits = new int[length];
    return new Cursor() {
      private long moved = -1;

      @Override
      public boolean next() {
        do {
          moved++;
        } while (moved < base
            && !(admits(moved, leadingZeros) && moved * power % denominator() == moved));
        long remainder = moved;
        for (int j = length - 1; j >= 0; j--) {
          digits[j] = (int) (remainder * base / denominator());
          remainder = remainder * base % denominator();
        }
        return moved < base;
      }

      @Override
      public int[] digits() {
        return digits;
      }
    };
  }
}
