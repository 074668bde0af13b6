package org.permutiple.report.verb;

import java.util.stream.Collectors;
import org.permutiple.math.BadInputException;
import org.permutiple.model.theory.graph.Diagram;
import org.permutiple.report.Format;
import org.permutiple.report.Report;
import org.permutiple.report.page.Output;
import org.permutiple.report.picture.GraphPicture;
import org.permutiple.support.limits.Limits;

/** A diagram as SVG or DOT. */
public final class GraphReport {
  private GraphReport() {}

  /** Writes a diagram, or refuses a picture that could not be read. */
  public static void write(Report report, Diagram diagram) {
    if (report.format() == Format.DOT) {
      dot(report.out, diagram);
    } else if (GraphPicture.isReadable(diagram)) {
      report.out.line(GraphPicture.of(diagram, true));
    } else {
      throw tooLarge();
    }
  }

  /** The refusal of a picture. */
  public static BadInputException tooLarge() {
    return new BadInputException(
        "the graph has more than "
            + Limits.DRAWN_ARCS
            + " arcs, too many to read as SVG; use --format dot");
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
