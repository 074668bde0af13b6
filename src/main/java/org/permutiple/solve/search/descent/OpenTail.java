package org.permutiple.solve.search.descent;

import org.permutiple.model.problem.Problem;
import org.permutiple.solve.engine.NodeCounter;
import org.permutiple.solve.engine.SearchBudget;

/**
 * Whether a prefix of open digits can be finished, for one whole multiplier and no condition. The
 * digits that the multiplicand has and the product still lacks are <em>owed</em>. Once there are
 * just enough positions to pay them, only those few are tried, and not every digit of a large base.
 * {@code smallest -b 3..100} needs it.
 */
public final class OpenTail implements Pruner {
  private static final int NODE_WORK = 12;

  private final int base;
  private final int multiplier;
  private final int length;
  private final NodeCounter meter;

  /** For each digit, how much more often the multiplicand has it than the product. */
  private final int[] surplus;

  /** For each depth: the two digits of its column, and how many digits are owed before it. */
  private final int[] digits;

  private final int[] products;
  private final int[] owedAt;
  private int placed;

  OpenTail(Problem problem, SearchBudget effort) {
    base = problem.base();
    multiplier = problem.multiplier();
    length = problem.length();
    meter = NodeCounter.ofLookAhead(effort, NODE_WORK);
    surplus = new int[base];
    digits = new int[length];
    products = new int[length];
    owedAt = new int[length + 1];
  }

  /** Whether a problem is of its kind. In a small base, the plain search is as quick. */
  public static boolean suits(Problem problem) {
    return problem.digits() == null
        && problem.length() <= Pruning.LONGEST_PLAIN
        && problem.base() > problem.length() + 4
        && !problem.isJoint()
        && problem.ratio().isDigitOf(problem.base())
        && problem.conditions().areBounds();
  }

  @Override
  public boolean admits(int column) {
    boolean finishes = takes(placed, column % base, column / multiplier, column, owedAt[placed]);
    meter.flush();
    return finishes;
  }

  @Override
  public void push(int column) {
    products[placed] = column % base;
    owedAt[placed + 1] = place(placed, column % base, column / multiplier, owedAt[placed]);
    placed++;
  }

  @Override
  public void pop() {
    placed--;
    surplus[products[placed]]++;
    surplus[digits[placed]]--;
  }

  /** Counts the digits of a column, and returns how many are then owed. */
  private int place(int depth, int p, int q, int owed) {
    digits[depth] = q;
    int more = owed + (surplus[q]++ >= 0 ? 1 : 0);
    return more - (surplus[p]-- > 0 ? 1 : 0);
  }

  private boolean isFirst(int at) {
    for (int earlier = 0; earlier < at; earlier++) {
      if (digits[earlier] == digits[at]) {
        return false;
      }
    }
    return true;
  }

  /** The next column is the number b·carry + p, which is also n·q + the next carry. */
  private boolean finishes(int depth, int carry, int owed) {
    int spare = length - depth - owed;
    if (depth == length) {
      return carry == 0;
    }
    meter.node();
    int first = base * carry;
    for (int at = 0; at < depth; at++) {
      int p = digits[at];
      if (surplus[p] > 0
          && (spare > 0 || surplus[(first + p) / multiplier] < 0)
          && isFirst(at)
          && takes(depth, p, (first + p) / multiplier, first + p, owed)) {
        return true;
      }
    }
    // A product digit that is not owed costs one spare position, and two unless it is q, or q is
    // due.
    for (int q = first / multiplier; spare > 0 && q * multiplier < first + base; q++) {
      boolean any = spare > 1 || surplus[q] < 0;
      int last = Math.min(any ? base - 1 : q, (q + 1) * multiplier - 1 - first);
      for (int p = Math.max(any ? 0 : q, q * multiplier - first); p <= last; p++) {
        if (surplus[p] <= 0 && takes(depth, p, q, first + p, owed)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean takes(int depth, int p, int q, int column, int owed) {
    boolean found = finishes(depth + 1, column - q * multiplier, place(depth, p, q, owed));
    surplus[p]++;
    surplus[q]--;
    return found;
  }
}
