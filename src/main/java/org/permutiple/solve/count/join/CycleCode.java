package org.permutiple.solve.count.join;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.permutiple.math.ColumnCycles;

/**
 * The cycle type of columns that are pushed and popped as on a stack. Its <em>code</em> is the
 * product of the k-th prime for each cycle of length k, so 3+1+1 is 5·2·2. That is at most 2ᴸ.
 *
 * <p>Distinct digits form paths, from each multiplicand digit to its product digit, and a column
 * joins two paths or closes one, in O(1). Repeated digits are cut afresh, in O(L).
 */
final class CycleCode {
  private static final int[] PRIMES =
      IntStream.iterate(2, k -> k + 1)
          .filter(k -> IntStream.range(2, k).allMatch(divisor -> k % divisor != 0))
          .limit(Long.SIZE)
          .toArray();

  private final int base;
  private final int[] digits;
  private final int[] products;
  private final boolean distinct;

  /** For the last digit of a path, its first; for the first, its last and its number of digits. */
  private final int[] firsts;

  private final int[] lasts;
  private final int[] lengths;

  /** The code of the cycles that the columns before each place close. */
  private final long[] codes;

  private final ColumnCycles cycles;
  private final int[] p;
  private final int[] q;

  /** For these multiplicand digits, equal ones together. */
  CycleCode(int base, int[] digits, boolean distinct) {
    this.base = base;
    this.digits = digits;
    this.distinct = distinct;
    products = new int[digits.length];
    firsts = IntStream.range(0, base).toArray();
    lasts = firsts.clone();
    lengths = IntStream.range(0, base).map(digit -> 1).toArray();
    codes = new long[digits.length + 1];
    codes[0] = 1;
    cycles = new ColumnCycles(base, digits.length);
    p = new int[digits.length];
    q = new int[digits.length];
  }

  void push(int place, int product) {
    products[place] = product;
    int first = firsts[digits[place]];
    codes[place + 1] = codes[place];
    if (distinct && first == product) {
      codes[place + 1] *= PRIMES[lengths[first] - 1];
    } else if (distinct) {
      firsts[lasts[product]] = first;
      lasts[first] = lasts[product];
      lengths[first] += lengths[product];
    }
  }

  void pop(int place) {
    int first = firsts[digits[place]];
    int product = products[place];
    if (distinct && first != product) {
      firsts[lasts[product]] = product;
      lasts[first] = digits[place];
      lengths[first] -= lengths[product];
    }
  }

  /** The code of all the columns, or of their reflections, which the rule may cut otherwise. */
  long code(boolean reflected) {
    if (distinct) {
      return codes[digits.length];
    }
    for (int i = 0; i < digits.length; i++) {
      p[i] = reflected ? base - 1 - products[i] : products[i];
      q[i] = reflected ? base - 1 - digits[i] : digits[i];
    }
    long code = 1;
    for (int cycle = cycles.cut(p, q) - 1; cycle >= 0; cycle--) {
      code *= PRIMES[cycles.length(cycle) - 1];
    }
    return code;
  }

  /** The lengths that a code stands for, longest first. */
  static List<Integer> lengths(long code) {
    List<Integer> lengths = new ArrayList<>();
    long rest = code;
    for (int length = 1; rest > 1; length++) {
      for (; rest % PRIMES[length - 1] == 0; rest /= PRIMES[length - 1]) {
        lengths.add(0, length);
      }
    }
    return lengths;
  }
}
