package org.permutiple.solve.choco.positions;

import java.util.Arrays;
import java.util.stream.Stream;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;

/**
 * Holds when two numerals have the same digits; the second may be given as counts.
 *
 * <p>Strength: the digits fixed in one numeral and not yet in the other are <em>owed</em> by it.
 * Each must have enough open positions that can hold it, and takes them if it has just enough; and
 * if all open positions are needed for what is owed, they hold nothing else. No state. Cost: O(L·k)
 * a pass for k owed digits, beside reading the domains that it narrows.
 */
final class SameDigits extends Propagator<IntVar> {
  private final int length;
  private final int[] given;

  /** For each digit, how much more often it is fixed in the second numeral than in the first. */
  private final int[] surplus;

  private final IntVar[][] open;
  private final int[] sizes = new int[2];

  /** Two numerals of a base. */
  SameDigits(IntVar[] one, IntVar[] other, int base) {
    this(
        Stream.concat(Stream.of(one), Stream.of(other)).toArray(IntVar[]::new),
        new int[base],
        one.length);
  }

  /** One numeral, with how often it has each digit. */
  SameDigits(IntVar[] numeral, int[] counts) {
    this(numeral, counts, numeral.length);
  }

  private SameDigits(IntVar[] variables, int[] given, int length) {
    super(variables, PropagatorPriority.QUADRATIC, false);
    this.length = length;
    this.given = given;
    surplus = new int[given.length];
    open = new IntVar[2][length];
  }

  private void survey() {
    System.arraycopy(given, 0, surplus, 0, given.length);
    Arrays.fill(sizes, 0);
    for (int i = 0; i < vars.length; i++) {
      int numeral = i < length ? 0 : 1;
      if (vars[i].isInstantiated()) {
        surplus[vars[i].getValue()] += 2 * numeral - 1;
      } else {
        open[numeral][sizes[numeral]++] = vars[i];
      }
    }
  }

  @Override
  public void propagate(int mask) throws ContradictionException {
    do {
      survey();
    } while (narrow(0, 1) || narrow(1, -1));
  }

  /**
   * Makes one numeral pay what it owes; true if that fixed a digit, so that the survey is stale.
   */
  private boolean narrow(int numeral, int sign) throws ContradictionException {
    IntVar[] free = open[numeral];
    int owed = 0;
    for (int count : surplus) {
      owed += Math.max(0, sign * count);
    }
    if (owed > sizes[numeral]) {
      fails();
    }
    boolean fixed = false;
    for (int i = 0; owed == sizes[numeral] && i < owed; i++) {
      for (int digit = free[i].getLB(), last = free[i].getUB();
          digit <= last;
          digit = free[i].nextValue(digit)) {
        if (sign * surplus[digit] <= 0) {
          free[i].removeValue(digit, this);
        }
      }
      fixed |= free[i].isInstantiated();
    }
    for (int digit = 0; !fixed && digit < surplus.length; digit++) {
      int needed = sign * surplus[digit];
      int holders = 0;
      for (int i = 0; holders <= needed && needed > 0 && i < sizes[numeral]; i++) {
        holders += free[i].contains(digit) ? 1 : 0;
      }
      if (holders < needed) {
        fails();
      }
      for (int i = 0; holders == needed && needed > 0 && i < sizes[numeral]; i++) {
        fixed |= free[i].contains(digit) && free[i].instantiateTo(digit, this);
      }
    }
    return fixed;
  }

  @Override
  public ESat isEntailed() {
    survey();
    return sizes[0] + sizes[1] > 0
        ? ESat.UNDEFINED
        : ESat.eval(Arrays.stream(surplus).allMatch(count -> count == 0));
  }
}
