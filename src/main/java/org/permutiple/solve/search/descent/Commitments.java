package org.permutiple.solve.search.descent;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import org.permutiple.model.columns.ColumnBag;
import org.permutiple.model.columns.ColumnFilter;
import org.permutiple.model.condition.Condition;
import org.permutiple.model.graph.Trellis;
import org.permutiple.model.problem.Problem;

/**
 * What a condition has committed a numeral to: the columns, or the digits, that every path below a
 * node of the {@link Trellis} still uses. Under {@code *7777*} and n = 2, three columns (5,7) must
 * come somewhere.
 *
 * <p>So the {@link Relaxation} can count them from the start, and not again when they are placed;
 * {@code smallest -n 3 --pattern '*123456789*'} needs that. And a class with three 7s has no
 * member, and one with four has none that starts with a lone 7, so the walk through a class is
 * spared all the orders that would follow; {@code smallest -n 2 --pattern '*8888*'} needs that.
 */
public final class Commitments {
  /** Shorter numerals have small classes, which are soon walked. */
  private static final int SHORTEST_FILTERED = 10;

  /** Each step of a walk copies a count for each column. */
  private static final int MOST_FILTERED_COLUMNS = 300;

  private static final int[] NONE = {};

  private final Trellis trellis;

  /** What a column counts as: itself, or its digit. */
  private final IntUnaryOperator kind;

  /** For each layer and node, the kinds that are due, ascending and with repeats. */
  private final int[][][] due;

  /** Those of a trellis that is not empty. */
  Commitments(Trellis trellis, IntUnaryOperator kind) {
    this.kind = kind;
    this.trellis = trellis;

    due = new int[trellis.length() + 1][][];
    due[0] = new int[][] {NONE};
    for (int layer = 1; layer < due.length; layer++) {
      due[layer] = new int[trellis.nodes(layer)][];
      for (int node = 0; node < due[layer].length; node++) {
        int[] arcs = trellis.arcs(layer, node);
        int[] common = through(layer, arcs[0], arcs[1]);
        for (int a = 2; a < arcs.length && common.length > 0; a += 2) {
          common = less(common, less(common, through(layer, arcs[a], arcs[a + 1])));
        }
        due[layer][node] = common;
      }
    }
  }

  /** For each class of a problem, a filter of the walk through its members. */
  public static Function<ColumnBag, ColumnFilter> filters(Problem problem) {
    boolean pays =
        !problem.isJoint()
            && problem.beta() == null
            && problem.length() >= SHORTEST_FILTERED
            && (long) problem.carryCount() * problem.base() <= MOST_FILTERED_COLUMNS
            && problem.conditions().any(Condition.Scope.ORDER)
            && !problem.conditions().areBounds();
    Trellis trellis = pays ? ConditionTrellis.of(problem).trellis() : null;
    if (trellis == null || trellis.isEmpty()) {
      return bag -> ColumnFilter.ALL;
    }
    Commitments ofDigits = new Commitments(trellis, problem.columns()::digit);
    Commitments ofColumns = new Commitments(trellis, column -> column);
    return bag -> {
      ColumnFilter digits = ofDigits.within(bag);
      ColumnFilter columns = ofColumns.within(bag);
      return (position, column) ->
          digits.admits(position, column) && columns.admits(position, column);
    };
  }

  /** Admits a column if the class then has left all that is due. */
  private ColumnFilter within(ColumnBag bag) {
    // Both by the number of positions that are still open.
    int[] nodes = new int[trellis.length() + 1];
    int[][] left = new int[trellis.length() + 1][];
    left[trellis.length()] = new int[bag.columns().count()];
    for (int k = 0; k < bag.kinds(); k++) {
      left[trellis.length()][kind.applyAsInt(bag.column(k))] += bag.uses(k);
    }
    return (position, column) -> {
      nodes[position] = trellis.target(position + 1, nodes[position + 1], column);
      left[position] = left[position + 1].clone();
      left[position][kind.applyAsInt(column)]--;
      return nodes[position] >= 0 && covers(left[position], due[position][nodes[position]]);
    };
  }

  private static boolean covers(int[] counts, int[] ascending) {
    for (int i = 0; i < ascending.length; i++) {
      int beyond = i + counts[ascending[i]];
      if (beyond < ascending.length && ascending[beyond] == ascending[i]) {
        return false;
      }
    }
    return true;
  }

  /** What every path uses. */
  int[] atStart() {
    return due[trellis.length()][0];
  }

  /**
   * What a column adds to the commitments of a node: itself, unless it was due, and whatever is
   * newly due after it.
   */
  int[] added(int depth, int node, int column) {
    int layer = trellis.length() - depth;
    return less(through(layer, column, after(depth, node, column)), due[layer][node]);
  }

  /** The node that a column leads to. */
  int after(int depth, int node, int column) {
    return trellis.target(trellis.length() - depth, node, column);
  }

  /** What every path through one arc uses. */
  private int[] through(int layer, int column, int target) {
    int[] below = due[layer - 1][target];
    int[] all = Arrays.copyOf(below, below.length + 1);
    all[below.length] = kind.applyAsInt(column);
    Arrays.sort(all);
    return all;
  }

  /** One ascending multiset, less another. */
  private static int[] less(int[] all, int[] taken) {
    int[] rest = new int[all.length];
    int size = 0;
    int t = 0;
    for (int column : all) {
      while (t < taken.length && taken[t] < column) {
        t++;
      }
      if (t < taken.length && taken[t] == column) {
        t++;
      } else {
        rest[size++] = column;
      }
    }
    return Arrays.copyOf(rest, size);
  }
}
