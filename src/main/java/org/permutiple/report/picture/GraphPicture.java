package org.permutiple.report.picture;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.permutiple.math.ColumnCycles;
import org.permutiple.math.ConjugacyClass;
import org.permutiple.model.theory.graph.Diagram;
import org.permutiple.model.theory.graph.Diagrams;
import org.permutiple.support.limits.Limits;
import org.permutiple.support.notation.DigitCycleText;
import org.permutiple.support.notation.English;

/**
 * Draws a diagram: a class over its faint whole graph, with each digit cycle in a colour of its
 * own.
 */
public final class GraphPicture {
  static final double HEAD = 10;

  /** The arcs of digit cycles that join the same vertices run so far apart. */
  private static final double STRAND = 6;

  private final Diagram diagram;
  private final GraphLayout layout;
  final Canvas canvas = new Canvas();

  /** Draws the graph, without its title and legend. */
  GraphPicture(Diagram diagram) {
    this.diagram = diagram;
    layout = new GraphLayout(diagram);
    draw();
  }

  /** Whether a diagram is small enough to read as a picture. */
  public static boolean isReadable(Diagram diagram) {
    return diagram.arcs().stream().mapToInt(arc -> Math.max(1, arc.labels().size())).sum()
        <= Limits.DRAWN_ARCS;
  }

  /**
   * The picture. One that stands {@code alone} is a file, with its title and legend. On a page the
   * legend is a second picture, which need not shrink with the first.
   */
  public static String of(Diagram diagram, boolean alone) {
    GraphPicture picture = new GraphPicture(diagram);
    if (alone) {
      picture.canvas.skip();
      picture.legend(picture.canvas);
      return picture.canvas.finish(diagram.title(), true);
    }
    String graph = picture.canvas.finish(diagram.title(), false);
    return diagram.cycles().isEmpty()
        ? graph
        : graph + picture.legend(new Canvas()).finish("Legend", false);
  }

  /** The carry graph of a class as a page's figure. */
  public static String figure(ConjugacyClass subject) {
    Diagram diagram = Diagrams.of(Diagrams.Kind.CARRY, subject);
    return isReadable(diagram)
        ? of(diagram, false)
        : Canvas.instead("Its graph is too large to read; the verb graph writes it as DOT.");
  }

  private void draw() {
    frames();
    diagram.whole().ifPresent(this::behind);
    for (Diagram.Arc arc : diagram.arcs()) {
      List<Integer> cycles =
          arc.labels().stream().flatMap(label -> label.cycles().stream()).distinct().toList();
      GraphLayout.Curve curve = layout.curve(diagram, arc);
      canvas.add(
          "<g data-arc='{} {}'>",
          diagram.nodes().get(arc.from()).label(),
          diagram.nodes().get(arc.to()).label());
      if (cycles.isEmpty()) {
        arc(curve, Canvas.INK, 1.1);
      }
      for (int k = 0; k < cycles.size(); k++) {
        arc(curve.narrowed(STRAND * k), cycles.get(k), 2.2);
      }
      canvas.add("</g>");
    }
    diagram.arcs().stream().filter(unused -> !diagram.round()).forEach(this::label);
    diagram.nodes().forEach(node -> node(node, Canvas.INK));
  }

  /** The graph of every column, faintly. */
  private void behind(Diagram whole) {
    whole.arcs().forEach(arc -> arc(layout.curve(whole, arc), Canvas.FAINT, 1));
    List<Integer> own = diagram.nodes().stream().map(Diagram.Node::place).toList();
    whole.nodes().stream()
        .filter(node -> !own.contains(node.place()))
        .forEach(node -> node(node, Canvas.FAINT));
  }

  /** Parts that mingle have no frames, and only the legend names them. */
  private void frames() {
    int part = 0;
    for (GraphLayout.Frame frame : layout.frames(diagram)) {
      String dashed = "rx='14' stroke-dasharray='5 4' " + Canvas.line(Canvas.INK, 1);
      canvas.box(
          frame.corner().x(), frame.corner().y(), frame.size().x(), frame.size().y(), dashed);
      canvas.text(frame.name().x(), frame.name().y(), 0, "part " + ++part, Canvas.INK);
    }
  }

  private void arc(GraphLayout.Curve curve, int colour, double width) {
    List<Point> points = curve.points();
    Point back = curve.tip().towards(points.get(2));
    Point neck = curve.tip().plus(back, HEAD);
    double wing = 2.2 + width;
    canvas.add(
        "<path d='M{} C{} {} {}' {}/>",
        points.get(0),
        points.get(1),
        points.get(2),
        curve.tip().plus(back, HEAD / 2),
        Canvas.line(colour, width));
    canvas.add(
        "<polygon points='{} {} {}' {}/>",
        curve.tip(),
        neck.plus(back.across(), wing),
        neck.plus(back.across(), -wing),
        Canvas.colour(colour));
    IntStream.rangeClosed(0, 8)
        .mapToObj(k -> curve.at(k / 8.0))
        .forEach(point -> canvas.hold(point.x(), point.y(), 4, 4));
  }

  private void label(Diagram.Arc arc) {
    Point middle = layout.curve(diagram, arc).label();
    double width = GraphLayout.width(arc);
    for (int i = 0; i < arc.labels().size(); i++) {
      Diagram.Label label = arc.labels().get(i);
      double top = middle.y() - GraphLayout.height(arc) / 2 + i * Canvas.LINE_HEIGHT;
      canvas.add("<g data-column='{}'>", label.column());
      canvas.box(
          middle.x() - width / 2, top, width, Canvas.LINE_HEIGHT, Canvas.colour(Canvas.PAPER));
      int colour = label.cycles().size() == 1 ? label.cycles().get(0) : Canvas.INK;
      canvas.text(middle.x(), top + Canvas.LINE_HEIGHT / 2, 0, label.text(), colour);
      canvas.add("</g>");
    }
  }

  private void node(Diagram.Node node, int colour) {
    Point centre = layout.centre(node);
    canvas.add("<g data-node='{}'>", node.label());
    canvas.circle(centre.x(), centre.y(), layout.radius, Canvas.colour(Canvas.PAPER));
    for (int inset = 0; inset <= (node.marked() ? 4 : 0); inset += 4) {
      canvas.circle(centre.x(), centre.y(), layout.radius - inset, Canvas.line(colour, 1.5));
    }
    canvas.text(centre.x(), centre.y(), 0, node.label(), Canvas.INK);
    canvas.add("</g>");
  }

  private Canvas legend(Canvas legend) {
    if (diagram.groups() > 1) {
      Map<Integer, String> parts =
          diagram.nodes().stream()
              .collect(
                  Collectors.groupingBy(
                      Diagram.Node::group,
                      TreeMap::new,
                      Collectors.mapping(Diagram.Node::label, Collectors.joining(",", "{", "}"))));
      String carries = String.join(" and ", parts.values());
      legend.caption(parts.size() + " parts that share no carry: " + carries, Canvas.INK);
    }
    int colour = 0;
    for (Map.Entry<List<Integer>, Integer> cycle : diagram.cycles().entrySet()) {
      String times = cycle.getValue() > 1 ? " ×" + cycle.getValue() : "";
      String name = DigitCycleText.of(List.of(cycle.getKey())) + times;
      String columns = English.joined(ColumnCycles.columns(cycle.getKey()), " ");
      legend.caption("digit cycle " + name + ": " + columns, colour++);
    }
    return legend;
  }
}
