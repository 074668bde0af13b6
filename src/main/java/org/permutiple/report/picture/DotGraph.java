package org.permutiple.report.picture;

import java.util.function.Consumer;
import org.permutiple.model.theory.graph.Diagram;

/** A diagram for Graphviz to draw. */
public final class DotGraph {
  private DotGraph() {}

  /** Every text here is the tool's own, made of numerals, so none needs escaping. */
  public static void write(Diagram diagram, Consumer<String> lines) {
    lines.accept(
        "digraph permutiple {\n  label=\"" + diagram.title() + "\";\n  labelloc=t;\n  rankdir=LR;");
    boolean hasParts = diagram.groups() > 1;
    for (int i = 0; i < diagram.nodes().size(); i++) {
      Diagram.Node node = diagram.nodes().get(i);
      String shape = node.marked() ? "doublecircle" : "circle";
      String vertex = "v" + i + " [label=\"" + node.label() + "\", shape=" + shape + "];";
      String part = "subgraph cluster_" + node.group() + " { label=\"part " + (node.group() + 1);
      lines.accept("  " + (hasParts ? part + "\"; style=dashed; " + vertex + " }" : vertex));
    }
    for (Diagram.Arc arc : diagram.arcs()) {
      String label =
          arc.labels().isEmpty() ? "" : " [label=\"" + String.join("\\n", arc.texts()) + "\"]";
      lines.accept("  v" + arc.from() + " -> v" + arc.to() + label + ";");
    }
    lines.accept("}");
  }
}
