package org.permutiple.report.picture;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.permutiple.model.theory.graph.Diagram;

/**
 * Where the vertices and arcs of a diagram go, so that reflection, which reverses the order of the
 * vertices, is a symmetry. On a circle it is the mirror image. On a line, where arcs to the right
 * pass above and the others below, it is a half turn.
 */
final class GraphLayout {
  private static final double LOOP = 62;
  private static final double PADDING = 12;

  final double radius;
  private final boolean round;
  private final List<Integer> places;
  private final double labelWidth;
  private final double labelHeight;
  private final double gap;

  /**
   * A cubic curve from tail to head.
   *
   * @param points its four control points
   * @param label the middle of its labels
   */
  record Curve(List<Point> points, Point label) {
    Point tip() {
      return points.get(3);
    }

    /** The curve between the same ends that swings out so much less. */
    Curve narrowed(double distance) {
      Point step = at(0.5).towards(points.get(0).plus(tip().plus(points.get(0), -1), 0.5));
      return new Curve(
          List.of(
              points.get(0),
              points.get(1).plus(step, distance),
              points.get(2).plus(step, distance),
              tip()),
          label);
    }

    Point at(double t) {
      double s = 1 - t;
      return new Point(0, 0)
          .plus(points.get(0), s * s * s)
          .plus(points.get(1), 3 * s * s * t)
          .plus(points.get(2), 3 * s * t * t)
          .plus(tip(), t * t * t);
    }
  }

  GraphLayout(Diagram diagram) {
    round = diagram.round();
    places =
        Stream.concat(Stream.of(diagram), diagram.whole().stream())
            .flatMap(graph -> graph.nodes().stream())
            .map(Diagram.Node::place)
            .distinct()
            .sorted()
            .toList();
    int longest = diagram.nodes().stream().mapToInt(node -> node.label().length()).max().orElse(0);
    radius = Math.max(18, 9 + Canvas.CHAR_WIDTH / 2 * longest);
    labelWidth = diagram.arcs().stream().mapToDouble(GraphLayout::width).max().orElse(0);
    labelHeight = diagram.arcs().stream().mapToDouble(GraphLayout::height).max().orElse(0);
    gap = Math.max(labelWidth * 2 + 24, labelWidth + 2 * radius + 48);
  }

  static double width(Diagram.Arc arc) {
    return 6 + Canvas.CHAR_WIDTH * arc.texts().stream().mapToInt(String::length).max().orElse(0);
  }

  static double height(Diagram.Arc arc) {
    return Canvas.LINE_HEIGHT * arc.labels().size();
  }

  Point centre(Diagram.Node node) {
    double rank = places.indexOf(node.place()) + 0.5;
    int size = places.size();
    return round
        ? Point.polar(Math.max(110, size * radius), 2 * Math.PI * rank / size - Math.PI / 2)
        : new Point((rank - size / 2.0) * gap, 0);
  }

  Curve curve(Diagram graph, Diagram.Arc arc) {
    Diagram.Node tail = graph.nodes().get(arc.from());
    Diagram.Node head = graph.nodes().get(arc.to());
    int from = places.indexOf(tail.place());
    int to = places.indexOf(head.place());
    if (from == to) {
      return loop(centre(tail), from, arc);
    }
    return round
        ? chord(centre(tail), centre(head), Math.abs(from - to) % (places.size() - 1) <= 1)
        : arch(centre(tail), centre(head), to - from);
  }

  private Curve between(Point tail, Point first, Point second, Point head) {
    List<Point> points =
        List.of(
            tail.plus(tail.towards(first), radius),
            first,
            second,
            head.plus(head.towards(second), radius + 1));
    return new Curve(points, new Curve(points, tail).at(0.5));
  }

  private Curve loop(Point centre, int rank, Diagram.Arc arc) {
    boolean early = 2 * rank < places.size();
    boolean outer = rank == 0 || rank == places.size() - 1;
    Point away =
        round
            ? new Point(0, 0).towards(centre)
            : outer ? new Point(early ? -1 : 1, 0) : new Point(0, early ? -1 : 1);
    double spread = (round || outer ? 0.62 : 0.27) * (radius + LOOP) * (round && !early ? -1 : 1);
    Point far = centre.plus(away, radius + (round ? 0.7 : 1) * LOOP);
    Curve curve =
        between(centre, far.plus(away.across(), -spread), far.plus(away.across(), spread), centre);
    return new Curve(
        curve.points, curve.label.plus(away, 4 + (outer ? width(arc) : height(arc)) / 2));
  }

