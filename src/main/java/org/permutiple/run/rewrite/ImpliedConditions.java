package org.permutiple.run.rewrite;

import java.math.BigInteger;
import java.util.Optional;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.condition.Condition;
import org.permutiple.model.condition.Conditions;
import org.permutiple.model.problem.Problem;

/**
 * The conditions that every solution meets anyway. Each decimal double is a multiple of 9, so
 * {@code --divisible-by 3} bars none, and the formula can count them. {@code count -n 2 --length 40
 * --divisible-by 3} needs it.
 *
 * <p>A condition is implied if just as many true multiplications with the {@link
 * Problem#withKnownDivisor known divisor} meet it as there are.
 */
final class ImpliedConditions {
  /** Counting fewer numerals than this takes about as long as the test. */
  static final double FEW_NUMERALS = 1e18;

  private static final int MOST_ARCS = 100_000;

  private ImpliedConditions() {}

  /** The problem without them, if it has any. */
  static Optional<Problem> of(Problem problem) {
    Conditions tested =
        problem.conditions().keeping(condition -> condition.scope() != Condition.Scope.SUPPLY);
    if (tested.isEmpty()
        || problem.isJoint()
        || !problem.excluded().isEmpty()
        || problem.triesEvery()
        || problem.readsClass()
        || (long) problem.carryCount() * problem.base() > MOST_ARCS) {
      return Optional.empty();
    }
    Conditions known = problem.under(Conditions.NONE).withKnownDivisor().conditions();
    Optional<BigInteger> all = multiplications(problem, known);
    Conditions implied =
        tested.keeping(
            condition ->
                all.isPresent() && all.equals(multiplications(problem, known.and(condition))));
    return implied.isEmpty()
        ? Optional.empty()
        : Optional.of(
            problem.under(
                problem
                    .conditions()
                    .keeping(condition -> implied.stream().noneMatch(condition::equals))));
  }

  private static Optional<BigInteger> multiplications(Problem problem, Conditions conditions) {
    Columns columns = problem.columns();
    return problem
        .trellis(columns, conditions, MOST_ARCS)
        .map(trellis -> trellis.paths(x -> true, x -> true));
  }
}
