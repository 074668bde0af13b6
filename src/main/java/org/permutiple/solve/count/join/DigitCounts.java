package org.permutiple.solve.count.join;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.permutiple.math.Numeral;
import org.permutiple.model.problem.Problem;
import org.permutiple.solve.engine.Part;

/** The multisets of a problem's open digits. A part of them has so many 0s, 1s and 2s. */
public final class DigitCounts {
  /** A part fixes the numbers of so many digits. In base 10, none then has a tenth of the sets. */
  private static final int CUT = 3;

  private DigitCounts() {}

  /** The given digits; or else each multiset that the supply allows, with its digits descending. */
  public static Stream<Numeral> all(Problem problem) {
    return problem.digits() != null
        ? Stream.of(problem.givenDigits())
        : multisets(problem.length(), problem.supply())
            .map(digits -> Numeral.fromPositions(problem.base(), digits));
  }

  /** Parts that hold each multiset once. */
  static List<Part> parts(Problem problem) {
    // One more digit stands for all the greater ones.
    int[] supply = Arrays.copyOf(problem.supply(), CUT + 1);
    supply[CUT] = IntStream.of(problem.supply()).skip(CUT).sum();
    return multisets(problem.length(), supply)
        .map(
            digits ->
                Part.of(Arrays.copyOf(Numeral.fromPositions(CUT + 1, digits).histogram(), CUT)))
        .toList();
  }

  /** Hands over the problem of each multiset of a part. */
  static void each(Problem problem, Part part, Consumer<Problem> sink) {
    int[] counts = part.toArray();
    int[] first = Objects.requireNonNull(filled(new int[IntStream.of(counts).sum()], 0, 0, counts));
    int[] greater = problem.supply().clone();
    Arrays.fill(greater, 0, CUT, 0);
    multisets(problem.length() - first.length, greater)
        .map(rest -> IntStream.concat(IntStream.of(first), IntStream.of(rest)).toArray())
        .forEach(
            digits -> sink.accept(problem.given(Numeral.fromPositions(problem.base(), digits))));
  }

  /** Each ascending array of so many digits, with no digit more often than its supply. */
  private static Stream<int[]> multisets(int length, int[] supply) {
    return Stream.iterate(
        filled(new int[length], 0, 0, supply), Objects::nonNull, digits -> next(digits, supply));
  }

  /** The next multiset: the last digit that can grow does, and those after it start again. */
  private static int @Nullable [] next(int[] digits, int[] supply) {
    int[] next = null;
    for (int j = digits.length - 1; j >= 0 && next == null; j--) {
      next = filled(digits.clone(), j, digits[j] + 1, supply);
    }
    return next;
  }

  /** These digits, with the least that the supply has from some digit up, from a position on. */
  private static int @Nullable [] filled(int[] digits, int from, int least, int[] supply) {
    int j = from;
    for (int digit = least; digit < supply.length && j < digits.length; j += supply[digit++]) {
      Arrays.fill(digits, j, Math.min(digits.length, j + supply[digit]), digit);
    }
    return j >= digits.length ? digits : null;
  }
}
