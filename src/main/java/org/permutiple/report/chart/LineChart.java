package org.permutiple.report.chart;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
  private final List<String> axes;
  private final int across;
  private final double first;
  private final double last;

  LineChart(Canvas canvas, List<SweepChart.Mark> marks, Decades decades, List<String> axes) {
    this.canvas = canvas;
    this.marks = marks;
    this.decades = decades;
    this.axes = axes;
    across = axes.size() - 1;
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
    decades
        .ticks()
        .forEach(
            tick -> {
              canvas.add("<path d='M0,{} H{}' {}/>", y(tick), WIDTH, Canvas.line(Canvas.FAINT, 1));
              canvas.text(-8, y(tick), -1, Decades.label(tick), Canvas.INK);
            });
    canvas.text(0, -HEIGHT - 18, 1, quantity, Canvas.INK);
    int step = Decades.roundStep((last - first) / 1.5);
    for (int tick = step * (int) Math.ceil(first / step); tick <= last; tick += step) {
      canvas.add("<path d='M{},0 V{}' {}/>", x(tick), -HEIGHT, Canvas.line(Canvas.FAINT, 0.5));
      canvas.text(x(tick), ZERO + 16, 0, String.valueOf(tick), Canvas.INK);
    }
    canvas.text(WIDTH / 2, ZERO + 34, 0, axes.get(across), Canvas.INK);
    canvas.hold(WIDTH, 0, 0, 0);
    Map<List<Object>, List<SweepChart.Mark>> lines =
        marks.stream()
            .collect(
                Collectors.groupingBy(
                    mark -> mark.place().subList(0, across),
                    LinkedHashMap::new,
                    Collectors.toList()));
    int colour = 0;
    for (Map.Entry<List<Object>, List<SweepChart.Mark>> line : lines.entrySet()) {
      line(line.getValue(), colour);
      canvas.caption(
          IntStream.range(0, across)
              .mapToObj(i -> axes.get(i) + " " + line.getKey().get(i))
              .collect(Collectors.joining(", ")),
          across == 0 ? Canvas.INK : colour);
      colour++;
    }
  }

  /** A line breaks at a 0, which the scale has no place for. */
  private void line(List<SweepChart.Mark> own, int colour) {
    StringBuilder path = new StringBuilder();
    boolean drawing = false;
    for (SweepChart.Mark mark :
        own.stream().sorted(Comparator.comparingDouble(one -> one.at(across))).toList()) {
      double x = x(mark.at(across));
      if (mark.exponent().isPresent()) {
        double y = y(mark.exponent().getAsDouble());
        path.append(drawing ? " L" : " M")
            .append(Canvas.number(x))
            .append(',')
            .append(Canvas.number(y));
        canvas.add(
            "<circle cx='{}' cy='{}' r='{}' {}><title>{}</title></circle>",
            x,
            y,
            own.size() > 60 ? 1.5 : 3,
            Canvas.colour(colour),
            mark.words());
      } else {
        canvas.add(
            "<text x='{}' y='{}' {}>×<title>{}</title></text>",
            x,
            ZERO + 4,
            Canvas.colour(colour),
            mark.words());
      }
      drawing = mark.exponent().isPresent();
    }
    canvas.add(
        "<path d='{}' {}/>",
        path.toString().strip(),
        Canvas.line(colour, own.size() > 60 ? 0.8 : 1.8));
  }
}
