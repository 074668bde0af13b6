package org.permutiple.csp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.search.strategy.selectors.values.IntDomainMin;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;
import org.permutiple.math.ColumnBag;
import org.permutiple.math.Columns;
import org.permutiple.question.Part;
import org.permutiple.question.Problem;

/**
 * The classes model for distinct given digits: one variable for each digit, the carry it receives,
 * under one {@link Matching} propagator.
 *
 * <p>The digits are ordered from both ends inwards, so that in a symmetric digit set each is
 * followed by its reflection.
 */
final class MatchingModel extends Formulation<ColumnBag> {
  private final Columns columns;
  private final int[] digits;
  private final IntVar[] carries;

  MatchingModel(Problem problem, Columns columns) {
    this.columns = columns;
    int[] sorted = Arrays.stream(problem.givenDigits().positions()).sorted().toArray();
    digits = new int[sorted.length];
    Arrays.setAll(digits, i -> sorted[i % 2 == 0 ? i / 2 : sorted.length - 1 - i / 2]);
    carries = model.intVarArray("c", digits.length, 0, problem.multiplier() - 1, false);
    post(new Matching(carries, digits, problem.base(), problem.multiplier()));
  }

  /**
   * Keeps one of each two parts that reflect each other, if reflection maps the classes onto
   * themselves. It does when the digits are symmetric and hold 0, as then carries 0 and n − 1 both
   * occur in every class.
   */
  static List<Part> halved(Problem problem, List<Part> parts) {
    int[] supply = problem.supply();
    if (supply[0] == 0
        || IntStream.range(0, supply.length)
            .anyMatch(d -> supply[d] != supply[supply.length - 1 - d])) {
      return parts;
    }
    List<Part> kept = new ArrayList<>();
    for (Part part : parts) {
      int[] own = part.toArray();
      int[] mirrored = new int[own.length];
      Arrays.setAll(mirrored, i -> problem.multiplier() - 1 - own[i ^ 1]);
      int order = Arrays.compare(own, mirrored);
      if (order <= 0) {
        kept.add(new Part(part.choices(), order < 0));
      }
    }
    return kept;
  }

  @Override
  IntVar[] decisions() {
    return carries;
  }

  @Override
  AbstractStrategy<IntVar> branching() {
    return Search.intVarSearch(MatchingModel::fewestValues, new IntDomainMin(), carries);
  }

  private static @Nullable IntVar fewestValues(IntVar[] variables) {
    IntVar best = null;
    int fewest = Integer.MAX_VALUE;
    for (int i = 0; i < variables.length && fewest > 2; i++) {
      int size = variables[i].getDomainSize();
      if (size > 1 && size < fewest) {
        fewest = size;
        best = variables[i];
      }
    }
    return best;
  }

  @Override
  ColumnBag decode() {
    int[] listed = new int[digits.length];
    for (int i = 0; i < digits.length; i++) {
      listed[i % 2 == 0 ? i / 2 : digits.length - 1 - i / 2] =
          columns.states() * digits[i] + carries[i].getValue();
    }
    return ColumnBag.of(columns, listed);
  }
}
