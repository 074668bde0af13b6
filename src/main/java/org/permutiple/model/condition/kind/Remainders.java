package org.permutiple.model.condition.kind;

import java.math.BigInteger;
import java.util.stream.LongStream;
import org.permutiple.model.condition.Alphabet;
import org.permutiple.model.graph.Automaton;

/**
 * Divides the subject by M, by Horner's rule. Its state is the remainder of the digits so far: for
 * M = 7, the digits 1, 2 give 1 and then 12 mod 7 = 5.
 */
final class Remainders implements Automaton {
  private final long divisor;
  private final Alphabet alphabet;

  /**
   * The powers of the base below M. With more digits to come than these, any remainder can be made
   * up.
   */
  private final long[] powers;

  /**
   * With k digits to come, a remainder matters only modulo M / gcd(M, bᵏ). The last of these holds
   * from there on.
   */
  private final long[] moduli;

  Remainders(long divisor, Alphabet alphabet) {
    this.divisor = divisor;
    this.alphabet = alphabet;
    BigInteger base = BigInteger.valueOf(alphabet.base());
    powers =
        LongStream.iterate(1, power -> power < divisor, power -> power * alphabet.base()).toArray();
    moduli =
        LongStream.iterate(divisor, m -> m / BigInteger.valueOf(m).gcd(base).longValue())
            .limit(Long.SIZE)
            .distinct()
            .toArray();
  }

  @Override
  public long next(long remainder, int p, int q, int c) {
    return (remainder * alphabet.base() + alphabet.subject(p, q)) % divisor;
  }

  @Override
  public String describe(long remainder) {
    return "remainder " + remainder + " mod " + divisor;
  }

  @Override
  public boolean accepts(long remainder) {
    return remainder == 0;
  }

  @Override
  public long within(long remainder, int left) {
    if (left < powers.length) {
      long worth = times(remainder, powers[left]);
      if (worth != 0 && divisor - worth >= powers[left]) {
        return DEAD;
      }
    }
    return moduli.length == 1 ? remainder : remainder % moduli[Math.min(left, moduli.length - 1)];
  }

  /**
   * A product modulo M, which may pass 64 bits. Taking off any multiple of M is exact, and this one
   * leaves little.
   */
  private long times(long one, long other) {
    long multiples = (long) ((double) one * (double) other / (double) divisor);
    long rest = one * other - multiples * divisor;
    return rest >= 0 && rest < divisor ? rest : Math.floorMod(rest, divisor);
  }
}
