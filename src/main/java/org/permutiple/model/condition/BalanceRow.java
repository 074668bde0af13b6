package org.permutiple.model.condition;

import java.math.BigInteger;
import java.util.Locale;

/**
 * A condition that only adds something up over the columns: each column has a <em>share</em>, and
 * the sum of the shares is compared with a total. For {@code count(q,1) != count(q,5)}, a column's
 * share is 1 if q is 1 and −1 if q is 5, and the sum must not be 0. It needs no automaton.
 *
 * @param words the condition, for a reader
 * @param share each column's
 * @param relation how the sum compares
 * @param total with what
 * @param modulus if above 0, only the remainders by this are compared
 */
public record BalanceRow(String words, Share share, Relation relation, long total, long modulus) {
  /** The share of a column. */
  @FunctionalInterface
  public interface Share {
    /** That of the column with product digit p, multiplicand digit q and carry in c. */
    long of(int p, int q, int c);
  }

  /** How the sum compares with the total. */
  public enum Relation {
    EQUAL,
    UNEQUAL,
    AT_MOST,
    AT_LEAST;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /** The number of columns is a length. */
  public static BalanceRow ofLength(int length) {
    return new BalanceRow(
        "the number has " + length + " digits", (p, q, c) -> 1, Relation.EQUAL, length, 0);
  }

  /** This sum, under another comparison. */
  public BalanceRow compared(Relation other, long otherTotal) {
    return new BalanceRow(words, share, other, otherTotal, modulus);
  }

  /** Whether it is an equation or an inequality, which a linear program can take. */
  public boolean isLinear() {
    return modulus == 0 && relation != Relation.UNEQUAL;
  }

  /** Whether it fails for every sum that is a multiple of some number, which may be 0. */
  public boolean failsForMultiplesOf(long step) {
    long common = BigInteger.valueOf(step).gcd(BigInteger.valueOf(modulus)).longValue();
    boolean isMet = common == 0 ? total == 0 : total % common == 0;
    return switch (relation) {
      case EQUAL -> !isMet;
      case UNEQUAL -> isMet && common == modulus;
      case AT_MOST -> step == 0 && total < 0;
      case AT_LEAST -> step == 0 && total > 0;
    };
  }
}
