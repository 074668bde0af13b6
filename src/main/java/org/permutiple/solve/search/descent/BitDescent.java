package org.permutiple.solve.search.descent;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.permutiple.model.columns.Cursor;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.problem.Trait;
import org.permutiple.solve.engine.NodeCounter;
import org.permutiple.solve.engine.Part;
import org.permutiple.solve.engine.SearchBudget;

/**
 * Long division over distinct digits with no side condition. The digits left to each numeral are
 * one word, in which a bit stands for a digit's rank; so it takes up to 64 digits, in any base.
 */
final class BitDescent implements Cursor {
  private static final int NODE_WORK = 15;

  private final int size;
  private final int floor;
  private final NodeCounter meter;
  private final int[] values;

  /**
   * At size·carry + the rank of p: the bit of the quotient of b·carry + p, or 0, and its remainder.
   */
  private final long[] quotients;

  private final int[] remainders;

  /** For each position: the product digits still to try, and what the prefix above it leaves. */
  private final long[] untried;

  private final long[] products;
  private final long[] multiplicands;
  private final int[] carries;
  private final int[] digits;
  private final int[] spelt;
  private int position;

  /** The rows that begin with the columns of a part. */
  BitDescent(Problem problem, Part part, SearchBudget effort) {
    int base = problem.base();
    int n = problem.multiplier();
    int[] supply = problem.supply();
    values = IntStream.range(0, base).filter(digit -> supply[digit] > 0).toArray();
    size = values.length;
    meter = new NodeCounter(effort, NODE_WORK);
    long[] bits = new long[base];
    for (int rank = 0; rank < size; rank++) {
      bits[values[rank]] = 1L << rank;
    }
    quotients = new long[n * size];
    remainders = new int[n * size];
    for (int at = 0, c = 0; c < n; c++) {
      for (int digit : values) {
        quotients[at] = bits[(base * c + digit) / n];
        remainders[at++] = (base * c + digit) % n;
      }
    }
    untried = new long[size];
    products = new long[size];
    multiplicands = new long[size];
    carries = new int[size];
    digits = new int[size];
    spelt = new int[size];
    position = size - 1;

    products[position] = -1L >>> (Long.SIZE - size);
    multiplicands[position] = products[position];
    for (int rank = 0; rank < size; rank++) {
      untried[position] |= problem.leadingZeros() || values[rank] >= n ? 1L << rank : 0;
    }
    for (int column : part.choices()) {
      int rank = Arrays.binarySearch(values, column % base);
      place(position--, size * (column / base) + rank, rank);
    }
    floor = position;
  }

  /** Whether a problem is of its kind. */
  static boolean suits(Problem problem) {
    return problem.hasDistinctDigits()
        && problem.length() <= Long.SIZE
        && !problem.has(Trait.DESCENDING)
        && problem.beta() == null
        && problem.isPlain()
        && !problem.has(Trait.WIDE)
        && !problem.has(Trait.BY_PRODUCT);
  }

  private void place(int at, int column, int rank) {
    digits[at] = Long.numberOfTrailingZeros(quotients[column]);
    carries[at - 1] = remainders[column];
    products[at - 1] = products[at] ^ (1L << rank);
    multiplicands[at - 1] = multiplicands[at] ^ quotients[column];
    untried[at - 1] = products[at - 1];
  }

  @Override
  public boolean next() {
    int at = position;
    while (at <= floor) {
      long options = untried[at];
      boolean fresh = options == products[at];
      int first = size * carries[at];
      while (options != 0
          && (multiplicands[at] & quotients[first + Long.numberOfTrailingZeros(options)]) == 0) {
        options &= options - 1;
      }
      untried[at] = options & (options - 1);
      int rank = Long.numberOfTrailingZeros(options);
      if (options == 0 || (at == 0 && remainders[first + rank] != 0)) {
        if (fresh) {
          meter.deadEnd();
        }
        at++;
      } else if (at > 0) {
        meter.node();
        place(at--, first + rank, rank);
      } else {
        meter.node();
        digits[0] = Long.numberOfTrailingZeros(quotients[first + rank]);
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
    for (int j = 0; j < size; j++) {
      spelt[j] = values[digits[j]];
    }
    return spelt;
  }

  @Override
  public void close() {
    meter.flush();
  }
}
