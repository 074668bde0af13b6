package org.permutiple.model.theory.sigma;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.permutiple.math.Numeral;
import org.permutiple.math.Permutation;
import org.permutiple.math.Ratio;
import org.permutiple.model.columns.Cursor;
import org.permutiple.model.columns.Direction;
import org.permutiple.model.condition.Frame;
import org.permutiple.model.sigma.RotationBlocks;
import org.permutiple.support.limits.StopCheck;

/**
 * The permutiples of one length whose σ is ψᵏ. Rotating by k places multiplies by bᵏ modulo M = bᴸ
 * − 1. So with multiplicand d·K and product a·K, they are the K for which M divides (d·bᵏ − a)·K:
 * the multiples of one step, as far as both numerals have L digits.
 */
public final class Rotations {
  private final Frame frame;
  private final Ratio n;

  /** The fractions K/M are t/order, for each t from the first to the last. */
  private final BigInteger order;

  private final BigInteger first;
  private final BigInteger last;

  /** The rotations by a power of ψ. */
  public Rotations(Frame frame, Ratio n, long power) {
    this(frame, n, order(frame, n, power));
  }

  /** Both numerals, as fractions, are at most 1; and above 1/b, if they may not start with 0. */
  Rotations(Frame frame, Ratio n, BigInteger order) {
    this.frame = frame;
    this.n = n;
    this.order = order;
    BigInteger leading = frame.leadingZeros() ? n.numerator() : n.numerator().min(n.denominator());
    first =
        frame.subjectMayStartWithZero()
            ? BigInteger.ZERO
            : order.divide(leading.multiply(BigInteger.valueOf(frame.base()))).add(BigInteger.ONE);
    last = order.divide(n.numerator().max(n.denominator()));
  }

  private static BigInteger modulus(Frame frame) {
    return BigInteger.valueOf(frame.base()).pow(frame.length()).subtract(BigInteger.ONE);
  }

  /** The greatest common divisor of M and d·bᵏ − a, with no number as long as M if k is small. */
  private static BigInteger order(Frame frame, Ratio n, long power) {
    int k = Math.floorMod(power, frame.length());
    BigInteger whole =
        RotationBlocks.denominator(
            frame.base(), n, 2 * k > frame.length() ? k - frame.length() : k);
    if (whole.signum() == 0) {
      return modulus(frame);
    }
    BigInteger shift =
        BigInteger.valueOf(frame.base()).modPow(BigInteger.valueOf(frame.length()), whole);
    return whole.gcd(shift.subtract(BigInteger.ONE));
  }

  /** The k with σ = ψᵏ, if there is one. */
  public static OptionalInt powerOf(Permutation sigma) {
    return sigma.equals(Permutation.rotation(sigma.size(), sigma.apply(0)))
        ? OptionalInt.of(sigma.apply(0))
        : OptionalInt.empty();
  }

  /**
   * How many are rotations by any of these powers, by inclusion and exclusion: those that two
   * powers share have the greatest common divisor of their denominators.
   */
  public static BigInteger count(Frame frame, Ratio n, int[] powers) {
    Map<BigInteger, BigInteger> weights = new HashMap<>();
    for (int power : powers) {
      StopCheck.poll();
      BigInteger order = order(frame, n, power);
      Map.copyOf(weights)
          .forEach(
              (other, weight) -> weights.merge(order.gcd(other), weight.negate(), BigInteger::add));
      weights.merge(order, BigInteger.ONE, BigInteger::add);
      weights.values().removeIf(weight -> weight.signum() == 0);
    }
    return weights.entrySet().stream()
        .map(term -> new Rotations(frame, n, term.getKey()).count().multiply(term.getValue()))
        .reduce(BigInteger.ZERO, BigInteger::add);
  }

  /**
   * Whether some may have these digits. Where the denominator divides bᴾ − 1, each is a block of P
   * digits repeated, and L/P divides the count of every digit.
   */
  public boolean mayHave(Numeral digits) {
    int length = frame.length();
    int period = RotationBlocks.period(frame.base(), order, length);
    return Arrays.stream(digits.histogram()).allMatch(count -> count % (length / period) == 0);
  }

  /** Whether there is one above 0. */
  boolean goPastZero() {
    return last.signum() > 0 && last.compareTo(first) >= 0;
  }

  /** How many there are. */
  public BigInteger count() {
    return last.subtract(first).add(BigInteger.ONE).max(BigInteger.ZERO);
  }

  /** Their subjects, in some order. */
  public Cursor members(Direction direction) {
    BigInteger count = count();
    BigInteger step =
        modulus(frame).divide(order).multiply(frame.side().subject(n.numerator(), n.denominator()));
    return Cursor.of(
        Stream.iterate(BigInteger.ZERO, i -> i.compareTo(count) < 0, i -> i.add(BigInteger.ONE))
            .map(i -> direction == Direction.ASCENDING ? first.add(i) : last.subtract(i))
            .map(
                t ->
                    Numeral.valueOf(t.multiply(step), frame.base())
                        .padded(frame.length())
                        .positions())
            .iterator());
  }
}
