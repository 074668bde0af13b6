package org.permutiple.search;

import java.math.BigInteger;
import java.util.Objects;
import java.util.Optional;
import org.permutiple.math.Cursor;
import org.permutiple.math.Permutation;
import org.permutiple.question.Conditions;
import org.permutiple.question.Effort;
import org.permutiple.question.Engine;
import org.permutiple.question.Problem;
import org.permutiple.question.Split;
import org.permutiple.theory.Rotations;
import org.permutiple.theory.YoungGraph;

/** Reversals and rotations by one place, from the finitely many states that each of them has. */
public final class AutomatonEngine implements Engine {
  @Override
  public String name() {
    return "automaton";
  }

  @Override
  public Optional<String> refusal(Problem problem) {
    Permutation sigma = problem.sigma();
    Conditions conditions = problem.conditions();
    if (sigma == null
        || !(isReversal(problem)
            || Rotations.of(problem.base(), problem.multiplier(), sigma).isPresent())) {
      return Optional.of("it needs --sigma reverse, last-to-front or first-to-last");
    }
    boolean plain =
        conditions.pattern().isEmpty()
            && conditions.carries().isEmpty()
            && !conditions.spansPositions();
    return plain
            && !conditions.distinct()
            && problem.digits() == null
            && !problem.isJoint()
            && problem.excluded().isEmpty()
        ? Optional.empty()
        : Optional.of("it takes one multiplier, open digits and no side condition");
  }

  private static boolean isReversal(Problem problem) {
    return Permutation.reversal(problem.length()).equals(problem.sigma());
  }

  @Override
  public Split<Cursor> rows(Problem problem, Effort effort) {
    return Split.whole(
        local ->
            isReversal(problem)
                ? graph(problem, local).members(problem.length(), problem.leadingZeros())
                : Rotations.of(
                        problem.base(),
                        problem.multiplier(),
                        Objects.requireNonNull(problem.sigma()))
                    .orElseThrow()
                    .members(problem.length(), problem.leadingZeros()));
  }

  @Override
  public Split<BigInteger> count(Problem problem, Effort effort) {
    return isReversal(problem)
        ? Split.whole(
            local -> graph(problem, local).count(problem.length(), problem.leadingZeros()))
        : Engine.super.count(problem, effort);
  }

  private static YoungGraph graph(Problem problem, Effort effort) {
    YoungGraph graph = new YoungGraph(problem.base(), problem.multiplier(), effort::poll);
    effort.record(graph.size(), 0);
    return graph;
  }
}
