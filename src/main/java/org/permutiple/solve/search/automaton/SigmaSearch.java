package org.permutiple.solve.search.automaton;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.permutiple.math.Permutation;
import org.permutiple.model.columns.Cursor;
import org.permutiple.model.columns.Union;
import org.permutiple.model.condition.Condition;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.problem.Trait;
import org.permutiple.model.sigma.Sigma;
import org.permutiple.model.theory.sigma.Rotations;
import org.permutiple.model.theory.sigma.YoungGraph;
import org.permutiple.model.verify.Verifier;
import org.permutiple.solve.engine.Algorithm;
import org.permutiple.solve.engine.NodeCounter;
import org.permutiple.solve.engine.SearchBudget;
import org.permutiple.solve.engine.Shortcut;
import org.permutiple.solve.engine.Split;
import org.permutiple.support.limits.Limits;

/**
 * Reversals and rotations, from the finitely many states or fractions that each of them has. Their
 * rows are few, so anything else that is asked is left to the verifier.
 */
public final class SigmaSearch implements Algorithm {
  @Override
  public Set<Trait> traits() {
    return EnumSet.allOf(Trait.class);
  }

  @Override
  public boolean accepts(Condition condition, Problem problem) {
    return true;
  }

  @Override
  public Optional<String> refusal(Problem problem) {
    if (problem.triesEvery()) {
      return isReversal(problem)
              && problem.length() * Math.log10(problem.base()) <= Limits.REVERSAL_EXPONENT
          ? Optional.empty()
          : Optional.of(
              "with every multiplier it needs --sigma reverse, and numerals below 10^"
                  + Limits.REVERSAL_EXPONENT);
    }
    return isReversal(problem) || powers(problem).length > 0
        ? Optional.empty()
        : Optional.of("it needs --sigma to be reverse, cyclic or a power of psi");
  }

  private static boolean isReversal(Problem problem) {
    return problem.givenSigma().equals(Optional.of(Permutation.reversal(problem.length())));
  }

  private static int[] powers(Problem problem) {
    return problem.sigma().isCyclic()
        ? IntStream.range(0, problem.length()).toArray()
        : problem.givenSigma().map(Rotations::powerOf).orElse(OptionalInt.empty()).stream()
            .toArray();
  }

  /** Whether σ is all that is asked, so that a formula counts the rows. */
  private static boolean isPure(Problem problem) {
    return problem.conditions().stream().allMatch(Sigma.class::isInstance)
        && problem.digits() == null
        && !problem.isJoint()
        && problem.excluded().isEmpty();
  }

  @Override
  public boolean canBeCut(Problem problem) {
    return problem.triesEvery() && isPure(problem);
  }

  @Override
  public Split<Cursor> rows(Problem problem, SearchBudget effort) {
    if (problem.triesEvery() && problem.quorum().rows(1) == 0) {
      return Split.whole(unused -> new Union(List.of()));
    }
    List<Cursor> reversals =
        problem.triesEvery()
            ? Split.gather(new WholeReversals(problem).members(), effort)
            : List.of();
    return Split.whole(
        local -> {
          Cursor rows =
              problem.triesEvery()
                  ? new Union(reversals, problem.direction())
                  : candidates(problem, local);
          Verifier verifier = Verifier.of(problem);
          NodeCounter meter = new NodeCounter(local, 100 + 20 * problem.length());
          boolean pure = isPure(problem);
          return rows.filter(
              digits -> {
                meter.node();
                return pure || verifier.accepts(digits);
              });
        });
  }

  private static Cursor candidates(Problem problem, SearchBudget effort) {
    if (isReversal(problem)) {
      return graph(problem, effort)
          .members(
              problem.length(),
              YoungGraph.Lead.of(problem.frame()),
              problem.frame().side(),
              problem.direction());
    }
    List<Cursor> rotations = new ArrayList<>();
    for (int power : powers(problem)) {
      effort.spend(100L * problem.length());
      Rotations some = new Rotations(problem.frame(), problem.ratio(), power);
      if (problem.digits() == null || some.mayHave(problem.givenDigits())) {
        rotations.add(some.members(problem.direction()));
      }
    }
    return new Union(rotations, problem.direction());
  }

  @Override
  public Split<BigInteger> count(Problem problem, SearchBudget effort) {
    if (!isPure(problem) || problem.quorum().rows(1) == 0) {
      return Algorithm.super.count(problem, effort);
    }
    return problem.triesEvery()
        ? new WholeReversals(problem).count()
        : Split.whole(
            local ->
                isReversal(problem)
                    ? graph(problem, local)
                        .count(problem.length(), YoungGraph.Lead.of(problem.frame()))
                    : rotations(problem, local::poll));
  }

  /** How many rotations it has to choose among; none if σ is another permutation. */
  public static BigInteger rotations(Problem problem, Runnable poll) {
    return Rotations.count(problem.frame(), problem.ratio(), powers(problem), poll);
  }

  private static YoungGraph graph(Problem problem, SearchBudget effort) {
    YoungGraph graph =
        new YoungGraph(
            problem.base(),
            problem.ratio().numerator().longValue(),
            problem.ratio().denominator().longValue(),
            problem.length() / 2,
            effort::poll);
    effort.record(graph.size(), 0, 10L * problem.base());
    return graph;
  }

  @Override
  public Set<Shortcut> leansOn(Problem problem) {
    return isReversal(problem) ? Set.of() : EnumSet.of(Shortcut.ROTATION);
  }
}
