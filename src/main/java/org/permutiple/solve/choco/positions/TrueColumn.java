package org.permutiple.solve.choco.positions;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;

/**
 * Holds when four variables are one of the possible columns: the carry out, the carry in, and the
 * two digits.
 *
 * <p>Strength: a value stays just if some column within the domains has it, as under Choco's own
 * table. No state: each domain is read as the bits of one word, which for so few values is faster
 * than following each change. Cost: one step for each column of a multiplicand digit that is left.
 */
final class TrueColumn extends Propagator<IntVar> {
  private static final int OUT = 0;
  private static final int IN = 1;
  private static final int Q = 2;
  private static final int P = 3;

  private final Table table;
  private final long[] domains = new long[4];

  /** Some columns, as bits. A carry's bit counts from the least carry. */
  static final class Table {
    /**
     * For each multiplicand digit, the bits of the carry out, the carry in and the product digit of
     * each of its columns in turn.
     */
    private final long[][] byDigit;

    private final int leastCarry;

    private Table(long[][] byDigit, int leastCarry) {
      this.byDigit = byDigit;
      this.leastCarry = leastCarry;
    }

    /** Whether the digits and the carries each fit a word. */
    static boolean fits(int base, int carries) {
      return base <= Long.SIZE && carries <= Long.SIZE;
    }

    /** The table of some columns, each in the order of the variables. */
    static Table of(List<int[]> columns, int base, int leastCarry) {
      long[][] byDigit = new long[base][];
      Arrays.setAll(
          byDigit,
          q ->
              columns.stream()
                  .filter(x -> x[Q] == q)
                  .flatMapToLong(
                      x ->
                          LongStream.of(
                              1L << (x[OUT] - leastCarry), 1L << (x[IN] - leastCarry), 1L << x[P]))
                  .toArray());
      return new Table(byDigit, leastCarry);
    }
  }

  TrueColumn(IntVar[] column, Table table) {
    super(column, PropagatorPriority.TERNARY, false);
    this.table = table;
  }

  private int least(int variable) {
    return variable <= IN ? table.leastCarry : 0;
  }

  private void read() {
    for (int i = 0; i < domains.length; i++) {
      long bits = 0;
      for (int value = vars[i].getLB(), last = vars[i].getUB();
          value <= last;
          value = vars[i].nextValue(value)) {
        bits |= 1L << (value - least(i));
      }
      domains[i] = bits;
    }
  }

  @Override
  public void propagate(int mask) throws ContradictionException {
    read();
    long outs = 0;
    long ins = 0;
    long digits = 0;
    long products = 0;
    for (long left = domains[Q]; left != 0; left &= left - 1) {
      long[] own = table.byDigit[Long.numberOfTrailingZeros(left)];
      for (int k = 0; k < own.length; k += 3) {
        if ((own[k] & domains[OUT]) != 0
            && (own[k + 1] & domains[IN]) != 0
            && (own[k + 2] & domains[P]) != 0) {
          outs |= own[k];
          ins |= own[k + 1];
          products |= own[k + 2];
          digits |= Long.lowestOneBit(left);
        }
      }
    }
    if (digits == 0) {
      fails();
    }
    keep(OUT, outs);
    keep(IN, ins);
    keep(Q, digits);
    keep(P, products);
  }

  private void keep(int variable, long kept) throws ContradictionException {
    if (Long.bitCount(kept) == 1) {
      vars[variable].instantiateTo(Long.numberOfTrailingZeros(kept) + least(variable), this);
      return;
    }
    for (long lost = domains[variable] & ~kept; lost != 0; lost &= lost - 1) {
      vars[variable].removeValue(Long.numberOfTrailingZeros(lost) + least(variable), this);
    }
  }

  @Override
  public ESat isEntailed() {
    if (!isCompletelyInstantiated()) {
      return ESat.UNDEFINED;
    }
    read();
    long[] own = table.byDigit[vars[Q].getValue()];
    return ESat.eval(
        IntStream.range(0, own.length / 3)
            .anyMatch(
                k ->
                    own[3 * k] == domains[OUT]
                        && own[3 * k + 1] == domains[IN]
                        && own[3 * k + 2] == domains[P]));
  }
}
