package org.permutiple.report.chart;

import java.util.Comparator;
import java.util.List;
import org.permutiple.report.SweepAxes;
import org.permutiple.report.picture.Canvas;

/** Values against the last thing that is swept, with a line for each choice of the others. */
final class LineChart {
  private static final double WIDTH = 600;
  private static final double HEIGHT = 320;

  /** Answers of 0 stand so far under the scale. */
  private static final double ZERO = 14;

  private final Canvas canvas;
  private final List<SweepChart.Mark> marks;
  private final Decades decades;
  private final SweepAxes axes;
  private final int across;
  private final double first;
  private final double last;

  LineChart(Canvas canvas, List<SweepChart.Mark> marks, Decades decades, SweepAxes axes) {
    this.canvas = canvas;
    this.marks = marks;
    this.decades = decades;
    this.axes = axes;
    across = axes.names().size() - 1;
    first = Math.floor(marks.stream().mapToDouble(mark -> mark.at(across)).min().orElseThrow());
    last =
        Math.max(
            first + 1,
            Math.ceil(marks.stream().mapToDouble(mark -> mark.at(across)).max().orElseThrow()));
  }

  private double x(double value) {
    return 12 + (WIDTH - 24) * (value - first) / (last - first);
  }

  private double y(double exponent) {
    return -HEIGHT * decades.share(exponent);
  }

  void draw(String quantity) {
    for (int tick : decades.ticks()) {
      canvas.add("<path d='M0,{} H{}' {}/>", y(tick), WIDTH, Canvas.line(Canvas.FAINT, 1));
      canvas.text(-8, y(tick), -1, Decades.label(tick), Canvas.INK);
    }
    canvas.text(0, -HEIGHT - 18, 1, quantity, Canvas.INK);
    int step = Decades.roundStep((last - first) / 1.5);
    for (int tick = step * (int) Math.ceil(first / step); tick <= last; tick += step) {
      canvas.add("<path d='M{},0 V{}' {}/>", x(tick), -HEIGHT, Canvas.line(Canvas.FAINT, 0.5));
      canvas.text(x(tick), ZERO + 16, 0, String.valueOf(tick), Canvas.INK);
    }
    canvas.text(WIDTH / 2, ZERO + 34, 0, axes.names().get(across), Canvas.INK);
    canvas.hold(WIDTH, 0, 0, 0);
    List<List<Object>> lines = marks.stream().map(this::others).distinct().toList();
    for (int colour = 0; colour < lines.size(); colour++) {
      List<Object> chosen = lines.get(colour);
      line(marks.stream().filter(mark -> others(mark).equals(chosen)).toList(), colour);
      canvas.caption(axes.words(chosen), across == 0 ? Canvas.INK : colour);
    }
  }

  /** A mark's choice of the things that are not drawn across. */
  private List<Object> others(SweepChart.Mark mark) {
    return mark.place().subList(0, across);
  }

  /** A line breaks at a 0, which the scale has no place for. */
  private void line(List<SweepChart.Mark> own, int colour) {
    StringBuilder path = new StringBuilder();
    boolean isDense = own.size() > 60;
    boolean drawing = false;
    for (SweepChart.Mark mark :
        own.stream().sorted(Comparator.comparingDouble(one -> one.at(across))).toList()) {
      double x = x(mark.at(across));
      canvas.add("<g><title>{}</title>", mark.words());
      if (mark.exponent().isPresent()) {
        double y = y(mark.exponent().getAsDouble());
        path.append((drawing ? " L" : " M") + Canvas.number(x) + "," + Canvas.number(y));
        canvas.circle(x, y, isDense ? 1.5 : 3, Canvas.colour(colour));
      } else {
        canvas.cross(x, ZERO, ZERO, colour);
      }
      canvas.add("</g>");
      drawing = mark.exponent().isPresent();
    }
    canvas.add("<path d='{}' {}/>", path, Canvas.line(colour, isDense ? 0.8 : 1.8));
  }
}
