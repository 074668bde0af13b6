package org.permutiple.report.picture;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.permutiple.limits.Limits;
import org.permutiple.report.page.HtmlPage;
import org.permutiple.theory.graph.Diagram;

/** Draws a diagram. Each connected part of a class has its own colour and frame, side by side. */
public final class Svg {
  /** From Okabe and Ito's palette, which colour-blind readers can tell apart. */
  private static final List<String> COLOURS = List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7");

  /** On a narrow page a picture shrinks no further, and scrolls. */
  private static final double LEAST_SCALE = 0.7;

  private static final double MARGIN = 12;
  private static final double CAPTION = 24;
  private static final double HEAD = 9;
  private static final double CORNER = 8;

  private final StringBuilder body = new StringBuilder();

  private Svg() {}

  /** Whether a diagram is small enough to read as a picture. */
  public static boolean isReadable(Diagram diagram) {
    return diagram.arcs().stream().mapToInt(arc -> Math.max(1, arc.labels().size())).sum()
        <= Limits.DRAWN_ARCS;
  }

  /** The picture; a {@code titled} one shows its title, and stands alone as a file. */
  public static String of(Diagram diagram, boolean titled) {
    Svg svg = new Svg();
    boolean split = diagram.groups() > 1;
    double top = MARGIN + (titled ? CAPTION : 0);
    double left = MARGIN;
    double height = 0;
    List<GraphLayout> parts =
        IntStream.range(0, diagram.groups()).mapToObj(g -> GraphLayout.of(diagram, g)).toList();
    for (GraphLayout part : parts) {
      height = Math.max(height, part.size().height() + (split ? CAPTION : 0));
    }
    for (int g = 0; g < parts.size(); g++) {
      String caption = "part " + (g + 1) + " of " + parts.size();
      double own = parts.get(g).size().width();
      double width = Math.max(own, split ? (caption.length() + 4) * GraphLayout.CHAR_WIDTH : 0);
      String colour = COLOURS.get(g % COLOURS.size());
      if (split) {
        svg.add(
            "<rect x='%.1f' y='%.1f' width='%.1f' height='%.1f' rx='10' fill='%s'"
                + " fill-opacity='.06' stroke='%5$s' stroke-dasharray='6 4'/>",
            left, top, width, height, colour);
        svg.text(left + width / 2, top + height - CAPTION / 2, caption);
      }
      svg.add("<g transform='translate(%.1f %.1f)'>", left + (width - own) / 2, top);
      parts.get(g).arcs().forEach(arc -> svg.arc(arc.points(), colour));
      parts.get(g).arcs().forEach(svg::label);
      parts.get(g).nodes().forEach(node -> svg.node(node, colour));
      svg.add("</g>");
      left += width + 2 * MARGIN;
    }
    double width =
        Math.max(
            left - MARGIN,
            titled ? diagram.title().length() * GraphLayout.CHAR_WIDTH + 2 * MARGIN : 0);
    Svg frame = new Svg();
    frame.add(
        "<svg%s role='img' width='%.0f' height='%.0f' viewBox='0 0 %2$.0f %3$.0f'"
            + " font-family='DejaVu Sans Mono, Menlo, Consolas, monospace' font-size='13'"
            + " text-anchor='middle'>",
        titled
            ? " xmlns='http://www.w3.org/2000/svg'"
            : " style='min-width:" + Math.round(LEAST_SCALE * width) + "px'",
        width,
        top + height + MARGIN);
    frame.add(
        "<title>%s</title><rect width='100%%' height='100%%' fill='#fff'/>",
        HtmlPage.escaped(diagram.title()));
    if (titled) {
      frame.text(width / 2, MARGIN + CAPTION / 4, diagram.title());
    }
    frame.add("<g transform='translate(%.1f 0)'>", (width - left + MARGIN) / 2);
    return frame.body.append(svg.body).append("</g></svg>").toString().replace('\'', '"');
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency of its own.
  private void add(String template, Object... values) {
    body.append(String.format(Locale.ROOT, template, values)).append('\n');
  }

  private void text(double x, double middle, String text) {
    add(
        "<text x='%.1f' y='%.1f' fill='#1b1f24'>%s</text>",
        x, middle + 4.5, HtmlPage.escaped(text));
  }

  private void node(GraphLayout.PlacedNode placed, String colour) {
    GraphLayout.Box box = placed.box();
    for (int inset = 0; inset <= (placed.node().marked() ? 4 : 0); inset += 4) {
      add(
          "<rect x='%.1f' y='%.1f' width='%.1f' height='%.1f' rx='%d' fill='#fff' stroke='%s'"
              + " stroke-width='1.6'/>",
          box.x() + inset,
          box.y() + inset,
          box.width() - 2 * inset,
          box.height() - 2 * inset,
          9 - inset,
          colour);
    }
    text(box.x() + box.width() / 2, box.y() + box.height() / 2, placed.node().label());
  }

  /** The point so far from one corner towards another, or halfway if that is nearer. */
  private static String towards(
      GraphLayout.Box from, GraphLayout.Box to, double distance, double aside) {
    double length = Math.max(1e-9, Math.hypot(to.x() - from.x(), to.y() - from.y()));
    double dx = (to.x() - from.x()) / length;
    double dy = (to.y() - from.y()) / length;
    double along = Math.min(distance, length / 2);
    return String.format(
        Locale.ROOT,
        "%.1f,%.1f",
        from.x() + along * dx - aside * dy,
        from.y() + along * dy + aside * dx);
  }

  private void arc(List<GraphLayout.Box> points, String colour) {
    StringBuilder path = new StringBuilder("M" + towards(points.get(0), points.get(1), 0, 0));
    for (int i = 1; i + 1 < points.size(); i++) {
      GraphLayout.Box corner = points.get(i);
      path.append(" L").append(towards(corner, points.get(i - 1), CORNER, 0));
      path.append(" Q")
          .append(towards(corner, corner, 0, 0))
          .append(' ')
          .append(towards(corner, points.get(i + 1), CORNER, 0));
    }
    GraphLayout.Box tip = points.get(points.size() - 1);
    GraphLayout.Box before = points.get(points.size() - 2);
    add(
        "<path d='%s L%s' fill='none' stroke='%s' stroke-width='1.3'/>",
        path, towards(tip, before, HEAD / 2, 0), colour);
    add(
        "<polygon points='%s %s %s' fill='%s'/>",
        towards(tip, before, 0, 0),
        towards(tip, before, HEAD, 4),
        towards(tip, before, HEAD, -4),
        colour);
  }

  private void label(GraphLayout.PlacedArc arc) {
    arc.label()
        .ifPresent(
            box -> {
              add(
                  "<rect x='%.1f' y='%.1f' width='%.1f' height='%.1f' rx='4' fill='#fff'/>",
                  box.x(), box.y(), box.width(), box.height());
              for (int i = 0; i < arc.lines().size(); i++) {
                text(
                    box.x() + box.width() / 2,
                    box.y() + 1 + (i + 0.5) * GraphLayout.LINE_HEIGHT,
                    arc.lines().get(i));
              }
            });
  }
}
