package org.permutiple.solve.choco.classes;

import java.util.Arrays;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;

/**
 * Holds when distinct digits, each with the carry it receives, make a class with a member: every
 * digit is the product digit of just one column, each carry is entered as often as it is left, and
 * all are joined to carry 0. There are fewer than 64 carries, so a set of them is one word; the
 * product digits are matched 64 at a time.
 *
 * <p>It counts the pandigitals of base 18 under n = 7 in 9 s, where {@link SparseMatching} takes 16
 * s.
 *
 * <p>Strength: a product digit that is taken is removed elsewhere, and one with a single supplier
 * is given to it; the bounds of each carry's two degrees are matched, as is the sum of the carries
 * passed on; connectivity is tested on the columns still possible. No state. Cost: O(L + n) words a
 * pass, beside reading the domains.
 */
final class Matching extends Propagator<IntVar> {
  private final int base;
  private final int length;
  private final long[] digitSets;

  /** For each digit: its product digit and its carry out, if it receives carry 0. */
  private final int[] shifts;

  private final int[] floors;

  /** For each digit: the carries in that make it pass on one more than its floor. */
  private final long[] overflows;

  /** How many digits must overflow, by the digit sum. */
  private final long overflowing;

  private final long[] domains;
  private final long[] before;
  private final int[] surelyIn;
  private final int[] maybeIn;
  private final int[] surelyOut;
  private final int[] maybeOut;
  private final long[] successors;

  /** {@code carries[i]} is the carry into digit {@code digits[i]}. */
  Matching(IntVar[] carries, int[] digits, int base, int multiplier) {
    super(carries, PropagatorPriority.LINEAR, false);
    this.base = base;
    length = digits.length;
    digitSets = new long[(base - 1) / Long.SIZE + 1];
    Arrays.stream(digits).forEach(digit -> digitSets[digit / Long.SIZE] |= 1L << digit);
    shifts = Arrays.stream(digits).map(digit -> multiplier * digit % base).toArray();
    floors = Arrays.stream(digits).map(digit -> multiplier * digit / base).toArray();
    overflows = Arrays.stream(shifts).mapToLong(shift -> shifted(-1L, base - shift)).toArray();
    overflowing =
        (multiplier - 1L) * Arrays.stream(digits).sum() / (base - 1) - Arrays.stream(floors).sum();
    domains = new long[length];
    before = new long[length];
    surelyIn = new int[multiplier + 1];
    maybeIn = new int[multiplier + 1];
    surelyOut = new int[multiplier + 1];
    maybeOut = new int[multiplier + 1];
    successors = new long[multiplier + 1];
  }

  @Override
  public void propagate(int mask) throws ContradictionException {
    if (!filter()) {
      fails();
    }
    for (int i = 0; i < length; i++) {
      if (domains[i] != before[i] && isSingle(domains[i])) {
        vars[i].instantiateTo(Long.numberOfTrailingZeros(domains[i]), this);
      } else {
        for (long gone = before[i] & ~domains[i]; gone != 0; gone &= gone - 1) {
          vars[i].removeValue(Long.numberOfTrailingZeros(gone), this);
        }
      }
    }
  }

  private boolean filter() {
    for (int i = 0; i < length; i++) {
      IntVar variable = vars[i];
      int top = variable.getUB();
      long domain = 1L << top;
      for (int carry = variable.getLB(); carry < top; carry = variable.nextValue(carry)) {
        domain |= 1L << carry;
      }
      before[i] = domain;
      domains[i] = domain;
    }
    for (int change = 1; change > 0; ) {
      do {
        change = 0;
        for (int word = 0; change >= 0 && word < digitSets.length; word++) {
          change |= matchProducts(word * Long.SIZE, digitSets[word]);
        }
      } while (change > 0);
      change = change < 0 ? change : matchDegrees();
      if (change < 0) {
        return false;
      }
    }
    return connected();
  }

  private static boolean isSingle(long set) {
    return (set & (set - 1)) == 0;
  }

  /** A set moved up by so many places, or down. */
  private static long shifted(long set, int by) {
    return by >= Long.SIZE || by <= -Long.SIZE ? 0 : by >= 0 ? set << by : set >>> -by;
  }

  /** The product digits that a set of carries gives digit i, from the first of a word on. */
  private long products(int i, long carries, int first) {
    return digitSets.length == 1
        ? ((carries << shifts[i]) | (carries >>> (base - shifts[i]))) & (-1L >>> -base)
        : shifted(carries & ~overflows[i], shifts[i] - first)
            | shifted(carries & overflows[i], shifts[i] - base - first);
  }

  /** The carries that give digit i a set of product digits of one word. */
  private long carries(int i, long products, int first) {
    return (shifted(products, first - shifts[i]) & ~overflows[i])
        | (shifted(products, first + base - shifts[i]) & overflows[i]);
  }

