package org.permutiple.report.picture;

import java.util.Locale;
import java.util.function.Consumer;
import org.permutiple.model.theory.graph.Diagram;

/**
 * A diagram as a TikZ picture, laid out as its SVG is. It needs the package {@code tikz}, and no
 * library of it.
 */
public final class TikzPicture {
  /** The room on a page of the class {@code article}, less a caption, in points. */
  private static final Point PAGE = new Point(340, 500);

  /** A small picture is drawn at this many points for each pixel of the SVG. */
  private static final double LARGEST_SCALE = 0.75;

  private TikzPicture() {}

  /**
   * Writes the picture, which fits a page. Every text in it is the tool's own, made of numerals.
   */
  public static void write(Diagram diagram, Consumer<String> lines) {
    Point size = new GraphPicture(diagram).canvas.size();
    double fit = Math.min(PAGE.x() / size.x(), PAGE.y() / size.y());
    String scale = String.format(Locale.ROOT, "scale=%.3f", Math.min(LARGEST_SCALE, fit));
    lines.accept("% " + diagram.title());
    lines.accept(
        "\\begin{tikzpicture}[x=1pt, y=1pt, " + scale + ", transform shape, font=\\large]");
    draw(diagram, new GraphLayout(diagram), lines);
    lines.accept("\\end{tikzpicture}");
  }

  private static void draw(Diagram diagram, GraphLayout layout, Consumer<String> lines) {
    int part = 0;
    for (GraphLayout.Frame frame : layout.frames(diagram)) {
      String box = at(frame.corner()) + " rectangle " + at(frame.corner().plus(frame.size()));
      lines.accept("\\draw[dashed, rounded corners] " + box + ";");
      lines.accept(node("", frame.name(), "part " + ++part));
    }
    for (Diagram.Arc arc : diagram.arcs()) {
      Object[] points = layout.curve(diagram, arc).points().stream().map(TikzPicture::at).toArray();
      lines.accept("\\draw[-stealth, thick] %s .. controls %s and %s .. %s;".formatted(points));
    }
    for (Diagram.Arc arc : diagram.arcs()) {
      if (!arc.labels().isEmpty()) {
        String label = "$" + String.join("$\\\\$", arc.texts()).replace("×", "\\times ") + "$";
        Point middle = layout.curve(diagram, arc).label();
        lines.accept(node("[fill=white, inner sep=1pt, align=center]", middle, label));
      }
    }
    String ring = "[draw, circle, inner sep=0pt, minimum size=" + Math.round(2 * layout.radius);
    for (Diagram.Node node : diagram.nodes()) {
      String style = ring + (node.marked() ? "pt, double]" : "pt]");
      lines.accept(node(style, layout.centre(node), "{" + node.label() + "}"));
    }
  }

  private static String node(String style, Point middle, String text) {
    return "\\node" + style + " at " + at(middle) + " {" + text + "};";
  }

  /** TikZ's y points up. */
  private static String at(Point point) {
    return "(" + new Point(point.x(), -point.y()) + ")";
  }
}
