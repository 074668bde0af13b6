package org.permutiple.theory.sigma;

import java.math.BigInteger;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.permutiple.columns.Cursor;
import org.permutiple.condition.Frame;
import org.permutiple.math.Numeral;
import org.permutiple.math.Permutation;
import org.permutiple.math.Ratio;

/**
 * The permutiples of one length whose σ is ψᵏ. Rotating by k places multiplies by bᵏ modulo M = bᴸ
 * − 1. So with multiplicand d·K and product a·K, they are the K for which M divides (d·bᵏ − a)·K:
 * the multiples of one step, as far as both numerals have L digits.
 */
public final class Rotations {
  private final Frame frame;
  private final BigInteger step;
  private final BigInteger first;
  private final BigInteger last;

  /** The rotations by a power of ψ. */
  public Rotations(Frame frame, Ratio n, long power) {
    this.frame = frame;
    BigInteger base = BigInteger.valueOf(frame.base());
    BigInteger lowest = base.pow(frame.length() - 1);
    BigInteger modulus = lowest.multiply(base).subtract(BigInteger.ONE);
    int k = Math.floorMod(power, frame.length());
    BigInteger unit =
        modulus.divide(
            modulus.gcd(
                denominator(frame.base(), n, 2 * k > frame.length() ? k - frame.length() : k)));
    BigInteger leading =
        unit.multiply(frame.leadingZeros() ? n.numerator() : n.numerator().min(n.denominator()));
    step = unit.multiply(frame.side().subject(n.numerator(), n.denominator()));
    first =
        frame.subjectMayStartWithZero()
            ? BigInteger.ZERO
            : lowest.subtract(BigInteger.ONE).divide(leading).add(BigInteger.ONE);
    last = modulus.divide(unit.multiply(n.numerator().max(n.denominator())));
  }

  /** D, such that at every length K/M is a fraction t/D. */
  public static BigInteger denominator(int base, Ratio n, int power) {
    BigInteger shift = BigInteger.valueOf(base).pow(Math.abs(power));
    return (power < 0
            ? n.numerator().multiply(shift).subtract(n.denominator())
            : n.denominator().multiply(shift).subtract(n.numerator()))
        .abs();
  }

  /** The k with σ = ψᵏ, if there is one. */
  public static OptionalInt powerOf(Permutation sigma) {
    return sigma.equals(Permutation.rotation(sigma.size(), sigma.apply(0)))
        ? OptionalInt.of(sigma.apply(0))
        : OptionalInt.empty();
  }

  /** How many there are. */
  public BigInteger count() {
    return last.subtract(first).add(BigInteger.ONE).max(BigInteger.ZERO);
  }

  /** Their subjects, ascending. */
  public Cursor members() {
    return Cursor.of(
        Stream.iterate(first, t -> t.compareTo(last) <= 0, t -> t.add(BigInteger.ONE))
            .map(
                t ->
                    Numeral.valueOf(t.multiply(step), frame.base())
                        .padded(frame.length())
                        .positions())
            .iterator());
  }
}
