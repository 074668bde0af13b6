package org.permutiple.report.chart;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.permutiple.report.picture.Canvas;

/** Values as shades, with a column for each base and a row for each multiplier. */
final class HeatMap {
  private static final double SIDE = 560;
  private static final double LARGEST_CELL = 28;
  private static final double BAR = 200;
  private static final int SHADES = 40;

  /**
   * From dark blue to yellow. It only grows lighter, so it reads the same in print and to the
   * colour-blind.
   */
  private static final int[][] RAMP = {
    {40, 52, 128}, {32, 122, 150}, {104, 184, 130}, {248, 226, 80}
  };

  private final Canvas canvas;
  private final List<SweepChart.Mark> marks;
  private final Decades decades;

  HeatMap(Canvas canvas, List<SweepChart.Mark> marks, Decades decades) {
    this.canvas = canvas;
    this.marks = marks;
    this.decades = decades;
  }

  /** The style of a box, so far up the scale. */
  private static String shade(double share) {
    double place = Math.min(share, 0.999) * (RAMP.length - 1);
    int[] below = RAMP[(int) place];
    int[] above = RAMP[(int) place + 1];
    return IntStream.range(0, 3)
        .mapToObj(i -> String.valueOf(Math.round(below[i] + place % 1 * (above[i] - below[i]))))
        .collect(Collectors.joining(",", "shape-rendering='crispEdges' fill='rgb(", ")'"));
  }

  /** The values on an axis, in order. */
  private List<Object> values(int axis) {
    return marks.stream()
        .sorted(Comparator.comparingDouble(mark -> mark.at(axis)))
        .map(mark -> mark.place().get(axis))
        .distinct()
        .toList();
  }

  void draw(String quantity) {
    List<Object> bases = values(0);
    List<Object> multipliers = values(1);
    double width = Math.min(LARGEST_CELL, SIDE / bases.size());
    double height = Math.min(LARGEST_CELL, SIDE / multipliers.size());
    for (SweepChart.Mark mark : marks) {
      double x = width * bases.indexOf(mark.place().get(0));
      double y = -height * (multipliers.indexOf(mark.place().get(1)) + 1);
      canvas.add("<g><title>{}</title>", mark.words());
      if (mark.exponent().isPresent()) {
        String style = shade(decades.share(mark.exponent().getAsDouble()));
        // Coordinates are rounded, so each cell overlaps the next by a little.
        canvas.box(x, y, width + 0.1, height + 0.1, style);
      } else {
        canvas.cross(x + width / 2, y + height / 2, Math.min(width, height), Canvas.INK);
      }
      canvas.add("</g>");
    }
    int widest = bases.stream().mapToInt(base -> base.toString().length()).max().orElse(1);
    int columnsApart = (int) Math.ceil((widest + 1) * Canvas.CHAR_WIDTH / width);
    for (int rank = 0; rank < bases.size(); rank += columnsApart) {
      canvas.text(width * (rank + 0.5), 12, 0, bases.get(rank).toString(), Canvas.INK);
    }

    for (int rank = 0;
        rank < multipliers.size();
        rank += (int) Math.ceil(Canvas.LINE_HEIGHT / height)) {
      canvas.text(-6, -height * (rank + 0.5), -1, multipliers.get(rank).toString(), Canvas.INK);
    }
    canvas.text(width * bases.size() / 2, 30, 0, "base", Canvas.INK);
    canvas.text(-6, -height * multipliers.size() - 14, 1, "multiplier", Canvas.INK);
    bar(Math.max(width * bases.size(), 80) + 24, quantity);
  }

  private void bar(double x, String quantity) {
    for (int k = 0; k < SHADES; k++) {
      canvas.box(x, -BAR * (k + 1) / SHADES, 16, BAR / SHADES, shade((k + 0.5) / SHADES));
    }
    for (int tick : decades.ticks()) {
      canvas.text(x + 22, -BAR * decades.share(tick), 1, Decades.label(tick), Canvas.INK);
    }
    canvas.text(x, -BAR - 20, 1, quantity, Canvas.INK);
  }
}
