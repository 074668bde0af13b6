package org.permutiple.report.chart;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.permutiple.math.BadInputException;
import org.permutiple.math.Ratio;
import org.permutiple.model.query.Query;
import org.permutiple.model.query.QueryCase;
import org.permutiple.question.Outcome;
import org.permutiple.report.Phrases;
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
  private final Query question;
  private final Map<String, Function<QueryCase, Object>> swept;
  private final List<Mark> marks = new ArrayList<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private final Optional<String> refusal;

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

  /** A chart of some quantity, over these things that a question sweeps. */
  public SweepChart(
      String title,
      String quantity,
      Query question,
      Map<String, Function<QueryCase, Object>> swept) {
    this.title = title;
    this.quantity = quantity;
    this.question = question;
    this.swept = swept;
    refusal = refusal();
  }

  /** Why the sweep cannot be drawn, if it cannot. */
  private Optional<String> refusal() {
    if (swept.isEmpty()) {
      return Optional.of("a chart needs a sweep; give a range of bases, multipliers or lengths");
    }
    List<List<Object>> places =
        StreamSupport.stream(question.cases().spliterator(), false)
            .limit(Limits.CHARTED_CASES + 1L)
            .map(this::place)
            .toList();
    if (places.size() > Limits.CHARTED_CASES) {
      return Optional.of("a chart holds at most " + Limits.CHARTED_CASES + " answers");
    }
    long lines =
        places.stream().map(place -> place.subList(0, swept.size() - 1)).distinct().count();
    return isMap() || lines <= MOST_LINES
        ? Optional.empty()
        : Optional.of(
            "a chart holds at most " + MOST_LINES + " lines; sweep fewer bases or multipliers");
  }

  private List<Object> place(QueryCase thisCase) {
    return swept.values().stream().map(axis -> axis.apply(thisCase)).toList();
  }

  private boolean isMap() {
    return swept.keySet().equals(Set.of("base", "multiplier"));
  }

  /** Refuses a sweep that cannot be drawn. */
  public void require() {
    if (refusal.isPresent()) {
      throw new BadInputException(refusal.get());
    }
  }

  /** Takes in one answer. One that is not exact is not drawn, and the chart says so. */
  public void add(QueryCase thisCase, Outcome outcome) {
    if (refusal.isPresent()) {
      return;
    }
    List<Object> place = place(thisCase);
    List<String> names = List.copyOf(swept.keySet());
    String where =
        IntStream.range(0, names.size())
            .mapToObj(i -> names.get(i) + " " + place.get(i))
            .collect(Collectors.joining(", "));
    if (outcome instanceof Outcome.Stopped || outcome instanceof Outcome.AtLeast) {
      notes.add(
          outcome instanceof Outcome.Stopped stopped
              ? "Not whole: stopped at " + where + ": " + stopped.cause() + "."
              : "Not whole: " + Phrases.INCOMPLETE + ".");
      return;
    }
    BigInteger value =
        outcome instanceof Outcome.Found found
            ? question
                .side()
                .subject(found.solution().product(), found.solution().multiplicand())
                .value()
            : SweepOutcome.count(outcome).orElse(BigInteger.ZERO);
    int dropped = Math.max(0, value.bitLength() - Long.SIZE);
    marks.add(
        new Mark(
            place,
            value.signum() == 0
                ? OptionalDouble.empty()
                : OptionalDouble.of(
                    Math.log10(value.shiftRight(dropped).doubleValue()) + dropped * Math.log10(2)),
            where + ": " + (outcome instanceof Outcome.None ? "none" : value)));
  }

  /** The SVG, as a file that stands {@code alone} or as a page's figure; or why there is none. */
  public String drawn(boolean alone) {
    if (refusal.isPresent()) {
      return Canvas.instead("There is no chart: " + refusal.get() + ".");
    }
    Canvas canvas = new Canvas();
    Decades decades = Decades.of(marks);
    if (isMap()) {
      new HeatMap(canvas, marks, decades).draw(quantity);
    } else if (!marks.isEmpty()) {
      new LineChart(canvas, marks, decades, List.copyOf(swept.keySet())).draw(quantity);
    }
    if (marks.stream().anyMatch(mark -> mark.exponent.isEmpty())) {
      canvas.caption("× marks an answer of 0 or none.", Canvas.INK);
    }
    if (alone) {
      canvas.caption(Phrases.question(question), Canvas.INK);
    }
    notes.forEach(note -> canvas.caption(note, Canvas.INK));
    return canvas.finish(title, alone);
  }
}