  /**
   * Matches the product digits of one word. Returns 1 if a domain shrank, 0 if none did, and −1 on
   * failure.
   */
  private int matchProducts(int first, long digitSet) {
    long taken = 0;
    long once = 0;
    long twice = 0;
    for (int i = 0; i < length; i++) {
      long products = products(i, domains[i], first);
      twice |= once & products;
      once |= products;
      if (isSingle(domains[i])) {
        if (domains[i] == 0 || (taken & products) != 0) {
          return -1;
        }
        taken |= products;
      }
    }
    if ((digitSet & ~once) != 0 || (taken & ~digitSet) != 0) {
      return -1;
    }
    int change = 0;
    for (int i = 0; i < length; i++) {
      if (!isSingle(domains[i])) {
        long products = products(i, domains[i], first);
        long own = products & digitSet & ~twice;
        long gone = products & (taken | ~digitSet);
        if (!isSingle(own)) {
          return -1;
        }
        if ((own | gone) != 0) {
          domains[i] &= own != 0 ? carries(i, own, first) : ~carries(i, gone, first);
          change = 1;
        }
      }
    }
    return change;
  }

  /** Returns as {@link #matchProducts} does. */
  private int matchDegrees() {
    for (int carry = 0; carry < surelyIn.length; carry++) {
      surelyIn[carry] = 0;
      maybeIn[carry] = 0;
      surelyOut[carry] = 0;
      maybeOut[carry] = 0;
    }
    int surelyOver = 0;
    int maybeOver = 0;
    for (int i = 0; i < length; i++) {
      long domain = domains[i];
      int low = (domain & ~overflows[i]) != 0 ? 1 : 0;
      int high = (domain & overflows[i]) != 0 ? 1 : 0;
      maybeOut[floors[i]] += low;
      maybeOut[floors[i] + 1] += high;
      surelyOut[floors[i] + high] += low ^ high;
      maybeOver += high;
      surelyOver += 1 - low;
      surelyIn[Long.numberOfTrailingZeros(domain)] += isSingle(domain) ? 1 : 0;
      for (; domain != 0; domain &= domain - 1) {
        maybeIn[Long.numberOfTrailingZeros(domain)]++;
      }
    }
    long full = 0;
    long starved = 0;
    for (int carry = 0; carry < surelyIn.length; carry++) {
      if (surelyIn[carry] > maybeOut[carry] || surelyOut[carry] > maybeIn[carry]) {
        return -1;
      }
      full |= surelyIn[carry] == maybeOut[carry] ? 1L << carry : 0;
      starved |= surelyOut[carry] == maybeIn[carry] ? 1L << carry : 0;
    }
    if (surelyOver > overflowing || maybeOver < overflowing) {
      return -1;
    }
    return narrow(full, starved, surelyOver == overflowing, maybeOver == overflowing);
  }

  /**
   * No more digits may receive a full carry, and all that can must pass it on. For a starved carry
   * it is the other way round.
   */
  private int narrow(long full, long starved, boolean noMoreOver, boolean allOver) {
    int change = 0;
    for (int i = 0; i < length; i++) {
      long domain = domains[i];
      if (!isSingle(domain)) {
        long kept = (domain & starved) != 0 ? domain & starved & ~full : domain & ~full;
        if ((domain & overflows[i]) != 0 && (domain & ~overflows[i]) != 0) {
          long low = 1L << floors[i];
          kept &=
              noMoreOver || (full & low) != 0 || (starved & (low << 1)) != 0 ? ~overflows[i] : -1L;
          kept &= allOver || (starved & low) != 0 || (full & (low << 1)) != 0 ? overflows[i] : -1L;
        }
        if (kept == 0 || !isSingle(domain & starved)) {
          return -1;
        }
        change |= kept == domain ? 0 : 1;
        domains[i] = kept;
      }
    }
    return change;
  }

  private boolean connected() {
    Arrays.fill(successors, 0);
    long needed = 0;
    for (int i = 0; i < length; i++) {
      successors[floors[i]] |= domains[i] & ~overflows[i];
      successors[floors[i] + 1] |= domains[i] & overflows[i];
      needed |= isSingle(domains[i]) ? domains[i] : 0;
    }
    long reached = 1;
    for (long done = 0; done != reached; ) {
      long carry = Long.lowestOneBit(reached & ~done);
      done |= carry;
      reached |= successors[Long.numberOfTrailingZeros(carry)];
    }
    return (needed & ~reached) == 0;
  }

  @Override
  public ESat isEntailed() {
    return isCompletelyInstantiated() ? ESat.eval(filter()) : ESat.UNDEFINED;
  }
}
