package org.permutiple.solve.choco.classes;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;
import org.permutiple.math.Numeral;

/**
 * Holds when the carries, one into each of some distinct digits, make the columns of a class: the
 * product has the same digits, each carry is passed on as often as it is received, and all are
 * joined to carry 0.
 *
 * <p>Strength: it tallies, for each product digit and each carry, the digits that surely have it
 * and those that may. A value that would overfill a tally is removed, and one that a tally needs is
 * fixed. No state. Cost: each pass reads every column that is still possible twice.
 */
final class Matching extends Propagator<IntVar> {
  private final int base;
  private final int multiplier;
  private final int[] digits;
  private final int[] given;

  /** Theorem 1 summed: what the carries passed on add up to. */
  private final long carrySum;

  /**
   * What the digits that are sure to, and all that may, do: give a product digit, receive a carry,
   * pass one on.
   */
  private final Tally products;

  private final Tally ins;
  private final Tally outs;

  private long leastSum;
  private long greatestSum;

  /** For each value, how many digits surely have it, and how many may. */
  private static final class Tally {
    final int[] surely;
    final int[] maybe;

    Tally(int values) {
      surely = new int[values];
      maybe = new int[values];
    }

    void add(int value, boolean sure) {
      maybe[value]++;
      surely[value] += sure ? 1 : 0;
    }

    void clear() {
      Arrays.fill(surely, 0);
      Arrays.fill(maybe, 0);
    }
  }

  /** {@code carries[i]} is the carry into digit {@code digits[i]}. */
  Matching(IntVar[] carries, int[] digits, int base, int multiplier) {
    super(carries, PropagatorPriority.QUADRATIC, false);
    this.base = base;
    this.multiplier = multiplier;
    this.digits = digits;
    given = Numeral.fromPositions(base, digits).histogram();
    carrySum = (multiplier - 1L) * Arrays.stream(digits).sum() / (base - 1);
    products = new Tally(base);
    ins = new Tally(multiplier);
    outs = new Tally(multiplier);
  }

  private int out(int i, int carry) {
    return (multiplier * digits[i] + carry) / base;
  }

  /** Takes the tallies, and says whether they can still be met. */
  private boolean survey() {
    Stream.of(products, ins, outs).forEach(Tally::clear);
    leastSum = 0;
    greatestSum = 0;
    for (int i = 0; i < digits.length; i++) {
      int low = out(i, vars[i].getLB());
      int high = out(i, vars[i].getUB());
      leastSum += low;
      greatestSum += high;
      for (int out = low; out <= high; out++) {
        outs.add(out, low == high);
      }
      for (int c = vars[i].getLB(), last = vars[i].getUB(); c <= last; c = vars[i].nextValue(c)) {
        ins.add(c, vars[i].isInstantiated());
        products.add((multiplier * digits[i] + c) % base, vars[i].isInstantiated());
      }
    }
    return leastSum <= carrySum
        && carrySum <= greatestSum
        && IntStream.range(0, base)
            .allMatch(p -> products.surely[p] <= given[p] && given[p] <= products.maybe[p])
        && IntStream.range(0, multiplier)
            .allMatch(c -> ins.surely[c] <= outs.maybe[c] && outs.surely[c] <= ins.maybe[c]);
  }

  @Override
  public void propagate(int mask) throws ContradictionException {
    for (boolean changed = true; changed; ) {
      if (!survey()) {
        fails();
      }
      changed = false;
      for (int i = 0; i < digits.length; i++) {
        changed |= !vars[i].isInstantiated() && narrow(i);
      }
    }
    if (!isConnected()) {
      fails();
    }
  }

  private boolean narrow(int i) throws ContradictionException {
    int low = out(i, vars[i].getLB());
    int high = out(i, vars[i].getUB());
    boolean changed = false;
    for (int c = vars[i].getLB(), last = vars[i].getUB(); c <= last; c = vars[i].nextValue(c)) {
      int p = (multiplier * digits[i] + c) % base;
      int out = out(i, c);
      int other = low + high - out;
      if (products.surely[p] == given[p]
          || ins.surely[c] == outs.maybe[c]
          || (low < high
              && (outs.surely[out] == ins.maybe[out]
                  || ins.surely[other] == outs.maybe[other]
                  || carrySum == (out == high ? leastSum : greatestSum)))) {
        changed |= vars[i].removeValue(c, this);
      } else if (products.maybe[p] == 1 || outs.surely[c] == ins.maybe[c]) {
        changed |= vars[i].instantiateTo(c, this);
      }
    }
    return changed;
  }

  /**
   * Whether every carry that is surely received is joined to carry 0 by columns that are still
   * possible.
   */
  private boolean isConnected() {
    boolean[] reached = new boolean[multiplier];
    reached[0] = true;
    for (boolean grew = true; grew; ) {
      grew = false;
      for (int i = 0; i < digits.length; i++) {
        for (int c = vars[i].getLB(), last = vars[i].getUB(); c <= last; c = vars[i].nextValue(c)) {
          if (!reached[c] && reached[out(i, c)]) {
            reached[c] = true;
            grew = true;
          }
        }
      }
    }
    return Stream.of(vars).allMatch(carry -> !carry.isInstantiated() || reached[carry.getValue()]);
  }

  @Override
  public ESat isEntailed() {
    return isCompletelyInstantiated() ? ESat.eval(survey() && isConnected()) : ESat.UNDEFINED;
  }
}