  /** It bends towards the middle; more if it leads down, so that two opposite arcs stay apart. */
  private Curve chord(Point tail, Point head, boolean neighbours) {
    Point along = head.plus(tail, -1);
    Point middle = tail.plus(along, 0.5);
    Point side = tail.towards(head).across();
    double outwards = side.x() * middle.x() + side.y() * middle.y();
    double sign = Math.abs(outwards) > 1 ? -Math.signum(outwards) : Math.signum(side.y());
    double least = neighbours ? -9 : 26 * middle.length() / tail.length() - 6;
    boolean level = Math.abs(along.y()) < 1;
    return between(
        tail,
        tail.plus(along, 0.3).plus(side, sign * (least + (level || along.y() > 0 ? 22 : 0))),
        head.plus(along, -0.3).plus(side, sign * (least + (!level && along.y() > 0 ? 22 : 0))),
        head);
  }

  /** A longer arc is higher and steeper, and clears the labels of the loops and arcs under it. */
  private Curve arch(Point tail, Point head, int steps) {
    int span = Math.abs(steps);
    double overLoops = places.size() > 2 ? radius + LOOP + labelHeight : 0;
    double apex =
        span == 1
            ? Math.max(26, labelHeight / 2 + 12)
            : overLoops + labelHeight / 2 + (span - 2) * (labelHeight * 0.8 + 12);
    double angle =
        Math.toRadians(span == 1 ? 32 : 52 + 22.0 * (span - 2) / Math.max(1, places.size() - 3));
    double rise = (apex - radius * Math.sin(angle) / 4) * 4 / 3;
    Point reach = new Point(Math.min(rise / Math.tan(angle), span * gap * 0.42), 0);
    Point up = new Point(0, -rise * Integer.signum(steps));
    return between(
        tail,
        tail.plus(up).plus(reach, Integer.signum(steps)),
        head.plus(up).plus(reach, -Integer.signum(steps)),
        head);
  }

  /**
   * The box round one part of a class, with room under it for its name.
   *
   * @param corner its top left
   * @param size its width and height
   * @param name the middle of its name
   */
  record Frame(Point corner, Point size, Point name) {}

  /** A frame for each part of a class, if there are several and they stand side by side. */
  List<Frame> frames(Diagram diagram) {
    List<DoubleSummaryStatistics> spans =
        Stream.generate(DoubleSummaryStatistics::new).limit(diagram.groups()).toList();
    DoubleSummaryStatistics height = new DoubleSummaryStatistics();
    for (Diagram.Arc arc : diagram.arcs()) {
      Diagram.Node tail = diagram.nodes().get(arc.from());
      for (int side = -1; side <= 1; side += 2) {
        for (Point corner :
            List.of(
                curve(diagram, arc).label().plus(new Point(width(arc), height(arc)), side / 2.0),
                centre(tail).plus(new Point(side, side), radius))) {
          spans.get(tail.group()).accept(corner.x());
          height.accept(corner.y());
        }
      }
    }
    boolean apart =
        IntStream.range(1, spans.size())
            .allMatch(g -> spans.get(g - 1).getMax() + 2 * PADDING < spans.get(g).getMin());
    if (spans.size() < 2 || !apart) {
      return List.of();
    }
    return spans.stream()
        .map(
            span ->
                new Frame(
                    new Point(span.getMin() - PADDING, height.getMin() - PADDING),
                    new Point(
                        span.getMax() - span.getMin() + 2 * PADDING,
                        height.getMax() - height.getMin() + 2 * PADDING + Canvas.LINE_HEIGHT),
                    new Point(
                        (span.getMin() + span.getMax()) / 2, height.getMax() + Canvas.LINE_HEIGHT)))
        .toList();
  }
}
