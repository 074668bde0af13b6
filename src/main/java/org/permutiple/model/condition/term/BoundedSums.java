package org.permutiple.model.condition.term;

import java.util.stream.Stream;
import org.permutiple.model.condition.choco.BoundedSum;

/** Finds the clauses of a truth that compare a weighted sum of its variables with a constant. */
final class BoundedSums {
  private BoundedSums() {}

  /** For a truth over so many variables. */
  static Stream<BoundedSum> of(Term truth, int variables) {
    if (truth.kind == Term.Kind.MIN) {
      return truth.parts.stream().flatMap(clause -> of(clause, variables));
    }
    boolean compares = truth.kind == Term.Kind.IS_ZERO || truth.kind == Term.Kind.NOT_POSITIVE;
    if (!compares || !isSmallAndLinear(truth.parts.get(0))) {
      return Stream.empty();
    }
    Term side = truth.parts.get(0);
    int[] weights = new int[variables];
    for (int i = 0; i < side.parts.size(); i++) {
      weights[side.parts.get(i).top] += side.weights.get(i).intValueExact();
    }
    // The clause is "sum + added = 0", or the same with ≤.
    int added = side.weights.get(side.parts.size()).intValueExact();
    int least = truth.kind == Term.Kind.IS_ZERO ? 0 : side.low.intValueExact();
    return Stream.of(new BoundedSum(weights, least - added, -added));
  }

  private static boolean isSmallAndLinear(Term side) {
    return side.kind == Term.Kind.SUM
        && side.parts.stream().allMatch(part -> part.kind == Term.Kind.VARIABLE)
        && side.magnitude().compareTo(Poster.LARGEST_VALUE) <= 0
        && side.weights.stream()
            .allMatch(weight -> weight.abs().compareTo(Poster.LARGEST_VALUE) <= 0);
  }
}
