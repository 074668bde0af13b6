package org.permutiple.report.verb;

import org.permutiple.math.BadInputException;
import org.permutiple.model.theory.graph.Diagram;
import org.permutiple.report.Report;
import org.permutiple.report.page.Fields;
import org.permutiple.report.page.Output;
import org.permutiple.report.picture.GraphPicture;
import org.permutiple.report.picture.TikzPicture;
import org.permutiple.support.limits.Limits;

/** The answer to {@code graph} is one value, a diagram. This writes it in each of its formats. */
public final class GraphReport {
  private GraphReport() {}

  /** Writes a diagram, or refuses a picture that could not be read. */
  public static void write(Report report, Diagram diagram) {
    switch (report.format()) {
      case SVG -> report.out.line(GraphPicture.of(readable(diagram), true));
      case TIKZ -> report.out.line(TikzPicture.of(readable(diagram)));
      case DOT -> dot(report.out, diagram);
      default -> report.json().value(report.document(fields(diagram)));
    }
  }

  private static Diagram readable(Diagram diagram) {
    if (!GraphPicture.isReadable(diagram)) {
      throw new BadInputException(
          "the graph has more than "
              + Limits.DRAWN_ARCS
              + " arcs, too many to read as a picture; use --format dot");
    }
    return diagram;
  }

  private static Fields fields(Diagram diagram) {
    return Fields.of("engine", "none")
        .put("status", "complete")
        .put("title", diagram.title())
        .put("nodes", diagram.nodes().stream().map(GraphReport::fields).toList())
        .put("arcs", diagram.arcs().stream().map(GraphReport::fields).toList());
  }

  private static Fields fields(Diagram.Node node) {
    return Fields.of("label", node.label()).put("marked", node.marked()).put("part", node.group());
  }

  private static Fields fields(Diagram.Arc arc) {
    return Fields.of("from", arc.from()).put("to", arc.to()).put("labels", arc.texts());
  }

  /** Every text here is the tool's own, made of numerals, so none needs escaping. */
  private static void dot(Output out, Diagram diagram) {
    out.line(
        "digraph permutiple {\n  label=\"" + diagram.title() + "\";\n  labelloc=t;\n  rankdir=LR;");
    boolean hasParts = diagram.groups() > 1;
    for (int i = 0; i < diagram.nodes().size(); i++) {
      Diagram.Node node = diagram.nodes().get(i);
      String shape = node.marked() ? "doublecircle" : "circle";
      String vertex = "v" + i + " [label=\"" + node.label() + "\", shape=" + shape + "];";
      String part = "subgraph cluster_" + node.group() + " { label=\"part " + (node.group() + 1);
      out.line("  " + (hasParts ? part + "\"; style=dashed; " + vertex + " }" : vertex));
    }
    for (Diagram.Arc arc : diagram.arcs()) {
      String label =
          arc.labels().isEmpty() ? "" : " [label=\"" + String.join("\\n", arc.texts()) + "\"]";
      out.line("  v" + arc.from() + " -> v" + arc.to() + label + ";");
    }
    out.line("}");
  }
}
