package org.permutiple.solve.decide.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.permutiple.model.graph.Graph;
import org.permutiple.support.limits.StopCheck;

/**
 * The cycles of a graph, by their {@link Surplus}. There are too many to list, so they are found as
 * they are wanted.
 */
public final class Cycles {
  /** Above that of the simplex, which would not use a cycle that is only just below 0. */
  private static final double TOLERANCE = 1e-5;

  private final Graph graph;
  private final int[] roots;
  private final Surplus surplus;
  private long work;

  /** Every arc must lie on a cycle, and each strongly connected part must have one of the roots. */
  public Cycles(Graph graph, Surplus surplus, int... roots) {
    this.graph = graph;
    this.roots = roots;
    this.surplus = surplus;
  }

  /** How many arcs have been looked at. */
  long work() {
    return work;
  }

  /**
   * What further cycles must add up to, to balance some that together use each of some arcs: for
   * each, the way from its part's root to it and back. Each must lie on a cycle of those arcs.
   */
  public long[] against(IntPredicate used) {
    int[] arcs = IntStream.range(0, graph.arcs()).filter(used).toArray();
    Graph part = graph.keeping(used);
    long[] sum = new long[surplus.size()];
    for (int arc : arcs) {
      surplus.add(sum, arc, -1);
    }
    for (Graph side : List.of(part, part.reversed())) {
      // An arc of the tree is used once for each arc that starts below it.
      long[] below = new long[graph.nodes()];
      for (int arc = 0; arc < arcs.length; arc++) {
        below[side.source(arc)]++;
      }
      int[] tree = side.tree(roots);
      for (int k = tree.length - 1; k >= 0; k--) {
        surplus.add(sum, arcs[tree[k]], -below[side.target(tree[k])]);
        below[side.source(tree[k])] += below[side.target(tree[k])];
      }
    }
    return sum;
  }

  /**
   * The surpluses of some cycles that weigh less than 0, by Bellman and Ford in floating point;
   * none if none seems to.
   */
  List<long[]> lighterThanZero(double[] weights) {
    double[] ofArc = new double[graph.arcs()];
    Arrays.setAll(ofArc, arc -> surplus.weight(arc, weights));
    double[] lightest = new double[graph.nodes()];
    int[] arcInto = new int[graph.nodes()];
    Arrays.fill(arcInto, -1);
    List<long[]> found = List.of();
    for (boolean changed = true; changed && found.isEmpty(); ) {
      StopCheck.poll();
      work += graph.arcs() + graph.nodes();
      changed = false;
      for (int arc = 0; arc < ofArc.length; arc++) {
        double weight = lightest[graph.source(arc)] + ofArc[arc];
        if (weight < lightest[graph.target(arc)] - TOLERANCE) {
          lightest[graph.target(arc)] = weight;
          arcInto[graph.target(arc)] = arc;
          changed = true;
        }
      }
      found = cyclesAmong(arcInto);
    }
    return found;
  }

  /** Where the arcs that last improved each node form a cycle, it weighs less than 0. */
  private List<long[]> cyclesAmong(int[] arcInto) {
    List<long[]> found = new ArrayList<>();
    int[] visitedFrom = new int[arcInto.length];
    Arrays.fill(visitedFrom, -1);
    for (int first = 0; first < arcInto.length; first++) {
      int node = first;
      while (visitedFrom[node] < 0 && arcInto[node] >= 0) {
        visitedFrom[node] = first;
        node = graph.source(arcInto[node]);
      }
      if (visitedFrom[node] == first) {
        long[] cycle = new long[surplus.size()];
        int at = node;
        do {
          surplus.add(cycle, arcInto[at], 1);
          at = graph.source(arcInto[at]);
        } while (at != node);
        found.add(cycle);
      }
    }
    return found;
  }
}
