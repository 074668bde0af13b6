package org.permutiple.explain.blocks;

import java.math.BigInteger;
import java.util.OptionalInt;

/** Checks the table of a rotation by long division, which the formula that made it does not use. */
final class RotationChecker {
  private RotationChecker() {}

  private static void require(boolean holds, long moved) {
    if (!holds) {
      throw new IllegalStateException("the argument by blocks fails its check at F = " + moved);
    }
  }

  /**
   * Repeated without end after the point, the number is d·F/D and the product a·F/D. Both must be
   * at most 1 and start as numerals may, and the division must come back to its start at the length
   * claimed.
   */
  static void check(MovedBlock block) {
    long whole = block.denominator();
    int base = block.thisCase().base();
    for (long moved = 1; moved < block.shift(); moved++) {
      long x = block.d() * moved;
      long y = block.a() * moved;
      long shifted = block.power() < 0 ? y * block.shift() - x : x * block.shift() - y;
      require(shifted == moved * whole, moved);
      boolean fits =
          Math.max(x, y) <= whole
              && (block.thisCase().query().leadingZeros() || Math.min(x, y) * base > whole);
      require(fits == (block.least() <= moved && moved <= block.most()), moved);
      require(!fits || period(moved, whole, base).equals(block.length(moved)), moved);
      require(!fits || block.hasLength(moved) == repeatsFromItsStart(moved, whole, base), moved);
    }
  }

  private static OptionalInt period(long top, long bottom, int base) {
    long remainder = top % bottom;
    for (int digits = 1; digits <= MovedBlock.LONGEST; digits++) {
      remainder = remainder * base % bottom;
      if (remainder == top % bottom) {
        return OptionalInt.of(digits);
      }
    }
    return OptionalInt.empty();
  }

  /** Only the factors of the base can delay the repeating, and they are gone after 64 digits. */
  private static boolean repeatsFromItsStart(long top, long bottom, int base) {
    BigInteger divisor = BigInteger.valueOf(bottom);
    BigInteger late = BigInteger.valueOf(base).pow(Long.SIZE).multiply(BigInteger.valueOf(top));
    return late.gcd(divisor).equals(BigInteger.valueOf(top).gcd(divisor));
  }
}
