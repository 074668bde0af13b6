package org.permutiple.solve.search.descent;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.permutiple.model.columns.ColumnBag;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.columns.Direction;
import org.permutiple.model.graph.Trellis;
import org.permutiple.model.problem.Problem;
import org.permutiple.solve.sieve.Sieve;

/**
 * The leading columns of a long division, and the digits they leave to be matched. It takes a
 * column only if the rest may still work out; a prefix of full length is a solution.
 *
 * <p>After 87… = 4 × 21…, the multiplicand is ahead by a 2 and a 1. So the product still
 * <em>lacks</em> two digits, and at least two more columns must follow. Invariant: no partner lacks
 * more digits than there are positions left. A step costs O(1) for each multiplier and condition.
 *
 * <p>It may also look ahead in the {@link Trellis} of the conditions: under {@code *777}, a carry
 * from which no column with a 7 follows is dropped in time. {@code smallest -n 3 --pattern '*777'}
 * needs that.
 */
final class Prefix {
  final Columns columns;
  private final Sieve sieve;
  private final @Nullable Trellis trellis;

  /** For each depth, the node of the trellis. */
  private final int[] nodes;

  private final Direction direction;
  private final int length;
  private final int multipliers;
  private final boolean given;
  private final boolean hopeless;
  private final boolean countsOwed;
  private final int[] chosen;
  private final int[] states;
  private final int[] digits;
  private final int[] supply;
  private final int[] allowed;

  /**
   * Given digits: how many each partner has left. Open digits: the subject's less the partner's.
   */
  private final int[][] balance;

  private final int[] unmatched;
  private final @Nullable ColumnBag bag;
  private final int[] taken;
  private int depth;

  /**
   * The empty prefix. One that does not count the digits owed is no solution at its full length,
   * unless another rule says so.
   */
  Prefix(Problem problem, Columns columns, boolean countsOwed, @Nullable Trellis trellis) {
    this.trellis = trellis;
    this.countsOwed = countsOwed;
    this.columns = columns;
    sieve = new Sieve(problem, columns);
    direction = problem.direction();
    length = problem.length();
    multipliers = problem.multipliers().size();
    given = problem.digits() != null;
    chosen = new int[length];
    states = new int[length + 1];
    nodes = new int[length + 1];
    digits = new int[length];
    supply = problem.supply();
    allowed = problem.supply();
    balance = new int[multipliers][];
    Arrays.setAll(balance, i -> given ? supply.clone() : new int[problem.base()]);
    unmatched = new int[multipliers];
    bag = problem.givenBag().orElse(null);
    taken = new int[bag == null ? 0 : bag.kinds()];
    hopeless =
        (problem.beta() != null && bag == null)
            || problem.ruledOutByDigitSum().isPresent()
            || (trellis != null && trellis.isEmpty());
  }

  /** The number of columns placed. */
  int depth() {
    return depth;
  }

  /** How often each digit is still owed to the first partner. */
  int[] partnerLeft() {
    return balance[0];
  }

  /** The subject's digits by position; those below the prefix mean nothing. */
  int[] digits() {
    return digits;
  }

  /** The column placed at a depth. */
  int column(int at) {
    return chosen[at];
  }

  /** A column's rank in the search's direction, or the column of a rank. */
  int rank(int column) {
    return direction.rank(column, columns.count());
  }

  /** The rank after those of the columns that pass on a state. */
  int rankPast(int state) {
    return 1 + Math.max(rank(columns.firstOut(state)), rank(columns.firstOut(state + 1) - 1));
  }

  /** The first column from this rank on that can come next, or −1. */
  int nextColumn(int from) {
    int state = states[depth];
    int past = rankPast(state);
    int first = past - (columns.firstOut(state + 1) - columns.firstOut(state));
    int left = length - 1 - depth;
    for (int rank = Math.max(from, first); rank < past && !hopeless; rank++) {
      int column = rank(rank);
      if ((left > 0 || columns.in(column) == 0)
          && fits(column, left)
          && nodeAfter(column) >= 0
          && sieve.admits(left, column)) {
        return column;
      }
    }
    return -1;
  }

  /** The node of the trellis that a column leads to, or −1. */
  int nodeAfter(int column) {
    return trellis == null ? 0 : trellis.target(length - depth, nodes[depth], column);
  }

  private boolean fits(int column, int left) {
    if (!countsOwed) {
      return columns.isSupplied(column, allowed);
    }
    int digit = columns.digit(column);
    if (supply[digit] == 0) {
      return false;
    }
    for (int i = 0; i < multipliers; i++) {
      int product = columns.partner(column, i);
      if (given
          ? balance[i][product] == 0
          : allowed[product] == 0 || unmatched[i] + growth(i, digit, product) > left) {
        return false;
      }
    }
    int kind = bag == null ? -1 : bag.kindOf(column);
    return bag == null || (kind >= 0 && taken[kind] < bag.uses(kind));
  }

  /** The change in the number of the subject's digits that a partner still lacks. */
  private int growth(int i, int digit, int product) {
    return digit == product
        ? 0
        : (balance[i][digit] >= 0 ? 1 : 0) - (balance[i][product] > 0 ? 1 : 0);
  }

  /** Places the column that {@link #nextColumn} has just returned. */
  void push(int column) {
    int digit = columns.digit(column);
    digits[length - 1 - depth] = digit;
    nodes[depth + 1] = nodeAfter(column);
    chosen[depth++] = column;
    states[depth] = columns.in(column);
    account(column, digit, 1);
  }

  /** Takes back the last column. */
  void pop() {
    int column = chosen[--depth];
    account(column, digits[length - 1 - depth], -1);
  }

  private void account(int column, int digit, int step) {
    supply[digit] -= step;
    for (int i = 0; i < multipliers; i++) {
      int product = columns.partner(column, i);
      if (!given) {
        unmatched[i] += step > 0 ? growth(i, digit, product) : growth(i, product, digit);
        balance[i][digit] += step;
      }
      balance[i][product] -= step;
    }
    if (bag != null) {
      taken[bag.kindOf(column)] += step;
    }
  }
}
