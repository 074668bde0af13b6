package org.permutiple.solve.choco.classes;

import java.util.Arrays;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.problem.Problem;
import org.permutiple.solve.engine.NodeCounter;
import org.permutiple.solve.engine.SearchBudget;
import org.permutiple.solve.search.descent.Steps;

/**
 * The classes of open digits as steps along cycles of the digit graph: each value is the {@link
 * DigitArcs arc} of a column, and its product digit is the next column's multiplicand digit until a
 * tour closes.
 *
 * <p>Each class is spelt in just one way. A tour starts at the least digit that has columns left,
 * leaves every digit by its least column left, and ends when its start has none. So starts ascend,
 * no tour visits a digit below its start, and each digit's arcs never descend. The class of 8712 =
 * 4 × 2178 is two tours, 1 → 7 → 1 and 2 → 8 → 2. A step costs O(1), beside the look ahead.
 *
 * <p>A column is dropped if its tour could not close, or the carries could not balance, in the
 * positions left. In the last positions it is dropped unless some class ends with it: most choices
 * fail there, and trying them here costs far less than a failure in Choco.
 */
final class Tours implements Steps {
  private static final int LONGEST_PROBE = 16;

  private final Columns columns;
  private final DigitArcs graph;
  private final int base;
  private final int length;
  private final int probed;
  private final int[] supply;
  private final int[] shortestCycle;

  /** No distance between two digits is known to be greater. */
  private final int diameter;

  /** For each column placed: its digit, its carries, and the least arc its digit had before. */
  private final int[] digits;

  private final int[] ins;
  private final int[] outs;
  private final int[] earlierArc;

  /** For each depth: the start of the last tour, and the digit it has come to. */
  private final int[] starts;

  private final int[] ends;
  private final int[] leastArc;
  private final int[] visits;

  /** For each carry: the columns that pass it on, less those that receive it. */
  private final int[] excess;

  private final boolean[] joined;
  private final NodeCounter meter;
  private int imbalance;
  private int atZero;
  private int depth;

  Tours(Problem problem, Columns columns, DigitArcs graph, SearchBudget effort) {
    this.columns = columns;
    this.graph = graph;
    meter = NodeCounter.ofLookAhead(effort, 30 + 5 * columns.states());
    base = problem.base();
    length = problem.length();
    probed = Math.min(LONGEST_PROBE, length / 2);
    supply = problem.supply();
    diameter = graph.distance(0, base - 1);
    shortestCycle = new int[base];
    Arrays.setAll(shortestCycle, digit -> graph.distance(digit, digit));
    digits = new int[length];
    ins = new int[length];
    outs = new int[length];
    earlierArc = new int[length];
    starts = new int[length + 1];
    ends = new int[length + 1];
    leastArc = new int[base];
    Arrays.setAll(leastArc, graph::first);
    visits = new int[base];
    excess = new int[columns.states()];
    joined = new boolean[columns.states()];
  }

  @Override
  public boolean isCheap() {
    return true;
  }

  @Override
  public int next(int from) {
    meter.node();
    boolean open = ends[depth] != starts[depth];
    int highest = open ? ends[depth] : base - 1;
    int lowest = from == 0 ? 0 : from < columns.count() ? digitOf(from) : base;
    for (int digit = Math.max(ends[depth], lowest); digit <= highest; digit++) {
      if ((open || shortestCycle[digit] <= length - depth) && visits[digit] < supply[digit]) {
        int end = graph.first(digit + 1);
        for (int arc = Math.max(from, leastArc[digit]); arc < end; arc++) {
          if (mayFollow(digit, arc, open ? starts[depth] : digit)) {
            return arc;
          }
        }
      }
    }
    return -1;
  }

  private int digitOf(int arc) {
    return columns.multiplicand(graph.column(arc), 0);
  }

  private boolean mayFollow(int digit, int arc, int start) {
    int left = length - 1 - depth;
    int column = graph.column(arc);
    int in = columns.in(column);
    int out = columns.out(column);
    if (imbalance + growth(out, in) + (atZero > 0 || in == 0 || out == 0 ? 0 : 1) > left) {
      return false;
    }
    int product = columns.product(column, 0);
    if (product < start
        || (product > start && left < diameter && graph.distance(product, start) > left)) {
      return false;
    }
    if (left > probed) {
      return true;
    }
    place(digit, arc, in, out, product);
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
  public void push(int arc) {
    int column = graph.column(arc);
    place(digitOf(arc), arc, columns.in(column), columns.out(column), columns.product(column, 0));
  }

  private void place(int digit, int arc, int in, int out, int product) {
    digits[depth] = digit;
    ins[depth] = in;
    outs[depth] = out;
    earlierArc[depth] = leastArc[digit];
    leastArc[digit] = arc;
    visits[digit]++;
    starts[depth + 1] = ends[depth] != starts[depth] ? starts[depth] : digit;
    ends[++depth] = product;
    account(out, in, 1);
  }

  @Override
  public void pop() {
    depth--;
    leastArc[digits[depth]] = earlierArc[depth];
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
