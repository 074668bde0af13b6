package org.permutiple.theory.graph;

import java.util.List;

/**
 * A directed graph to be drawn or written.
 *
 * @param title what it shows
 * @param nodes its vertices
 * @param arcs its arcs; parallel ones are merged, with a label for each
 */
public record Diagram(String title, List<Node> nodes, List<Arc> arcs) {
  /**
   * A vertex.
   *
   * @param label its text
   * @param marked whether it has a double ring: carry 0, or a state where the two ends can meet
   * @param group which connected part of a class it lies in; 0 elsewhere
   */
  public record Node(String label, boolean marked, int group) {}

  /**
   * An arc.
   *
   * @param from the index of its tail
   * @param to the index of its head
   * @param labels its lines of text
   */
  public record Arc(int from, int to, List<String> labels) {}

  /** The number of connected parts. */
  public int groups() {
    return nodes.stream().mapToInt(Node::group).max().orElse(0) + 1;
  }
}
