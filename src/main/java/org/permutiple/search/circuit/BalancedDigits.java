package org.permutiple.search.circuit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.permutiple.engine.NodeCounter;
import org.permutiple.engine.Problem;
import org.permutiple.engine.SearchBudget;
import org.permutiple.theory.SingleCircuit;

/**
 * The multisets of L digits that balance the graph of {@link SingleCircuit}. Digits are taken
 * vertex by vertex, so that the last digit at a vertex has no choice. Those that disturb no balance
 * come last, and fill the length.
 */
final class BalancedDigits {
  private static final int NODE_WORK = 20;

  private final NodeCounter meter;
  private final int length;

  private final int[] supply;
  private final int[] order;
  private final int[] counts;
  private final int[] excess;

  /** For each digit: the carry that it enters and the one it leaves, then the same middles. */
  private final int[][] ends;

  /** For each vertex, the last place in the order whose digit changes its balance. */
  private final int[] closing;

  /** The excess of the carries, and of the middles, that the digits still to come must undo. */
  private final int[] owed = new int[2];

  BalancedDigits(Problem problem, SingleCircuit graph, SearchBudget effort) {

    meter = new NodeCounter(effort, NODE_WORK);
    length = problem.length();
    int carries = problem.multiplier();
    supply = problem.supply();
    counts = new int[problem.base()];
    excess = new int[carries + problem.base() / carries];
    ends = new int[counts.length][];
    Arrays.setAll(
        ends,
        d ->
            new int[] {
              graph.head(2 * d + 1), graph.tail(2 * d), graph.head(2 * d), graph.tail(2 * d + 1)
            });
    int larger = 2 * carries > excess.length ? 0 : 2;
    order =
        IntStream.range(0, counts.length)
            .boxed()
            .sorted(
                Comparator.comparingInt(
                    d ->
                        ends[d][larger] != ends[d][larger + 1]
                            ? Math.min(ends[d][larger], ends[d][larger + 1])
                            : excess.length + (ends[d][2 - larger] != ends[d][3 - larger] ? 0 : 1)))
            .mapToInt(Integer::intValue)
            .toArray();
    closing = new int[excess.length];
    for (int place = 0; place < order.length; place++) {
      for (int k = 0; k < 4; k++) {
        int[] own = ends[order[place]];
        closing[own[k]] = own[k] != own[k ^ 1] ? place : closing[own[k]];
      }
    }
  }

  /** Hands over each in which the first digit of the order occurs so often, as counts by digit. */
  void forEach(int first, Consumer<int[]> sink) {
    visit(0, length, first, first, sink);
    meter.flush();
  }

  /** Loops over the digits that do not occur, so that it recurs no deeper than L. */
  private void visit(int from, int left, int least, int most, Consumer<int[]> sink) {
    if (left == 0) {
      sink.accept(counts);
    }
    boolean skips = left > 0;
    for (int place = from; skips && place < order.length; place++) {
      int digit = order[place];
      int low = Math.max(place == from ? least : 0, place == order.length - 1 ? left : 0);
      int high = Math.min(place == from ? most : left, Math.min(left, supply[digit]));
      for (int k = 0; k < 4; k++) {
        int vertex = ends[digit][k];
        if (closing[vertex] == place && vertex != ends[digit][k ^ 1]) {
          int needed = k % 2 == 0 ? -excess[vertex] : excess[vertex];
          low = Math.max(low, needed);
          high = Math.min(high, needed);
        }
      }
      for (int times = Math.max(1, low); times <= high; times++) {
        meter.node();
        add(digit, times);
        boolean room = Math.max(owed[0], owed[1]) <= left - times;
        if (room) {
          visit(place + 1, left - times, 0, left, sink);
        }
        add(digit, -times);
        // One more of a digit undoes at most one unit of excess, and takes one position.
        high = room ? high : 0;
      }
      skips = low <= 0 && high >= 0;
    }
  }

  private void add(int digit, int times) {
    counts[digit] += times;
    for (int k = 0; k < 4; k++) {
      int vertex = ends[digit][k];
      owed[k / 2] -= Math.max(0, excess[vertex]);
      excess[vertex] += k % 2 == 0 ? times : -times;
      owed[k / 2] += Math.max(0, excess[vertex]);
    }
  }
}
