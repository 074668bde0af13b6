package org.permutiple.csp.classes;

import java.util.Arrays;
import org.permutiple.engine.Problem;
import org.permutiple.engine.SearchBudget;
import org.permutiple.search.descent.Steps;

/**
 * The classes of open digits as steps along cycles of the digit graph: each value is a column, and
 * its product digit is the next column's multiplicand digit until a tour closes.
 *
 * <p>Each class is spelt in just one way. A tour starts at the least digit that has columns left,
 * leaves every digit by its least column left, and ends when its start has none. So starts ascend,
 * no tour visits a digit below its start, and each digit's carries never descend.
 *
 * <p>A column is dropped if its tour could not close, or the carries could not balance, in the
 * positions left. In the last positions it is dropped unless some class ends with it: most choices
 * fail there, and trying them here costs far less than a failure in Choco.
 */
final class Tours implements Steps {
  private static final int LONGEST_PROBE = 16;
  private static final int POLL_MASK = 255;

  private final int base;
  private final int multiplier;
  private final int length;
  private final int probed;
  private final int[] supply;
  private final int[] shortestCycle;

  /** So many steps reach every digit from every other. */
  private final int diameter;

  /** For each column placed: its digit, its carries, and the least carry its digit had before. */
  private final int[] digits;

  private final int[] ins;
  private final int[] outs;
  private final int[] earlierCarry;

  /** For each depth: the start of the last tour, and the digit it has come to. */
  private final int[] starts;

  private final int[] ends;
  private final int[] leastCarry;
  private final int[] visits;

  /** For each carry: the columns that pass it on, less those that receive it. */
  private final int[] excess;

  private final boolean[] joined;
  private final SearchBudget effort;
  private int calls;
  private int imbalance;
  private int atZero;
  private int depth;

  Tours(Problem problem, SearchBudget effort) {
    this.effort = effort;
    base = problem.base();
    multiplier = problem.multiplier();
    length = problem.length();
    probed = Math.min(LONGEST_PROBE, length / 2);
    supply = problem.supply();
    diameter = distance(0, base - 1);
    shortestCycle = new int[base];
    Arrays.setAll(shortestCycle, digit -> distance(digit, digit));
    digits = new int[length];
    ins = new int[length];
    outs = new int[length];
    earlierCarry = new int[length];
    starts = new int[length + 1];
    ends = new int[length + 1];
    leastCarry = new int[base];
    visits = new int[base];
    excess = new int[multiplier];
    joined = new boolean[multiplier];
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

  @Override
  public boolean isCheap() {
    return true;
  }

  @Override
  public int next(int from) {

    if ((++calls & POLL_MASK) == 0) {
      effort.spend((POLL_MASK + 1) * (30L + 5L * multiplier));
    }
    boolean open = ends[depth] != starts[depth];
    int highest = open ? ends[depth] : base - 1;
    for (int digit = from == 0 ? ends[depth] : Math.max(ends[depth], from / multiplier);
        digit <= highest;
        digit++) {
      if ((open || shortestCycle[digit] <= length - depth) && visits[digit] < supply[digit]) {
        int zero = digit * multiplier;
        for (int in = Math.max(from - zero, leastCarry[digit]); in < multiplier; in++) {
          if (mayFollow(digit, in, open ? starts[depth] : digit)) {
            return zero + in;
          }
        }
      }
    }
    return -1;
  }

  private boolean mayFollow(int digit, int in, int start) {
    int left = length - 1 - depth;
    int out = (digit * multiplier + in) / base;
    int product = digit * multiplier + in - out * base;
    boolean balances =
        imbalance + growth(out, in) + (atZero > 0 || in == 0 || out == 0 ? 0 : 1) <= left;
    if (!balances
        || product < start
        || (product > start && left < diameter && distance(product, start) > left)) {
      return false;
    }
    if (left > probed) {
      return true;
    }
    place(digit, in, out);
    boolean completes = left == 0 ? isConnected() : next(0) >= 0;
    pop();
    return completes;
  }

  private int growth(int out, int in) {
    return out == in ? 0 : (excess[out] >= 0 ? 1 : 0) - (excess[in] > 0 ? 1 : 0);
  }

  private boolean isConnected() {
    Arrays.fill(joined, false);
    joined[0] = true;
    int reached = 0;
    for (int earlier = -1; earlier < reached && reached < length; ) {
      earlier = reached;
      reached = 0;
      for (int i = 0; i < length; i++) {
        if (joined[ins[i]] || joined[outs[i]]) {
          joined[ins[i]] = true;
          joined[outs[i]] = true;
          reached++;
        }
      }
    }
    return reached == length;
  }

  @Override
  public void push(int column) {
    place(column / multiplier, column % multiplier, column / base);
  }

  private void place(int digit, int in, int out) {
    digits[depth] = digit;
    ins[depth] = in;
    outs[depth] = out;
    earlierCarry[depth] = leastCarry[digit];
    leastCarry[digit] = in;
    visits[digit]++;
    starts[depth + 1] = ends[depth] != starts[depth] ? starts[depth] : digit;
    ends[++depth] = digit * multiplier + in - out * base;
    account(out, in, 1);
  }

  @Override
  public void pop() {
    depth--;
    leastCarry[digits[depth]] = earlierCarry[depth];
    visits[digits[depth]]--;
    account(ins[depth], outs[depth], -1);
  }

  private void account(int gains, int loses, int step) {
    imbalance += growth(gains, loses);
    excess[gains]++;
    excess[loses]--;
    atZero += gains == 0 || loses == 0 ? step : 0;
  }
}
