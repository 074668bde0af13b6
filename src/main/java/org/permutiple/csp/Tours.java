package org.permutiple.csp;

import java.util.Arrays;
import java.util.BitSet;
import org.permutiple.question.Problem;

/**
 * The classes of open digits as steps along cycles of the digit graph: each value is a column, and
 * its product digit is the next column's multiplicand digit until a tour closes.
 *
 * <p>Each class is spelt in just one way. A tour starts at the least digit that has columns left,
 * leaves every digit by its least column left, and ends when its start has none. So starts ascend,
 * no tour visits a digit below its start, and each digit's carries never descend.
 *
 * <p>A column is dropped if its tour could not close, or the carries could not balance, in the
 * positions left. Connectivity is tested at the last column.
 */
final class Tours implements Steps {
  private final int base;
  private final int multiplier;
  private final int length;
  private final boolean distinct;
  private final int[] shortestCycle;
  private final int[] chosen;
  private final int[] starts;
  private final int[] leastCarry;
  private final int[] earlierCarry;
  private final int[] visits;

  /** For each carry: the columns that pass it on, less those that receive it. */
  private final int[] excess;

  private int imbalance;
  private int atZero;
  private int depth;

  Tours(Problem problem) {
    base = problem.base();
    multiplier = problem.multiplier();
    length = problem.length();
    distinct = problem.conditions().distinct();
    shortestCycle = new int[base];
    Arrays.setAll(shortestCycle, digit -> distance(digit, digit));
    chosen = new int[length];
    starts = new int[length];
    leastCarry = new int[base];
    earlierCarry = new int[length];
    visits = new int[base];
    excess = new int[multiplier];
  }

  /** The fewest steps, at least one, between two digits: k steps reach nᵏ·from + [0, nᵏ). */
  private int distance(int from, int to) {
    int steps = 1;
    int first = from * multiplier % base;
    for (int width = multiplier;
        (to >= first ? to - first : to - first + base) >= width;
        width *= multiplier) {
      first = first * multiplier % base;
      steps++;
    }
    return steps;
  }

  private boolean isOpen() {
    return depth > 0 && chosen[depth - 1] % base != starts[depth - 1];
  }

  @Override
  public int next(int from) {
    boolean open = isOpen();
    int lowest = depth == 0 ? 0 : chosen[depth - 1] % base;
    int highest = open ? lowest : base - 1;
    for (int digit = Math.max(lowest, from / multiplier); digit <= highest; digit++) {
      if ((open || shortestCycle[digit] <= length - depth) && !(distinct && visits[digit] > 0)) {
        int start = open ? starts[depth - 1] : digit;
        int zero = digit * multiplier;
        for (int column = Math.max(from, zero + leastCarry[digit]);
            column < zero + multiplier;
            column++) {
          if (mayFollow(column, column - zero, start)) {
            return column;
          }
        }
      }
    }
    return -1;
  }

  private boolean mayFollow(int column, int in, int start) {
    int left = length - 1 - depth;
    int out = column / base;
    int product = column - out * base;
    int needed = imbalance + growth(out, in) + (atZero > 0 || in == 0 || out == 0 ? 0 : 1);
    return needed <= left
        && (product == start || (product > start && distance(product, start) <= left))
        && (left > 0 || isConnected(column));
  }

  private int growth(int out, int in) {
    return out == in ? 0 : (excess[out] >= 0 ? 1 : 0) - (excess[in] > 0 ? 1 : 0);
  }

  private boolean isConnected(int last) {
    chosen[depth] = last;
    BitSet reached = new BitSet();
    reached.set(0);
    int joined = 0;
    for (int earlier = -1; earlier < joined && joined < length; ) {
      earlier = joined;
      joined = 0;
      for (int column : chosen) {
        if (reached.get(column / base) || reached.get(column % multiplier)) {
          reached.set(column / base);
          reached.set(column % multiplier);
          joined++;
        }
      }
    }
    return joined == length;
  }

  @Override
  public void push(int column) {
    int digit = column / multiplier;
    starts[depth] = isOpen() ? starts[depth - 1] : digit;
    earlierCarry[depth] = leastCarry[digit];
    leastCarry[digit] = column % multiplier;
    visits[digit]++;
    chosen[depth++] = column;
    account(column / base, column % multiplier, 1);
  }

  @Override
  public void pop() {
    int column = chosen[--depth];
    leastCarry[column / multiplier] = earlierCarry[depth];
    visits[column / multiplier]--;
    account(column % multiplier, column / base, -1);
  }

  private void account(int gains, int loses, int step) {
    imbalance += growth(gains, loses);
    excess[gains]++;
    excess[loses]--;
    atZero += gains == 0 || loses == 0 ? step : 0;
  }
}
