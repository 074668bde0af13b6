package org.permutiple.solve.decide.graph;

import java.util.ArrayList;
import java.util.List;
import org.permutiple.math.Argument;
import org.permutiple.model.graph.Graph;

/** Makes the steps of an {@link Argument}, before it is known which columns they drop. */
public final class Proposals {
  public static final Argument.Step REACH =
      new Argument.Step(Argument.Test.REACH, List.of(), 0, 0, List.of(), List.of());

  private Proposals() {}

  static Argument.Step weights(List<List<Long>> weights) {
    return new Argument.Step(Argument.Test.WEIGHTS, weights, 0, 0, List.of(), List.of());
  }

  static Argument.Step residues(List<List<Long>> weights, long modulus, long perColumn) {
    return new Argument.Step(
        Argument.Test.RESIDUES, weights, modulus, perColumn, List.of(), List.of());
  }

  /** A split at an arc, which is named by a shortest path to it. */
  public static Argument.Step split(Graph graph, int arc) {
    int[] arcInto = new int[graph.nodes()];
    for (int step : graph.tree(0)) {
      arcInto[graph.target(step)] = step;
    }
    List<Integer> path = new ArrayList<>(List.of(graph.column(arc)));
    for (int node = graph.source(arc); node != 0; node = graph.source(arcInto[node])) {
      path.add(0, graph.column(arcInto[node]));
    }
    return new Argument.Step(Argument.Test.SPLIT, List.of(), 0, 0, path, List.of());
  }
}
