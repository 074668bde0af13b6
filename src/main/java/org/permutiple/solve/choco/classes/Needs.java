package org.permutiple.solve.choco.classes;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.permutiple.model.columns.ColumnBag;
import org.permutiple.model.columns.ColumnFilter;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.condition.Condition;
import org.permutiple.model.graph.Trellis;
import org.permutiple.model.problem.Problem;
import org.permutiple.solve.search.descent.ConditionTrellis;

/**
 * How often the conditions still need each digit and each column, from each node of their {@link
 * Trellis}. Under {@code *7777*} a class with three 7s has no member, and one with four has none
 * that starts with a lone 7. The walk through a class is spared all the orders that would follow.
 * {@code smallest -n 2 --pattern '*8888*'} needs it.
 */
final class Needs {
  /** Shorter numerals have small classes, which are soon walked. */
  private static final int SHORTEST = 10;

  /** Each column costs one pass over the trellis. */
  private static final int MOST_COLUMNS = 300;

  private final Trellis trellis;
  private final Need[] needs;

  /** The columns of some kind, and how many of them are needed, by layer and node. */
  private static final class Need {
    final BitSet kind = new BitSet();
    final int[][] fewest;

    Need(Columns columns, IntPredicate isOfKind, Trellis trellis) {
      IntStream.range(0, columns.count()).filter(isOfKind).forEach(kind::set);
      fewest = trellis.fewest(kind::get);
    }

    int in(ColumnBag bag) {
      return IntStream.range(0, bag.kinds())
          .filter(k -> kind.get(bag.column(k)))
          .map(bag::uses)
          .sum();
    }
  }

  /** What is needed from the start, in a trellis that is not empty. */
  Needs(Columns columns, Trellis trellis) {
    this.trellis = trellis;
    Stream<IntPredicate> digits =
        IntStream.range(0, columns.base()).mapToObj(digit -> x -> columns.digit(x) == digit);
    Stream<IntPredicate> single =
        IntStream.range(0, columns.count()).mapToObj(column -> x -> x == column);
    needs =
        Stream.concat(digits, single)
            .map(kind -> new Need(columns, kind, trellis))
            .filter(need -> need.fewest[trellis.length()][0] > 0)
            .toArray(Need[]::new);
  }

  /** For each class of a problem, a filter of the walk through its members. */
  static Function<ColumnBag, ColumnFilter> filters(Problem problem) {
    boolean pays =
        !problem.isJoint()
            && problem.beta() == null
            && problem.length() >= SHORTEST
            && (long) problem.carryCount() * problem.base() <= MOST_COLUMNS
            && problem.conditions().any(Condition.Scope.ORDER)
            && !problem.conditions().areBounds();
    Trellis trellis = pays ? ConditionTrellis.of(problem).trellis() : null;
    return trellis == null || trellis.isEmpty()
        ? bag -> ColumnFilter.ALL
        : new Needs(problem.columns(), trellis)::within;
  }

  /** Admits a column if the class then has enough of each kind left. */
  ColumnFilter within(ColumnBag bag) {
    // Both by the number of positions that are still open.
    int[] nodes = new int[trellis.length() + 1];
    int[][] left = new int[trellis.length() + 1][needs.length];
    Arrays.setAll(left[trellis.length()], i -> needs[i].in(bag));
    return (position, column) -> {
      nodes[position] = trellis.target(position + 1, nodes[position + 1], column);
      boolean enough = nodes[position] >= 0;
      for (int i = 0; enough && i < needs.length; i++) {
        left[position][i] = left[position + 1][i] - (needs[i].kind.get(column) ? 1 : 0);
        enough = left[position][i] >= needs[i].fewest[position][nodes[position]];
      }
      return enough;
    };
  }
}
