package org.permutiple.report.chart;

import java.util.List;
import java.util.stream.IntStream;
import org.permutiple.support.notation.English;

/**
 * A logarithmic scale between two powers of ten.
 *
 * @param low the least exponent
 * @param high the greatest
 * @param step the exponents between two ticks
 */
record Decades(int low, int high, int step) {
  private static final int TICKS = 8;

  static Decades of(List<SweepChart.Mark> marks) {
    double[] exponents =
        marks.stream().flatMapToDouble(mark -> mark.exponent().stream()).sorted().toArray();
    double least = exponents.length == 0 ? 0 : exponents[0];
    double greatest = exponents.length == 0 ? 0 : exponents[exponents.length - 1];
    int step = roundStep(greatest - least);
    int low = step * (int) (least / step);
    return new Decades(low, Math.max(low + step, step * (int) Math.ceil(greatest / step)), step);
  }

  /** The least of 1, 2, 5, 10, 20, … that cuts a span into few enough ticks. */
  static int roundStep(double span) {
    return IntStream.iterate(1, unit -> unit * 10)
        .flatMap(unit -> IntStream.of(unit, 2 * unit, 5 * unit))
        .filter(step -> span <= (double) step * TICKS)
        .findFirst()
        .orElseThrow();
  }

  /** How far up the scale an exponent is, from 0 to 1. */
  double share(double exponent) {
    return (exponent - low) / (high - low);
  }

  int[] ticks() {
    return IntStream.iterate(low, tick -> tick <= high, tick -> tick + step).toArray();
  }

  static String label(int exponent) {
    return exponent < 3 ? "1" + "0".repeat(exponent) : "10" + English.superscript(exponent);
  }
}
