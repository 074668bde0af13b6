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

  private final int[] digits;
  private final Prefix prefix;

  OpenTail(Problem problem, Prefix prefix, SearchBudget effort) {
    this.prefix = prefix;
    base = problem.base();
    multiplier = problem.multiplier();
    length = problem.length();
    meter = NodeCounter.ofLookAhead(effort, NODE_WORK);
    surplus = new int[base];
    digits = new int[length];
  }

  /** Whether a problem is of its kind. In a small base, the plain search is as quick. */
  public static boolean suits(Problem problem) {
    return problem.digits() == null
        && problem.length() <= Pruners.LONGEST_PLAIN
        && problem.base() > problem.length() + 4
        && !problem.isJoint()
        && problem.ratio().isDigitOf(problem.base())
        && problem.conditions().areBounds();
  }

  @Override
  public Result test(int column) {
    if (prefix.left() == 1) {
      return Result.OPEN;
    }
    prefix.push(column);
    boolean finishes = finishes();
    prefix.pop();
    return finishes ? Result.FINISHES : Result.REFUTED;
  }

  @Override
  public boolean isCostly() {
    return length > 1;
  }

  private boolean finishes() {
    for (int at = 0; at < prefix.depth(); at++) {
      digits[at] = prefix.column(at) / multiplier;
      surplus[digits[at]]++;
      surplus[prefix.column(at) % base]--;
    }
    int owed = 0;
    for (int at = 0; at < prefix.depth(); at++) {
      owed += isFirst(at) ? Math.max(0, surplus[digits[at]]) : 0;
    }
    boolean found = finishes(prefix.depth(), prefix.state(), owed);
    for (int at = 0; at < prefix.depth(); at++) {
      surplus[digits[at]] = 0;
      surplus[prefix.column(at) % base] = 0;
    }
    meter.flush();
    return found;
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
    int after = owed + (surplus[q]++ >= 0 ? 1 : 0);
    after -= surplus[p]-- > 0 ? 1 : 0;
    digits[depth] = q;
    boolean found = finishes(depth + 1, column - q * multiplier, after);
    surplus[p]++;
    surplus[q]--;
    return found;
  }
}
