package org.permutiple.report.chart;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.permutiple.math.BadInputException;
import org.permutiple.math.Ratio;
import org.permutiple.model.columns.Side;
import org.permutiple.model.query.QueryCase;
import org.permutiple.question.Outcome;
import org.permutiple.report.Phrases;
import org.permutiple.report.SweepAxes;
import org.permutiple.report.SweepOutcome;
import org.permutiple.report.picture.Canvas;
import org.permutiple.support.limits.Limits;

/**
 * The answers of a sweep as a chart: a heat map for base against multiplier, and else lines. Both
 * are logarithmic.
 */
public final class SweepChart {
  private static final int MOST_LINES = 30;

  private final String title;
  private final String quantity;
  private final SweepAxes axes;
  private final List<Mark> marks = new ArrayList<>();
  private final Set<String> notes = new LinkedHashSet<>();

  /**
   * One answer.
   *
   * @param place its value of each thing that is swept
   * @param exponent the logarithm of its value, unless that is 0 or there is none
   * @param words it, for a tooltip
   */
  record Mark(List<Object> place, OptionalDouble exponent, String words) {
    double at(int axis) {
      return place.get(axis) instanceof Ratio n
          ? n.numerator().doubleValue() / n.denominator().doubleValue()
          : ((Number) place.get(axis)).doubleValue();
    }
  }

  /** A chart of some quantity, over the things that a question sweeps. */
  public SweepChart(String title, String quantity, SweepAxes axes) {
    this.title = title;
    this.quantity = quantity;
    this.axes = axes;
  }

  /** Refuses a sweep that cannot be drawn. */
  public static void require(SweepAxes axes) {
    if (axes.names().isEmpty()) {
      throw new BadInputException(
          "a chart needs a sweep; give a range of bases, multipliers or lengths");
    }
    Set<List<Object>> lines = new HashSet<>();
    int answers = 0;
    for (QueryCase thisCase : axes.question.cases()) {
      lines.add(axes.place(thisCase).subList(0, axes.names().size() - 1));
      if (++answers > Limits.CHARTED_CASES) {
        throw new BadInputException("a chart holds at most " + Limits.CHARTED_CASES + " answers");
      }
    }
    if (!isMap(axes) && lines.size() > MOST_LINES) {
      throw new BadInputException(
          "a chart holds at most " + MOST_LINES + " lines; sweep fewer bases or multipliers");
    }
  }

  private static boolean isMap(SweepAxes axes) {
    return axes.names().equals(List.of("base", "multiplier"));
  }

  /** Takes in one answer. One that is not exact is not drawn, and the chart says so. */
  public void add(QueryCase thisCase, Outcome outcome) {
    List<Object> place = axes.place(thisCase);
    if (outcome instanceof Outcome.Stopped stopped) {
      notes.add("Not whole: stopped at " + axes.words(place) + ": " + stopped.cause() + ".");
    } else if (outcome instanceof Outcome.AtLeast) {
      notes.add("Not whole: " + Phrases.INCOMPLETE + ".");
    } else if (marks.size() < Limits.CHARTED_CASES) {
      Side side = axes.question.side();
      BigInteger value =
          outcome instanceof Outcome.Found found
              ? side.subject(found.solution().product(), found.solution().multiplicand()).value()
              : SweepOutcome.count(outcome).orElse(BigInteger.ZERO);
      String words = axes.words(place) + ": " + (outcome instanceof Outcome.None ? "none" : value);
      marks.add(new Mark(place, logarithm(value), words));
    }
  }

  private static OptionalDouble logarithm(BigInteger value) {
    int dropped = Math.max(0, value.bitLength() - Long.SIZE);
    double exponent = Math.log10(value.shiftRight(dropped).doubleValue()) + dropped * Math.log10(2);
    return value.signum() == 0 ? OptionalDouble.empty() : OptionalDouble.of(exponent);
  }

  /** The SVG, as a file that stands {@code alone} or as a page's figure; or why there is none. */
  public String drawn(boolean alone) {
    try {
      require(axes);
    } catch (BadInputException e) {
      return Canvas.instead("There is no chart: " + e.getMessage() + ".");
    }
    Canvas canvas = new Canvas();
    Decades decades = Decades.of(marks);
    if (isMap(axes)) {
      new HeatMap(canvas, marks, decades).draw(quantity);
    } else if (!marks.isEmpty()) {
      new LineChart(canvas, marks, decades, axes).draw(quantity);
    }
    if (marks.stream().anyMatch(mark -> mark.exponent.isEmpty())) {
      canvas.caption("× marks an answer of 0 or none.", Canvas.INK);
    }
    if (alone) {
      canvas.caption(Phrases.question(axes.question), Canvas.INK);
    }
    notes.forEach(note -> canvas.caption(note, Canvas.INK));
    return canvas.finish(title, alone);
  }
}
