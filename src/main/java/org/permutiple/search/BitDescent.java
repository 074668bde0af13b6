package org.permutiple.search;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.permutiple.math.Cursor;
import org.permutiple.question.Effort;
import org.permutiple.question.Meter;
import org.permutiple.question.Part;
import org.permutiple.question.Problem;

/** Backtracking for distinct given digits and no side condition, over bit sets of digits left. */
final class BitDescent implements Cursor {
  private final int base;
  private final int floor;
  private final Meter meter;

  /** The quotient and the remainder of each column, b·carry + p, by the multiplier. */
  private final int[] quotients;

  private final int[] remainders;

  /** For each position: the product digits still to try, and what the prefix above it leaves. */
  private final long[] untried;

  private final long[] products;
  private final long[] multiplicands;
  private final int[] carries;
  private final int[] digits;
  private int position;

  BitDescent(Problem problem, Part part, Effort effort) {
    base = problem.base();
    int n = problem.multiplier();
    int length = problem.length();
    meter = new Meter(effort);
    quotients = IntStream.range(0, n * base).map(column -> column / n).toArray();
    remainders = IntStream.range(0, n * base).map(column -> column % n).toArray();
    untried = new long[length];
    products = new long[length];
    multiplicands = new long[length];
    carries = new int[length];
    digits = new int[length];
    position = length - 1;
    products[position] =
        Arrays.stream(problem.givenDigits().positions()).mapToLong(d -> 1L << d).sum();
    multiplicands[position] = products[position];
    untried[position] = products[position] & (problem.leadingZeros() ? -1L : -1L << n);
    for (int column : part.choices()) {
      place(position--, column, column % base);
    }
    floor = position;
  }

  static boolean takes(Problem problem) {
    return problem.fitsBitSets() && problem.beta() == null && !problem.cutsClasses();
  }

  private void place(int at, int column, int product) {
    digits[at] = quotients[column];
    carries[at - 1] = remainders[column];
    products[at - 1] = products[at] ^ (1L << product);
    multiplicands[at - 1] = multiplicands[at] ^ (1L << quotients[column]);
    untried[at - 1] = products[at - 1];
  }

  @Override
  public boolean next() {
    int at = position;
    while (at <= floor) {
      long options = untried[at];
      boolean fresh = options == products[at];
      int first = base * carries[at];
      while (options != 0
          && ((multiplicands[at] >>> quotients[first + Long.numberOfTrailingZeros(options)]) & 1)
              == 0) {
        options &= options - 1;
      }
      untried[at] = options & (options - 1);
      int product = Long.numberOfTrailingZeros(options);
      if (options == 0 || (at == 0 && remainders[first + product] != 0)) {
        if (fresh) {
          meter.deadEnd();
        }
        at++;
      } else if (at > 0) {
        meter.node();
        place(at--, first + product, product);
      } else {
        meter.node();
        digits[0] = quotients[first + product];
        position = 0;
        return true;
      }
    }
    position = at;
    meter.flush();
    return false;
  }

  @Override
  public int[] digits() {
    return digits;
  }

  @Override
  public void close() {
    meter.flush();
  }
}
