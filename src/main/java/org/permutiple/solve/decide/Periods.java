package org.permutiple.solve.decide;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.permutiple.math.Numeral;
import org.permutiple.math.Ratio;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.columns.Side;
import org.permutiple.model.query.QueryCase;
import org.permutiple.model.verify.Verifier;
import org.permutiple.support.limits.Limits;
import org.permutiple.support.limits.StopCheck;

/**
 * Examples that need no search: periods of fractions. If n is a power of b modulo m, then n·k/m has
 * the period of k/m, rotated. So 1/7 gives 142857 for all of 2 to 6. They are long, but exist where
 * the least example is out of reach. {@code find -n 2..9 --together --by product} needs it.
 */
public final class Periods {
  private static final int DENOMINATORS = 30_000;

  /** Under conditions, so many numerators of each denominator are tried. */
  private static final int NUMERATORS = 50;

  private static final int MOST_TRIES = 2_000;

  private Periods() {}

  /**
   * The subject of the first such example of a case that has at most so many digits, for one set of
   * its multipliers.
   */
  public static Optional<Numeral> example(QueryCase thisCase, List<Ratio> set, int longest) {
    Side side = thisCase.query().side();
    BigInteger subject = Columns.shared(set, side);
    List<BigInteger> multiples = new ArrayList<>(List.of(subject));
    for (Ratio n : set) {
      BigInteger unit = subject.divide(side.subject(n.numerator(), n.denominator()));
      multiples.add(unit.multiply(side.partner(n.numerator(), n.denominator())));
    }
    if (Collections.max(multiples).compareTo(BigInteger.valueOf(Limits.MULTIPLIER)) > 0) {
      return Optional.empty();
    }
    int base = thisCase.base();
    int least = Collections.min(multiples).intValue();
    int greatest = Collections.max(multiples).intValue();
    int tries = 0;
    for (int m = greatest + 1; m <= greatest + DENOMINATORS && tries < MOST_TRIES; m++) {
      StopCheck.poll();
      int length = period(base, m, multiples, longest);
      // The greatest multiple must stay below 1, and the least should not start with 0.
      int first = Math.max(1 + (m - 1) / (least * base), m / greatest - NUMERATORS);
      for (int k = first; length > 0 && k * greatest < m; k++, tries++) {
        BigInteger nines = BigInteger.valueOf(base).pow(length).subtract(BigInteger.ONE);
        BigInteger value =
            nines.multiply(subject).multiply(BigInteger.valueOf(k)).divide(BigInteger.valueOf(m));
        Numeral digits = Numeral.valueOf(value, base).padded(length);
        Optional<Verifier> verifier = thisCase.whole(length).map(Verifier::ofRows);
        if (verifier.isPresent() && verifier.get().accepts(digits.positions())) {
          return Optional.of(digits);
        }
      }
    }
    return Optional.empty();
  }

  /**
   * The length of the period modulo m, if powers of the base lead from the first multiple to every
   * other and back; else 0.
   */
  private static int period(int base, int m, List<BigInteger> multiples, int longest) {
    if (!BigInteger.valueOf(m).gcd(BigInteger.valueOf(base)).equals(BigInteger.ONE)) {
      return 0;
    }
    int first = multiples.get(0).intValue();
    BitSet met = new BitSet(m);
    int length = 0;
    for (long rest = first; !met.get((int) rest) && length <= longest; rest = rest * base % m) {
      met.set((int) rest);
      length++;
    }
    return length <= longest
            && multiples.stream().allMatch(multiple -> met.get(multiple.intValue()))
        ? length
        : 0;
  }
}
