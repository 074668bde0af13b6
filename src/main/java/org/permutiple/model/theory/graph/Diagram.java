package org.permutiple.model.theory.graph;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A directed graph to be drawn or written.
 *
 * @param title what it shows
 * @param round whether its vertices stand on a circle, and not on a line
 * @param nodes its vertices
 * @param arcs its arcs; parallel ones are merged, with a label for each
 * @param whole for a class, the graph of every column, if that is small enough to stand behind it
 * @param cycles its digit cycles in order, each with how often it occurs; empty if it shows none
 */
public record Diagram(
    String title,
    boolean round,
    List<Node> nodes,
    List<Arc> arcs,
    Optional<Diagram> whole,
    Map<List<Integer>, Integer> cycles) {
  /**
   * A vertex.
   *
   * @param label its text
   * @param place vertices stand in the order of this: the digit or the carry
   * @param marked whether it has a double ring: carry 0, or a state where the two ends can meet
   * @param group which connected part of a class it lies in; 0 elsewhere
   */
  public record Node(String label, int place, boolean marked, int group) {}

  /**
   * An arc.
   *
   * @param from the index of its tail
   * @param to the index of its head
   * @param labels its columns
   */
  public record Arc(int from, int to, List<Label> labels) {
    /** Its lines of text. */
    public List<String> texts() {
      return labels.stream().map(Label::text).toList();
    }
  }

  /**
   * One column on an arc.
   *
   * @param column its digits
   * @param times how often it occurs
   * @param cycles the indices of the digit cycles that it lies on
   */
  public record Label(String column, int times, List<Integer> cycles) {
    /** The column, with how often it occurs. */
    public String text() {
      return column + (times > 1 ? " ×" + times : "");
    }
  }

  /** The number of connected parts. */
  public int groups() {
    return nodes.stream().mapToInt(Node::group).max().orElse(0) + 1;
  }
}
