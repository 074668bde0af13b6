package org.permutiple.explain.blocks;

import java.math.BigInteger;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.permutiple.math.Equation;
import org.permutiple.math.Numeral;
import org.permutiple.math.Ratio;
import org.permutiple.model.columns.Side;
import org.permutiple.model.query.QueryCase;

/**
 * A rotation of any length, where a block F of k digits moves from one end to the other. Repeated
 * without end after the point, the number is d·F/D and the product a·F/D, for the multiplier a/d.
 * The denominator D is a·bᵏ − d if F moves to the front, and d·bᵏ − a if it moves to the end.
 *
 * @param thisCase the base, and the rule for leading zeros
 * @param power k, which is negative if F moves to the front
 * @param multiplier a/d
 */
record MovedBlock(QueryCase thisCase, int power, Ratio multiplier) {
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

  /** The least F: a fraction that does not start with 0 is more than 1/b. */
  long least() {
    return thisCase.query().leadingZeros()
        ? 1
        : denominator() / (Math.min(a(), d()) * thisCase.base()) + 1;
  }

  /** The greatest F: no fraction is more than 1. */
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

  /** The denominator of F/D in lowest terms. */
  long divisor(long moved) {
    return denominator()
        / BigInteger.valueOf(denominator()).gcd(BigInteger.valueOf(moved)).longValue();
  }

  /**
   * The least L for which that divides bᴸ − 1, or 0 if there is none. The others are its multiples.
   */
  int length(long moved) {
    long divisor = divisor(moved);
    long remainder = 1;
    for (int length = 1; length <= divisor; length++) {
      remainder = remainder * thisCase.base() % divisor;
      if (remainder == 1 % divisor) {
        return length;
      }
    }
    return 0;
  }

  /** The multiplication for one F at a length that suits it. Its constructor checks it. */
  Equation at(long moved, int length) {
    BigInteger nines = BigInteger.valueOf(thisCase.base()).pow(length).subtract(BigInteger.ONE);
    BigInteger unit =
        nines.multiply(BigInteger.valueOf(moved)).divide(BigInteger.valueOf(denominator()));
    Function<BigInteger, Numeral> times =
        factor -> Numeral.valueOf(unit.multiply(factor), thisCase.base()).padded(length);
    return new Equation(
        times.apply(multiplier.numerator()), multiplier, times.apply(multiplier.denominator()));
  }
}
