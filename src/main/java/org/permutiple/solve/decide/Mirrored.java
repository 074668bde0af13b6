package org.permutiple.solve.decide;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.graph.Graph;
import org.permutiple.model.graph.Numbering;
import org.permutiple.support.limits.StopCheck;

/**
 * The shortest reversal among a graph's walks. It is built from both ends at once, as in the Young
 * graph: a state is the node that the leading columns have come to, with the node from which the
 * last columns lead to the end. A column (p, q) at the front goes with (q, p) at the back.
 */
final class Mirrored {
  private static final int MOST_STATES = 500_000;

  private final Graph graph;
  private final Graph back;
  private final Numbering<List<Integer>> states = new Numbering<>();

  /**
   * What the search found.
   *
   * @param shortest the least length of a reversal; nothing if there is none
   * @param states how many states it met
   */
  record Result(OptionalInt shortest, int states) {}

  private Mirrored(Graph graph) {
    this.graph = graph;
    back = graph.reversed();
  }

  /** The result, unless there are too many states. */
  static Optional<Result> of(Graph whole) {
    return new Mirrored(Rules.reach(whole)).search();
  }

  private Optional<Result> search() {
    for (int arc = back.firstFrom(graph.end()); arc >= 0; arc = back.nextFrom(arc)) {
      states.number(List.of(0, back.target(arc)));
    }
    int next = 0;
    for (int pairs = 0; next < states.size(); pairs++) {
      List<List<Integer>> layer =
          IntStream.range(next, states.size()).mapToObj(states::get).toList();
      next = states.size();
      if (layer.stream().anyMatch(ends -> ends.get(0).equals(ends.get(1)))) {
        return found(2 * pairs);
      }
      if (layer.stream().anyMatch(this::meetInOneColumn)) {
        return found(2 * pairs + 1);
      }
      for (List<Integer> ends : layer) {
        if (states.size() > MOST_STATES) {
          return Optional.empty();
        }
        extend(ends);
      }
    }
    return Optional.of(new Result(OptionalInt.empty(), states.size()));
  }

  private Optional<Result> found(int length) {
    return Optional.of(new Result(OptionalInt.of(length), states.size()));
  }

  private boolean meetInOneColumn(List<Integer> ends) {
    for (int arc = graph.firstFrom(ends.get(0)); arc >= 0; arc = graph.nextFrom(arc)) {
      if (graph.target(arc) == ends.get(1) && areMirrored(arc, arc)) {
        return true;
      }
    }
    return false;
  }

  private void extend(List<Integer> ends) {
    StopCheck.poll();
    for (int front = graph.firstFrom(ends.get(0)); front >= 0; front = graph.nextFrom(front)) {
      for (int rear = back.firstFrom(ends.get(1)); rear >= 0; rear = back.nextFrom(rear)) {
        if (areMirrored(front, rear)) {
          states.number(List.of(graph.target(front), back.target(rear)));
        }
      }
    }
  }

  private boolean areMirrored(int front, int rear) {
    Columns columns = graph.columns();
    int x = graph.column(front);
    int y = graph.column(rear);
    boolean mirrored = x != Graph.END && y != Graph.END;
    for (int i = 0; mirrored && i < columns.multipliers().size(); i++) {
      mirrored =
          columns.digit(x) == columns.partner(y, i) && columns.digit(y) == columns.partner(x, i);
    }
    return mirrored;
  }
}
