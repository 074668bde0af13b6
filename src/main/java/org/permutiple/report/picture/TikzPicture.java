package org.permutiple.report.picture;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.permutiple.model.theory.graph.Diagram;

/**
 * A diagram as a TikZ picture, laid out as its SVG is. It needs the package {@code tikz}, and no
 * library of it.
 */
public final class TikzPicture {
  /** The width of a line of the class {@code article}, in points. */
  private static final double LINE = 340;

  /** A small picture is drawn at this many points for each pixel of the SVG. */
  private static final double LARGEST_SCALE = 0.75;

  private TikzPicture() {}

  /** The picture. Every text in it is the tool's own, made of numerals. */
  public static String of(Diagram diagram) {
    GraphLayout layout = new GraphLayout(diagram);
    double reach = layout.radius;
    StringBuilder body = new StringBuilder();
    int part = 0;
    for (GraphLayout.Frame frame : layout.frames(diagram)) {
      Point opposite = frame.corner().plus(frame.size());
      body.append(
          "\\draw[dashed, rounded corners] "
              + at(frame.corner())
              + " rectangle "
              + at(opposite)
              + ";\n");
      body.append("\\node at " + at(frame.name()) + " {part " + ++part + "};\n");
      reach = Math.max(reach, Math.max(-frame.corner().x(), opposite.x()));
    }
    for (Diagram.Arc arc : diagram.arcs()) {
      GraphLayout.Curve curve = layout.curve(diagram, arc);
      List<String> points = curve.points().stream().map(TikzPicture::at).toList();
      body.append("\\draw[-stealth, thick] ")
          .append(points.get(0))
          .append(" .. controls ")
          .append(points.get(1))
          .append(" and ")
          .append(points.get(2))
          .append(" .. ")
          .append(points.get(3))
          .append(";\n");
      reach = Math.max(reach, Math.abs(curve.label().x()) + GraphLayout.width(arc) / 2);
      reach =
          Math.max(
              reach,
              curve.points().stream()
                  .mapToDouble(point -> Math.abs(point.x()))
                  .max()
                  .orElseThrow());
    }
    for (Diagram.Arc arc : diagram.arcs()) {
      String label =
          arc.labels().stream()
              .map(one -> "$" + one.text().replace("×", "\\times ") + "$")
              .collect(Collectors.joining("\\\\"));
      if (!label.isEmpty()) {
        body.append("\\node[fill=white, inner sep=1pt, align=center] at ")
            .append(at(layout.curve(diagram, arc).label()))
            .append(" {")
            .append(label)
            .append("};\n");
      }
    }
    for (Diagram.Node node : diagram.nodes()) {
      body.append(
          String.format(
              Locale.ROOT,
              "\\node[draw, circle, inner sep=0pt, minimum size=%.0fpt%s] at %s {{%s}};\n",
              2 * layout.radius,
              node.marked() ? ", double" : "",
              at(layout.centre(node)),
              node.label()));
      reach = Math.max(reach, Math.abs(layout.centre(node).x()) + layout.radius);
    }
    String opening =
        String.format(
            Locale.ROOT,
            "\\begin{tikzpicture}[x=1pt, y=1pt, scale=%.3f, transform shape, font=\\large]\n",
            Math.min(LARGEST_SCALE, LINE / 2 / (reach + 10)));
    return "% " + diagram.title() + "\n" + opening + body + "\\end{tikzpicture}";
  }

  /** TikZ's y points up. */
  private static String at(Point point) {
    return String.format(Locale.ROOT, "(%.1f,%.1f)", point.x(), -point.y());
  }
}
