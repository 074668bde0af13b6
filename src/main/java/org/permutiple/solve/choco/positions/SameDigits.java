package org.permutiple.solve.choco.positions;

import java.util.stream.IntStream;

/**
 * Holds when two numerals have the same digits; the second may be given as counts.
 *
 * <p>Strength: the digits fixed in one numeral and not yet in the other are <em>owed</em> by it.
 * After 87… = 4 × 21…, the product owes a 2 and a 1. Each must have enough open positions that can
 * hold it, and takes them if it has just enough; and if all open positions are needed for what is
 * owed, they hold nothing else. No state. Cost: O(L + b) a pass, and O(L) for each digit that is
 * owed twice or more.
 */
final class SameDigits implements BitDomains.Filter {
  private final int[] one;
  private final int[] other;
  private final int[] given;

  /** For each digit, how much more often it is fixed in the other numeral than in the one. */
  private final int[] surplus;

  /** Whether the present pass has fixed a digit, so that the surplus is stale. */
  private boolean stale;

  /** Two numerals as their words. The other also has each digit as often as it is given. */
  SameDigits(int[] one, int[] other, int[] given) {
    this.one = one;
    this.other = other;
    this.given = given;
    surplus = new int[given.length];
  }

  @Override
  public int[] scope() {
    return IntStream.concat(IntStream.of(one), IntStream.of(other)).toArray();
  }

  private static boolean isFixed(long values) {
    return (values & (values - 1)) == 0;
  }

  @Override
  public boolean narrow(BitDomains domains) {
    do {
      stale = false;
      System.arraycopy(given, 0, surplus, 0, given.length);
      int openInOne = tally(domains, one, -1);
      int openInOther = tally(domains, other, 1);
      if (!pays(domains, one, openInOne, 1) || (!stale && !pays(domains, other, openInOther, -1))) {
        return false;
      }
    } while (stale);
    return true;
  }

  /** Adds the fixed digits of a numeral to the surplus, and returns how many positions are open. */
  private int tally(BitDomains domains, int[] numeral, int sign) {
    int open = 0;
    for (int word : numeral) {
      if (isFixed(domains.get(word))) {
        surplus[Long.numberOfTrailingZeros(domains.get(word))] += sign;
      } else {
        open++;
      }
    }
    return open;
  }

  /** Makes one numeral pay what it owes; false if it cannot. */
  private boolean pays(BitDomains domains, int[] numeral, int open, int sign) {
    int owed = 0;
    long owedDigits = 0;
    for (int digit = 0; digit < surplus.length; digit++) {
      int times = Math.max(0, sign * surplus[digit]);
      owed += times;
      owedDigits |= (long) Math.min(times, 1) << digit;
    }
    if (owed == 0 || owed > open) {
      return owed == 0;
    }
    long heldOnce = 0;
    long heldTwice = 0;
    for (int word : numeral) {
      long values = domains.get(word);
      if (!isFixed(values)) {
        if (owed == open && !restricts(domains, word, owedDigits)) {
          return false;
        }
        heldTwice |= heldOnce & values;
        heldOnce |= values;
      }
    }
    for (long left = owedDigits; left != 0 && !stale; left &= left - 1) {
      long digit = Long.lowestOneBit(left);
      int needed = sign * surplus[Long.numberOfTrailingZeros(digit)];
      boolean hasRoom = needed == 1 && (heldTwice & digit) != 0;
      if (!hasRoom && !places(domains, numeral, digit, needed)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Puts a digit into the open positions that can hold it, if they are just enough; false if they
   * are too few.
   */
  private boolean places(BitDomains domains, int[] numeral, long digit, int needed) {
    int holders = 0;
    for (int word : numeral) {
      holders += canTake(domains.get(word), digit) ? 1 : 0;
    }
    for (int i = 0; holders == needed && i < numeral.length; i++) {
      if (canTake(domains.get(numeral[i]), digit)) {
        restricts(domains, numeral[i], digit);
      }
    }
    return holders >= needed;
  }

  private static boolean canTake(long values, long digit) {
    return !isFixed(values) && (values & digit) != 0;
  }

  /** Keeps an open position to some digits; false if none is left. */
  private boolean restricts(BitDomains domains, int word, long digits) {
    domains.keep(word, digits);
    stale |= isFixed(domains.get(word));
    return domains.get(word) != 0;
  }
}
