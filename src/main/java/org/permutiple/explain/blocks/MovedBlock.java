package org.permutiple.explain.blocks;

import java.math.BigInteger;
import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.permutiple.math.Equation;
import org.permutiple.math.Numeral;
import org.permutiple.math.Ratio;
import org.permutiple.model.columns.Side;
import org.permutiple.model.query.QueryCase;

/**
 * A rotation of any length, where a block F of k digits moves from one end to the other. With the
 * multiplier a/d, the number is d·F·(bᴸ − 1)/D and the product is a·F·(bᴸ − 1)/D. The denominator D
 * is a·bᵏ − d if F moves to the front, and d·bᵏ − a if it moves to the end.
 *
 * @param thisCase the base, and the rule for leading zeros
 * @param power k, which is negative if F moves to the front
 * @param multiplier a/d
 */
record MovedBlock(QueryCase thisCase, int power, Ratio multiplier) {
  /** No longer numeral is written out. */
  static final int LONGEST = 1_000;

  /** bᵏ. */
  long shift() {
    return BigInteger.valueOf(thisCase.base()).pow(Math.abs(power)).longValueExact();
  }

  long a() {
    return multiplier.numerator().longValueExact();
  }

  long d() {
    return multiplier.denominator().longValueExact();
  }

  /** D. */
  long denominator() {
    return power < 0 ? a() * shift() - d() : d() * shift() - a();
  }

  /** The least F: a numeral that does not start with 0 is more than (bᴸ − 1)/b. */
  long least() {
    return thisCase.query().leadingZeros()
        ? 1
        : Math.abs(denominator()) / (Math.min(a(), d()) * thisCase.base()) + 1;
  }

  /** The greatest F: no numeral is more than bᴸ − 1. */
  long most() {
    return Math.min(denominator() / Math.max(a(), d()), shift() - 1);
  }

  /** The value of F, where the question fixes the digits that move. */
  OptionalLong given() {
    boolean atStart = (power < 0) == (thisCase.query().side() == Side.PRODUCT);
    List<Integer> fixed = thisCase.query().conditions().fixedDigits(atStart);
    int spare = fixed.size() - Math.abs(power);
    if (spare < 0) {
      return OptionalLong.empty();
    }
    List<Integer> moved =
        atStart ? fixed.subList(0, Math.abs(power)) : fixed.subList(spare, fixed.size());
    return OptionalLong.of(Numeral.of(thisCase.base(), moved).value().longValue());
  }

  /** The values of F that the bounds and the question leave. */
  List<Long> values() {
    OptionalLong given = given();
    return LongStream.rangeClosed(least(), most())
        .filter(moved -> given.orElse(moved) == moved)
        .boxed()
        .toList();
  }

  /** What must divide bᴸ − 1, for both numerals to be whole. */
  long divisor(long moved) {
    return denominator()
        / BigInteger.valueOf(denominator()).gcd(BigInteger.valueOf(moved)).longValue();
  }

  /** Whether some length makes them whole. */
  boolean hasLength(long moved) {
    return BigInteger.valueOf(divisor(moved))
        .gcd(BigInteger.valueOf(thisCase.base()))
        .equals(BigInteger.ONE);
  }

  /**
   * The least such length, unless there is none up to {@link #LONGEST}. The others are its
   * multiples.
   */
  OptionalInt length(long moved) {
    long remainder = 1;
    for (int length = 1; length <= LONGEST; length++) {
      remainder = remainder * thisCase.base() % divisor(moved);
      if (remainder == 1 % divisor(moved)) {
        return OptionalInt.of(length);
      }
    }
    return OptionalInt.empty();
  }

  /** The multiplication for one F at a length that suits it. Its constructor checks it. */
  Equation at(long moved, int length) {
    BigInteger unit =
        BigInteger.valueOf(thisCase.base())
            .pow(length)
            .subtract(BigInteger.ONE)
            .multiply(BigInteger.valueOf(moved))
            .divide(BigInteger.valueOf(denominator()));
    Function<BigInteger, Numeral> times =
        factor -> Numeral.valueOf(unit.multiply(factor), thisCase.base()).padded(length);
    return new Equation(
        times.apply(multiplier.numerator()), multiplier, times.apply(multiplier.denominator()));
  }
}
