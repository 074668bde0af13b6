package org.permutiple.solve.decide;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.graph.BothEnds;
import org.permutiple.model.graph.Graph;
import org.permutiple.model.graph.Numbering;
import org.permutiple.support.limits.StopCheck;

/**
 * The reversals among a graph's walks, which follow conditions that the Young graph cannot. A state
 * is the node that the leading columns have come to, with the node from which the last columns lead
 * to the end. A column (p, q) at the front goes with (q, p) at the back, so a state costs b² steps,
 * where the Young graph solves for its arcs in b. So a reversal with no condition is left to that
 * graph.
 */
final class Mirrored implements BothEnds<List<Integer>> {
  private static final int MOST_STATES = 500_000;

  private final Graph graph;
  private final Graph back;
  private final Numbering<List<Integer>> states = new Numbering<>();

  /**
   * The least length of a reversal; nothing if there is none. It counts only if {@link #isWhole}.
   */
  final OptionalInt shortest;

  /** Searches a graph whose arcs all lie on whole walks. */
  Mirrored(Graph graph) {
    this.graph = graph;
    back = graph.reversed();
    back.from(graph.end()).forEach(arc -> states.number(List.of(0, back.target(arc))));
    shortest = shortest(states, 0);
  }

  /** False if there were too many states. */
  boolean isWhole() {
    return states.size() <= MOST_STATES;
  }

  /** The states that it met. */
  Set<List<Integer>> states() {
    return IntStream.range(0, states.size()).mapToObj(states::get).collect(Collectors.toSet());
  }

  @Override
  public boolean closes(List<Integer> ends, int length) {
    return length % 2 == 0
        ? ends.get(0).equals(ends.get(1))
        : graph
            .from(ends.get(0))
            .anyMatch(arc -> graph.target(arc) == ends.get(1) && areMirrored(arc, arc));
  }

  @Override
  public List<List<Integer>> inward(List<Integer> ends) {
    StopCheck.poll();
    List<List<Integer>> inner = new ArrayList<>();
    for (int front = graph.firstFrom(ends.get(0));
        front >= 0 && isWhole();
        front = graph.nextFrom(front)) {
      for (int rear = back.firstFrom(ends.get(1)); rear >= 0; rear = back.nextFrom(rear)) {
        if (areMirrored(front, rear)) {
          inner.add(List.of(graph.target(front), back.target(rear)));
        }
      }
    }
    return inner;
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
