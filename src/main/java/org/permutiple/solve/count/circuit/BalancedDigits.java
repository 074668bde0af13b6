package org.permutiple.solve.count.circuit;

import java.util.Comparator;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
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
  private final Vertices carries;
  private final Vertices middles;

  /** The carries, or the middles, with what each digit does to them. */
  private static final class Vertices {
    final int[] from;
    final int[] to;
    final int[] excess;

    /** For each vertex, the place in the order of the digit that closes it. */
    final int[] closing;

    /** The units that digits still to come must move back. */
    int owed;

    Vertices(int digits, int vertices, IntUnaryOperator leaves, IntUnaryOperator enters) {
      from = IntStream.range(0, digits).map(leaves).toArray();
      to = IntStream.range(0, digits).map(enters).toArray();
      excess = new int[vertices];
      closing = new int[vertices];
    }

    boolean areMovedBy(int digit) {
      return from[digit] != to[digit];
    }

    void closeIn(int[] order) {
      for (int place = 0; place < order.length; place++) {
        if (areMovedBy(order[place])) {
          closing[from[order[place]]] = place;
          closing[to[order[place]]] = place;
        }
      }
    }

    /** The fewest times that a digit must occur, if it closes a vertex; else no bound. */
    int fewest(int digit, int place) {
      return Math.max(
          closesSource(digit, place) ? excess[from[digit]] : 0,
          closesTarget(digit, place) ? -excess[to[digit]] : 0);
    }

    /** The most times, likewise. */
    int most(int digit, int place) {
      return Math.min(
          closesSource(digit, place) ? excess[from[digit]] : Integer.MAX_VALUE,
          closesTarget(digit, place) ? -excess[to[digit]] : Integer.MAX_VALUE);
    }

    private boolean closesSource(int digit, int place) {
      return closing[from[digit]] == place && areMovedBy(digit);
    }

    private boolean closesTarget(int digit, int place) {
      return closing[to[digit]] == place && areMovedBy(digit);
    }

    void move(int digit, int times) {
      change(to[digit], times);
      change(from[digit], -times);
    }

    private void change(int vertex, int units) {
      owed -= Math.max(0, excess[vertex]);
      excess[vertex] += units;
      owed += Math.max(0, excess[vertex]);
    }
  }

  BalancedDigits(Problem problem, SingleCircuit graph, SearchBudget effort) {
    meter = new NodeCounter(effort, NODE_WORK);
    length = problem.length();
    supply = problem.supply();
    int base = problem.base();
    int n = problem.multiplier();
    int vertices = n + base / n;
    counts = new int[base];
    carries = new Vertices(base, vertices, d -> graph.tail(2 * d), d -> graph.head(2 * d + 1));
    middles = new Vertices(base, vertices, d -> graph.tail(2 * d + 1), d -> graph.head(2 * d));
    Vertices more = n > base / n ? carries : middles;
    Vertices fewer = n > base / n ? middles : carries;
    // The more numerous vertices are closed first, as each has the fewer digits.
    ToIntFunction<Integer> rank =
        d ->
            more.areMovedBy(d)
                ? Math.min(more.from[d], more.to[d])
                : vertices + (fewer.areMovedBy(d) ? 0 : 1);
    order =
        IntStream.range(0, base)
            .boxed()
            .sorted(Comparator.comparingInt(rank))
            .mapToInt(Integer::intValue)
            .toArray();
    carries.closeIn(order);
    middles.closeIn(order);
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
  private void visit(int from, int left, int least, int most, Consumer<int[]> sink) {
    if (left == 0) {
      sink.accept(counts);
      return;
    }
    boolean mayBeAbsent = true;
    for (int place = from; mayBeAbsent && place < order.length; place++) {
      int digit = order[place];
      int low = Math.max(carries.fewest(digit, place), middles.fewest(digit, place));
      int high =
          Math.min(
              Math.min(carries.most(digit, place), middles.most(digit, place)),
              Math.min(left, supply[digit]));
      if (place == from) {
        low = Math.max(low, least);
        high = Math.min(high, most);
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
      room = Math.max(carries.owed, middles.owed) <= left - times;
      if (room) {
        visit(place + 1, left - times, 0, left, sink);
      }
      add(order[place], -times);
    }
  }

  private void add(int digit, int times) {
    counts[digit] += times;
    carries.move(digit, times);
    middles.move(digit, times);
  }
}
