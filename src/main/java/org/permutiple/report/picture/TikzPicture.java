package org.permutiple.report.picture;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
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

  private final StringBuilder body = new StringBuilder();
  private final DoubleSummaryStatistics across = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics down = new DoubleSummaryStatistics();

  private TikzPicture() {}

  /** The picture, which fits a page. Every text in it is the tool's own, made of numerals. */
  public static String of(Diagram diagram) {
    TikzPicture picture = new TikzPicture();
    picture.draw(diagram, new GraphLayout(diagram));
    double fit = Math.min(PAGE.x() / span(picture.across), PAGE.y() / span(picture.down));
    String opening =
        String.format(
            Locale.ROOT,
            "\\begin{tikzpicture}[x=1pt, y=1pt, scale=%.3f, transform shape, font=\\large]\n",
            Math.min(LARGEST_SCALE, fit));
    return "% " + diagram.title() + "\n" + opening + picture.body + "\\end{tikzpicture}";
  }

  private static double span(DoubleSummaryStatistics places) {
    return Math.max(0, places.getMax() - places.getMin()) + 20;
  }

  private void draw(Diagram diagram, GraphLayout layout) {
    int part = 0;
    for (GraphLayout.Frame frame : layout.frames(diagram)) {
      add(
          "\\draw[dashed, rounded corners] %s rectangle %s",
          at(frame.corner()), at(frame.corner().plus(frame.size())));
      add("\\node at %s {part %d}", at(frame.name()), ++part);
    }
    for (Diagram.Arc arc : diagram.arcs()) {
      add(
          "\\draw[-stealth, thick] %s .. controls %s and %s .. %s",
          layout.curve(diagram, arc).points().stream().map(this::at).toArray());
    }
    for (Diagram.Arc arc : diagram.arcs()) {
      String label =
          arc.texts().stream()
              .map(one -> "$" + one.replace("×", "\\times ") + "$")
              .collect(Collectors.joining("\\\\"));
      if (!label.isEmpty()) {
        Point size = new Point(GraphLayout.width(arc), GraphLayout.height(arc));
        add(
            "\\node[fill=white, inner sep=1pt, align=center] at %s {%s}",
            at(layout.curve(diagram, arc).label(), size), label);
      }
    }
    Point size = new Point(2 * layout.radius, 2 * layout.radius);
    for (Diagram.Node node : diagram.nodes()) {
      add(
          "\\node[draw, circle, inner sep=0pt, minimum size=%.0fpt%s] at %s {{%s}}",
          size.x(), node.marked() ? ", double" : "", at(layout.centre(node), size), node.label());
    }
  }

  @SuppressWarnings("AnnotateFormatMethod") // That annotation is no dependency of ours.
  private void add(String command, Object... values) {
    body.append(String.format(Locale.ROOT, command, values)).append(";\n");
  }

  private String at(Point point) {
    return at(point, new Point(0, 0));
  }

  /** Makes room for a box, and names its middle. TikZ's y points up. */
  private String at(Point middle, Point size) {
    for (Point corner : List.of(middle.plus(size, -0.5), middle.plus(size, 0.5))) {
      across.accept(corner.x());
      down.accept(corner.y());
    }
    return String.format(Locale.ROOT, "(%.1f,%.1f)", middle.x(), -middle.y());
  }
}
