package org.permutiple.solve.decide.graph;

import java.util.BitSet;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.chocosolver.util.graphOperations.connectivity.StrongConnectivityFinder;
import org.chocosolver.util.objects.graphs.DirectedGraph;
import org.chocosolver.util.objects.setDataStructures.SetType;
import org.permutiple.model.graph.Graph;

/**
 * The strongly connected parts of a graph. A walk may go round within a part, but uses an arc
 * between two parts, a <em>bridge</em>, at most once.
 */
public final class Components {
  private final Graph graph;
  private final StrongConnectivityFinder finder;

  /** For each node, the number of its part. */
  private final int[] parts;

  public Components(Graph graph) {
    this.graph = graph;
    DirectedGraph copy = new DirectedGraph(graph.nodes(), SetType.RANGESET, true);
    for (int arc = 0; arc < graph.arcs(); arc++) {
      copy.addEdge(graph.source(arc), graph.target(arc));
    }
    finder = new StrongConnectivityFinder(copy);
    finder.findAllSCC();
    parts = finder.getNodesSCC();
  }

  public boolean isBridge(int arc) {
    return parts[graph.source(arc)] != parts[graph.target(arc)];
  }

  /** One node of each part. */
  public int[] roots() {
    return IntStream.range(0, finder.getNbSCC()).map(finder::getSCCFirstNode).toArray();
  }

  /** A bridge that a walk may take or avoid; nothing if all walks cross the same bridges. */
  public OptionalInt choice() {
    BitSet left = new BitSet();
    for (int arc = 0; arc < graph.arcs(); arc++) {
      if (isBridge(arc)) {
        if (left.get(parts[graph.source(arc)])) {
          return OptionalInt.of(arc);
        }
        left.set(parts[graph.source(arc)]);
      }
    }
    return OptionalInt.empty();
  }
}
