package org.permutiple.solve.count.circuit;

import java.util.Comparator;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.theory.SingleCircuit;
import org.permutiple.solve.engine.NodeCounter;
import org.permutiple.solve.engine.SearchBudget;

/**
 * The multisets of L digits that balance the graph of {@link SingleCircuit}.
 *
 * <p>On the carries, each occurrence of a digit <em>moves</em> one unit from the carry that it
 * leaves to the one that it enters; and the same on the middles. For n = 2 in base 10, a 7 leaves
 * carry 1 and enters carry 1, which moves nothing, and moves a unit from middle 2 to middle 3. A
 * multiset is balanced when no vertex has an <em>excess</em>.
 *
 * <p>The search fixes how often each digit occurs, in an order that finishes one vertex after
 * another. The last digit that touches a vertex <em>closes</em> it, and has no choice. Invariant:
 * closed vertices have no excess, and the rest can be undone in the positions left. Digits that
 * move nothing come last, and fill the length. Cost: a few nodes for each multiset.
 */
final class BalancedDigits {
  private static final int NODE_WORK = 20;

  private final NodeCounter meter;
  private final int length;
  private final int[] supply;
  private final int[] order;
  private final int[] counts;

  /** Digit d makes move 2d on the carries, and move 2d + 1 on the middles: from a vertex to one. */
  private final int[] from;

  private final int[] to;
  private final int[] excess;

  /** For each vertex, the place in the order of the digit that closes it. */
  private final int[] closing;

  /** The units that digits still to come must move back, on the carries and on the middles. */
  private final int[] owed = new int[2];

  BalancedDigits(Problem problem, SingleCircuit graph, SearchBudget effort) {
    meter = new NodeCounter(effort, NODE_WORK);
    length = problem.length();
    supply = problem.supply();
    int base = problem.base();
    int n = problem.multiplier();
    counts = new int[base];
    from = IntStream.range(0, 2 * base).map(graph::tail).toArray();
    to = IntStream.range(0, 2 * base).map(move -> graph.head(move ^ 1)).toArray();
    excess = new int[n + base / n];
    closing = new int[excess.length];
    // The more numerous vertices are closed first, as each has the fewer digits.
    int more = n > base / n ? 0 : 1;
    order =
        IntStream.range(0, base)
            .boxed()
            .sorted(Comparator.comparingInt(digit -> rank(2 * digit + more)))
            .mapToInt(Integer::intValue)
            .toArray();
    for (int place = 0; place < base; place++) {
      for (int move = 2 * order[place]; move < 2 * order[place] + 2; move++) {
        if (moves(move)) {
          closing[from[move]] = place;
          closing[to[move]] = place;
        }
      }
    }
  }

  private boolean moves(int move) {
    return from[move] != to[move];
  }

  /** Digits are ranked by one of their moves, then by whether the other moves anything. */
  private int rank(int move) {
    return moves(move) ? Math.min(from[move], to[move]) : excess.length + (moves(move ^ 1) ? 0 : 1);
  }

  /** Hands over each in which the first digit of the order occurs so often, as counts by digit. */
  void forEach(int first, Consumer<int[]> sink) {
    visit(0, length, first, first, sink);
    meter.flush();
  }

  /**
   * Chooses the next digit that occurs, from some place of the order on, and how often. Digits that
   * do not occur are stepped over, so it recurs no deeper than L.
   */
  private void visit(int start, int left, int least, int most, Consumer<int[]> sink) {
    if (left == 0) {
      sink.accept(counts);
      return;
    }
    boolean mayBeAbsent = true;
    for (int place = start; mayBeAbsent && place < order.length; place++) {
      int digit = order[place];
      int low = place == start ? least : 0;
      int high = Math.min(place == start ? most : left, supply[digit]);
      for (int move = 2 * digit; move < 2 * digit + 2; move++) {
        if (moves(move) && closing[from[move]] == place) {
          low = Math.max(low, excess[from[move]]);
          high = Math.min(high, excess[from[move]]);
        }
        if (moves(move) && closing[to[move]] == place) {
          low = Math.max(low, -excess[to[move]]);
          high = Math.min(high, -excess[to[move]]);
        }
      }
      if (place == order.length - 1) {
        low = Math.max(low, left);
      }
      take(place, left, Math.max(1, low), high, sink);
      mayBeAbsent = low == 0 && high >= 0;
    }
  }

  private void take(int place, int left, int low, int high, Consumer<int[]> sink) {
    // One more of a digit undoes at most one unit, and takes one position; so once the room is
    // gone, it stays gone.
    boolean room = true;
    for (int times = low; room && times <= high; times++) {
      meter.node();
      add(order[place], times);
      room = Math.max(owed[0], owed[1]) <= left - times;
      if (room) {
        visit(place + 1, left - times, 0, left, sink);
      }
      add(order[place], -times);
    }
  }

  private void add(int digit, int times) {
    counts[digit] += times;
    for (int move = 2 * digit; move < 2 * digit + 2; move++) {
      change(move % 2, to[move], times);
      change(move % 2, from[move], -times);
    }
  }

  private void change(int side, int vertex, int units) {
    owed[side] -= Math.max(0, excess[vertex]);
    excess[vertex] += units;
    owed[side] += Math.max(0, excess[vertex]);
  }
}
