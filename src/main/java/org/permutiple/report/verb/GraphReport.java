package org.permutiple.report.verb;

import org.permutiple.model.theory.graph.Diagram;
import org.permutiple.report.Report;
import org.permutiple.report.page.Fields;

/** The answer to {@code graph}, which is a diagram. */
public final class GraphReport {
  private GraphReport() {}

  /** Writes a diagram. */
  public static void write(Report report, Diagram diagram) {
    report.write(() -> fields(diagram), diagram);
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
}
