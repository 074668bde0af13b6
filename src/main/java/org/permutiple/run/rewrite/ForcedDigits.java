package org.permutiple.run.rewrite;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.permutiple.math.Numeral;
import org.permutiple.model.problem.Problem;

/**
 * The digits that a short supply forces. Ten distinct decimal digits are all of them, and nine are
 * all but one. Given digits have the faster algorithms, and their sum often rules them out at once.
 * {@code largest -b 20 -n 7 --distinct} needs it.
 */
final class ForcedDigits {
  /** With more digits to spare, the sets were measured to be too many to take one by one. */
  private static final int MOST_SPARE = 1;

  /** Shorter numerals are soon searched as they are. */
  private static final int SHORTEST = 5;

  private ForcedDigits() {}

  /** A problem for each multiset of digits that the supply leaves, if it leaves few. */
  static Optional<List<Problem>> of(Problem problem) {
    int[] supply = problem.supply();
    long spare = Arrays.stream(supply).asLongStream().sum() - problem.length();
    if (spare < 0) {
      return Optional.of(List.of());
    }
    if (spare > MOST_SPARE || problem.length() < SHORTEST) {
      return Optional.empty();
    }
    List<Integer> all =
        IntStream.range(0, supply.length)
            .boxed()
            .flatMap(digit -> Collections.nCopies(supply[digit], digit).stream())
            .toList();
    Stream<List<Integer>> sets =
        spare == 0 ? Stream.of(all) : all.stream().distinct().map(digit -> without(all, digit));
    return Optional.of(
        sets.map(digits -> problem.given(Numeral.of(problem.base(), digits))).toList());
  }

  private static List<Integer> without(List<Integer> all, Integer digit) {
    List<Integer> rest = new ArrayList<>(all);
    rest.remove(digit);
    return rest;
  }
}
