package org.permutiple.solve.count.join;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.permutiple.math.Numeral;
import org.permutiple.model.problem.Problem;
import org.permutiple.solve.engine.Part;

/** The multisets of a problem's open digits, each chosen as the number of 0s, of 1s, and so on. */
final class DigitCounts {
  /** A part fixes the numbers of so many digits. In base 10, none then has a tenth of the sets. */
  private static final int CUT = 3;

  private DigitCounts() {}

  /** Parts that hold each multiset once. */
  static List<Part> parts(Problem problem) {
    List<Part> parts = new ArrayList<>();
    choose(
        new int[CUT], 0, problem.length(), problem.supply(), counts -> parts.add(Part.of(counts)));
    return parts;
  }

  /** Hands over the problem of each multiset of a part. */
  static void each(Problem problem, Part part, Consumer<Problem> sink) {
    int[] first = part.toArray();
    choose(
        Arrays.copyOf(first, problem.base()),
        first.length,
        problem.length() - IntStream.of(first).sum(),
        problem.supply(),
        counts -> {
          int[] digits = new int[problem.length()];
          for (int digit = 0, j = 0; digit < counts.length; j += counts[digit++]) {
            Arrays.fill(digits, j, j + counts[digit], digit);
          }
          sink.accept(problem.given(Numeral.fromPositions(problem.base(), digits)));
        });
  }

  private static void choose(
      int[] counts, int digit, int left, int[] supply, Consumer<int[]> sink) {
    if (digit == counts.length) {
      sink.accept(counts);
      return;
    }
    // The last digit takes all the positions that are left.
    for (int k = digit == supply.length - 1 ? left : 0; k <= Math.min(left, supply[digit]); k++) {
      counts[digit] = k;
      choose(counts, digit + 1, left - k, supply, sink);
    }
  }
}
