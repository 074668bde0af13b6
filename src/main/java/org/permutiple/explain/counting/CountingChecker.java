package org.permutiple.explain.counting;

import java.util.List;
import java.util.function.IntPredicate;
import org.permutiple.math.Ratio;
import org.permutiple.model.query.QueryCase;
import org.permutiple.solve.decide.graph.ConditionGraph;

/** Checks the arguments of {@link Counting} by trying every value, where they use a formula. */
final class CountingChecker {
  private static final int MOST_ARCS = 400_000;

  private CountingChecker() {}

  /** That no first column, with any carry, has digits that the question allows and passes on 0. */
  static void firstDigit(
      int base, int n, IntPredicate mayStartNumber, IntPredicate mayStartProduct) {
    for (int digit = 1; digit < base; digit++) {
      for (int carry = 0; carry < n && n * digit + carry < base; carry++) {
        if (mayStartNumber.test(digit) && mayStartProduct.test(n * digit + carry)) {
          throw new IllegalStateException("the number can start with " + digit + " after all");
        }
      }
    }
  }

  /** That d·K and a·K leave the same remainder on division by b − 1 only where a step divides K. */
  static void digitSum(int base, Ratio n, int step) {
    for (long k = 0; k < base - 1; k++) {
      boolean isSame =
          n.numerator().longValue() * k % (base - 1)
              == n.denominator().longValue() * k % (base - 1);
      if ((base - 1) % step != 0 || (isSame && k % step != 0)) {
        throw new IllegalStateException("the digit sum need not be a multiple of " + step);
      }
    }
  }

  /**
   * Whether the graph of every length confirms that no multiplication meets a case's conditions.
   */
  static boolean barsMultiples(QueryCase multiples, Ratio n) {
    return ConditionGraph.of(multiples, List.of(n), MOST_ARCS)
        .filter(own -> !own.graph().reachedFrom(0).get(own.graph().end()))
        .isPresent();
  }
}
