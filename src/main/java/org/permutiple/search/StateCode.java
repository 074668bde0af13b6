package org.permutiple.search;

import java.math.BigInteger;
import java.util.Arrays;
import org.permutiple.question.Problem;

/**
 * Packs what some columns do to the digits into one word, so that adding a column is an addition.
 *
 * <p>For given digits the word has a field for each digit left to the multiplicand, and one for
 * each left to the product. For open digits it holds each digit's surplus, in a balanced radix. Bit
 * 62 is always set, so no key is 0.
 */
final class StateCode {
  private static final int BITS = 61;
  private static final long MARK = 1L << 62;

  /** The key before any column. */
  final long start;

  /** The sum of the keys of two halves that make a whole permutiple. It may wrap around. */
  final long whole;

  /** What a digit adds to a key, and the field that must not be empty: multiplicand, product. */
  private final long[][] steps;

  private final long[][] fields;

  StateCode(Problem problem) {
    int base = problem.base();
    steps = new long[2][base];
    fields = new long[2][base];
    long total = 0;
    if (problem.digits() == null) {
      long weight = 1;
      for (int digit = 1; digit < base; digit++) {
        steps[0][digit] = weight;
        steps[1][digit] = -weight;
        weight *= radix(problem);
      }
      Arrays.fill(fields[0], MARK);
      Arrays.fill(fields[1], MARK);
    } else {
      int[] supply = problem.supply();
      int used = 0;
      for (int place = 0; place < 2 * base; place++) {
        int count = supply[place % base];
        steps[place / base][place % base] = -(1L << used);
        fields[place / base][place % base] = ((1L << width(count)) - 1) << used;
        total += (long) count << used;
        used += width(count);
      }
    }
    start = MARK + (problem.digits() == null ? MARK / 2 : total);
    whole = 2 * start - total;
  }

  private static int radix(Problem problem) {
    return (problem.length() + 1) / 2 * 2 + 1;
  }

  private static int width(int count) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(count);
  }

  /** Whether the states of a problem fit one word. */
  static boolean fits(Problem problem) {
    return problem.digits() == null
        ? problem.base() <= BITS
            && BigInteger.valueOf(radix(problem)).pow(problem.base() - 1).bitLength() <= BITS
        : 2 * Arrays.stream(problem.supply()).map(StateCode::width).sum() <= BITS;
  }

  long step(int digit, int product) {
    return steps[0][digit] + steps[1][product];
  }

  long multiplicandField(int digit) {
    return fields[0][digit];
  }

  long productField(int product) {
    return fields[1][product];
  }
}
