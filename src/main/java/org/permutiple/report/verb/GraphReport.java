package org.permutiple.report.verb;

import java.util.stream.Collectors;
import org.permutiple.math.BadInputException;
import org.permutiple.model.theory.graph.Diagram;
import org.permutiple.report.Format;
import org.permutiple.report.Report;
import org.permutiple.report.page.Json;
import org.permutiple.report.page.Output;
import org.permutiple.report.picture.GraphPicture;
import org.permutiple.report.picture.TikzPicture;
import org.permutiple.support.limits.Limits;

/** A diagram as SVG, TikZ, DOT or JSON. */
public final class GraphReport {
  private GraphReport() {}

  /** Writes a diagram, or refuses a picture that could not be read. */
  public static void write(Report report, Diagram diagram) {
    if (report.format() == Format.DOT) {
      dot(report.out, diagram);
    } else if (report.format() == Format.JSON) {
      json(report.json(), diagram);
    } else if (GraphPicture.isReadable(diagram)) {
      report.out.line(
          report.format() == Format.TIKZ
              ? TikzPicture.of(diagram)
              : GraphPicture.of(diagram, true));
    } else {
      throw tooLarge();
    }
  }

  /** The refusal of a picture. */
  public static BadInputException tooLarge() {
    return new BadInputException(
        "the graph has more than "
            + Limits.DRAWN_ARCS
            + " arcs, too many to read as a picture; use --format dot");
  }

  private static void json(Json json, Diagram diagram) {
    json.document()
        .put("engine", "none")
        .put("status", "complete")
        .put("title", diagram.title())
        .array("nodes");
    diagram
        .nodes()
        .forEach(
            node ->
                json.open()
                    .put("label", node.label())
                    .put("marked", node.marked())
                    .put("part", node.group())
                    .end());
    json.end().array("arcs");
    diagram
        .arcs()
        .forEach(
            arc ->
                json.open()
                    .put("from", arc.from())
                    .put("to", arc.to())
                    .put("labels", arc.labels().stream().map(Diagram.Label::text).toList())
                    .end());
    json.end().end();
  }

  /** Every text here is the tool's own, made of numerals, so none needs escaping. */
  private static void dot(Output out, Diagram diagram) {
    out.line(
        "digraph permutiple {\n  label=\"" + diagram.title() + "\";\n  labelloc=t;\n  rankdir=LR;");
    for (int i = 0; i < diagram.nodes().size(); i++) {
      Diagram.Node node = diagram.nodes().get(i);
      String vertex =
          "v"
              + i
              + " [label=\""
              + node.label()
              + "\", shape="
              + (node.marked() ? "doublecircle" : "circle")
              + "];";
      out.line(
          diagram.groups() > 1
              ? "  subgraph cluster_"
                  + node.group()
                  + " { label=\"part "
                  + (node.group() + 1)
                  + "\"; style=dashed; "
                  + vertex
                  + " }"
              : "  " + vertex);
    }
    for (Diagram.Arc arc : diagram.arcs()) {
      String label =
          arc.labels().isEmpty()
              ? ""
              : " [label=\""
                  + arc.labels().stream()
                      .map(Diagram.Label::text)
                      .collect(Collectors.joining("\\n"))
                  + "\"]";
      out.line("  v" + arc.from() + " -> v" + arc.to() + label + ";");
    }
    out.line("}");
  }
}
