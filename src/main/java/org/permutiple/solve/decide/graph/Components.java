package org.permutiple.solve.decide.graph;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.permutiple.model.graph.Graph;

/**
 * The strongly connected parts of a graph, by Kosaraju's two searches. A walk may go round within a
 * part, but uses an arc between two parts, a <em>bridge</em>, at most once.
 *
 * <p>JGraphT finds them too, but needs its own copy of the graph at every split. With 250,000 arcs,
 * that made a question take 6.0 s in place of 2.6 s.
 */
public final class Components {
  private final Graph graph;

  /** For each node, the one that stands for its part. */
  private final int[] roots;

  public Components(Graph graph) {
    this.graph = graph;
    roots = new int[graph.nodes()];
    Arrays.fill(roots, -1);
    Graph back = graph.reversed();
    int[] finished = finishingOrder(graph);
    Deque<Integer> waiting = new ArrayDeque<>();
    for (int k = finished.length - 1; k >= 0; k--) {
      int root = finished[k];
      if (roots[root] < 0) {
        roots[root] = root;
        waiting.push(root);
      }
      while (!waiting.isEmpty()) {
        for (int arc = back.firstFrom(waiting.pop()); arc >= 0; arc = back.nextFrom(arc)) {
          if (roots[back.target(arc)] < 0) {
            roots[back.target(arc)] = root;
            waiting.push(back.target(arc));
          }
        }
      }
    }
  }

  /**
   * The nodes that the start reaches, in the order in which a depth-first search is done with them.
   */
  private static int[] finishingOrder(Graph graph) {
    int[] untried = new int[graph.nodes()];
    Arrays.setAll(untried, graph::firstFrom);
    boolean[] seen = new boolean[graph.nodes()];
    IntStream.Builder finished = IntStream.builder();
    Deque<Integer> path = new ArrayDeque<>(List.of(0));
    seen[0] = true;
    while (!path.isEmpty()) {
      int arc = untried[path.element()];
      if (arc < 0) {
        finished.add(path.pop());
      } else {
        untried[path.element()] = graph.nextFrom(arc);
        if (!seen[graph.target(arc)]) {
          seen[graph.target(arc)] = true;
          path.push(graph.target(arc));
        }
      }
    }
    return finished.build().toArray();
  }

  public boolean isBridge(int arc) {
    return roots[graph.source(arc)] != roots[graph.target(arc)];
  }

  /** One node of each part. */
  public int[] roots() {
    return IntStream.range(0, roots.length).filter(node -> roots[node] == node).toArray();
  }

  /** A bridge that a walk may take or avoid; nothing if all walks cross the same bridges. */
  public OptionalInt choice() {
    BitSet left = new BitSet();
    for (int arc = 0; arc < graph.arcs(); arc++) {
      if (isBridge(arc)) {
        if (left.get(roots[graph.source(arc)])) {
          return OptionalInt.of(arc);
        }
        left.set(roots[graph.source(arc)]);
      }
    }
    return OptionalInt.empty();
  }
}
