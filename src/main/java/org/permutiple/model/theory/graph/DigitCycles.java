package org.permutiple.model.theory.graph;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.jgrapht.Graph;
import org.jgrapht.alg.cycle.JohnsonSimpleCycles;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.permutiple.support.limits.Limits;

/** The cycles of a digit graph that visit no digit twice. Every class is a union of such cycles. */
public final class DigitCycles {
  /** Johnson's algorithm has no other way to be told that enough are found. */
  private static final class Enough extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private DigitCycles() {}

  /**
   * Hands each cycle to a sink, from its greatest digit, until that returns false. The time between
   * two is linear in the graph.
   *
   * @return whether the sink took them all
   */
  public static boolean each(Diagram diagram, Predicate<List<Integer>> sink) {
    Limits.require(
        "the number of digits of a graph whose cycles are listed",
        diagram.nodes().size(),
        Limits.CYCLE_DIGITS);
    Graph<Integer, DefaultEdge> graph = new DefaultDirectedGraph<>(DefaultEdge.class);
    // JGraphT compares an edge's ends by identity, so each digit is boxed just once.
    List<Integer> digits = diagram.nodes().stream().map(Diagram.Node::place).toList();
    digits.stream().sorted(Comparator.reverseOrder()).forEach(graph::addVertex);
    for (Diagram.Arc arc : diagram.arcs()) {
      graph.addEdge(digits.get(arc.from()), digits.get(arc.to()));
    }
    try {
      new JohnsonSimpleCycles<>(graph)
          .findSimpleCycles(
              cycle -> {
                Collections.rotate(cycle, -cycle.indexOf(Collections.max(cycle)));
                if (!sink.test(cycle)) {
                  throw new Enough();
                }
              });
      return true;
    } catch (Enough e) {
      return false;
    }
  }
}
