package org.permutiple.solve.search.automaton;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.permutiple.math.Numeral;
import org.permutiple.math.Permutation;
import org.permutiple.model.columns.Cursor;
import org.permutiple.model.columns.Union;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.problem.Trait;
import org.permutiple.model.theory.sigma.Rotations;
import org.permutiple.model.theory.sigma.YoungGraph;
import org.permutiple.model.verify.Verifier;
import org.permutiple.solve.engine.Algorithm;
import org.permutiple.solve.engine.Cost;
import org.permutiple.solve.engine.EngineKind;
import org.permutiple.solve.engine.Estimate;
import org.permutiple.solve.engine.Goal;
import org.permutiple.solve.engine.NodeCounter;
import org.permutiple.solve.engine.SearchBudget;
import org.permutiple.solve.engine.Shortcut;
import org.permutiple.solve.engine.Split;
import org.permutiple.support.limits.Limits;

/**
 * Reversals and rotations, from the finitely many states or fractions that each of them has. Their
 * rows are few, so anything else that is asked is left to the verifier. The counts of reversals,
 * A222809, and the parasitic numbers need it.
 */
public abstract sealed class SigmaSearch implements Algorithm {
  /** Up to this length, and base 36, an example is left to Choco, which finds it as soon. */
  private static final int LONGEST_SEARCHED = 12;

  /**
   * Up to this many rotations, testing each is faster than any search. Where b and n are powers of
   * one number there may be billions.
   */
  private static final double FEW_ROTATIONS = 1e5;

  /** Past this length, even counting the rotations takes too long for a rating. */
  private static final int LONGEST_RATED = 48;

  /** The numerals that σ allows, in the problem's direction. */
  abstract Cursor candidates(Problem problem, SearchBudget effort);

  /** How many there are. */
  abstract Split<BigInteger> countCandidates(Problem problem);

  @Override
  public EngineKind engine() {
    return EngineKind.AUTOMATON;
  }

  @Override
  public boolean numbersJointCarries() {
    return false;
  }

  @Override
  public Cost cost(Goal goal, Problem problem, Estimate estimate) {
    boolean small =
        problem.length() <= LONGEST_SEARCHED && problem.base() <= Numeral.LARGEST_LETTER_BASE;
    if (small && goal != Goal.COUNT && goal != Goal.ROWS) {
      return Cost.BY_NAME;
    }
    boolean alone = problem.conditions().stream().count() == 1 && problem.digits() == null;
    boolean littleToTest =
        alone
            || (problem.length() <= LONGEST_RATED
                && rotations(problem).doubleValue() <= FEW_ROTATIONS);
    return Cost.favoured(littleToTest, "a reversal or rotation has finitely many states");
  }

  @Override
  public boolean canBeCut(Problem problem) {
    return problem.triesEvery() && isPure(problem);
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

  private static BigInteger rotations(Problem problem) {
    return Rotations.count(problem.frame(), problem.ratio(), powers(problem));
  }

  /** Whether σ is all that is asked, so that a formula counts the rows. */
  private static boolean isPure(Problem problem) {
    return !problem.sigma().isFree()
        && problem.conditions().stream().count() == 1
        && problem.digits() == null
        && !problem.isJoint()
        && problem.excluded().isEmpty();
  }

  @Override
  public Split<Cursor> rows(Problem problem, SearchBudget effort) {

    return Split.whole(local -> rowsOf(problem, local));
  }

  private Cursor rowsOf(Problem problem, SearchBudget effort) {
    boolean pure = isPure(problem);
    Verifier verifier = Verifier.of(problem);
    NodeCounter meter = new NodeCounter(effort, 100 + 20 * problem.length());
    return candidates(problem, effort)
        .filter(
            digits -> {
              meter.node();
              return pure || verifier.accepts(digits);
            });
  }

  @Override
  public Split<BigInteger> count(Problem problem, SearchBudget effort) {
    return isPure(problem) && problem.quorum().rows(1) > 0
        ? countCandidates(problem)
        : Algorithm.super.count(problem, effort);
  }

  /** The walks of the Young graph. */
  public static final class OfReversals extends SigmaSearch {
    @Override
    public String variant() {
      return "reversals";
    }

    @Override
    public Set<Trait> traits() {
      return EnumSet.allOf(Trait.class);
    }

    @Override
    public Optional<String> refusal(Problem problem) {
      return problem.triesEvery()
          ? Optional.of(
              "with every multiplier it needs --sigma reverse, and numerals below 10^"
                  + Limits.REVERSAL_EXPONENT)
          : Algorithm.unless(
              isReversal(problem), "it needs --sigma to be reverse, cyclic or a power of psi");
    }

    @Override
    Cursor candidates(Problem problem, SearchBudget effort) {
      YoungGraph.Lead lead = YoungGraph.Lead.of(problem.frame());
      return Cursor.of(
          graph(problem, effort)
              .members(problem.length(), lead, problem.frame().side(), problem.direction())
              .iterator());
    }

    @Override
    Split<BigInteger> countCandidates(Problem problem) {
      return Split.whole(
          local ->
              graph(problem, local).count(problem.length(), YoungGraph.Lead.of(problem.frame())));
    }

    private static YoungGraph graph(Problem problem, SearchBudget effort) {
      long a = problem.ratio().numerator().longValue();
      long d = problem.ratio().denominator().longValue();
      YoungGraph graph = new YoungGraph(problem.base(), a, d, problem.length() / 2);
      effort.record(graph.size(), 0, 10L * problem.base() * graph.size());
      return graph;
    }
  }

  /** The periods of fractions. */
  public static final class OfRotations extends SigmaSearch {
    @Override
    public String variant() {
      return "rotations";
    }

    @Override
    public Optional<String> refusal(Problem problem) {
      return Algorithm.unless(
          powers(problem).length > 0 && !isReversal(problem),
          "it needs --sigma to be cyclic or a power of psi");
    }

    @Override
    public Set<Shortcut> leansOn(Problem problem) {
      return EnumSet.of(Shortcut.ROTATION);
    }

    @Override
    Cursor candidates(Problem problem, SearchBudget effort) {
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
    Split<BigInteger> countCandidates(Problem problem) {
      return Split.whole(local -> rotations(problem));
    }
  }

  /** The {@link WholeReversals}. */
  public static final class OfEveryMultiplier extends SigmaSearch {
    @Override
    public String variant() {
      return "every-multiplier";
    }

    @Override
    public Set<Trait> traits() {
      return EnumSet.allOf(Trait.class);
    }

    @Override
    public Optional<String> refusal(Problem problem) {
      boolean reaches = problem.length() * Math.log10(problem.base()) <= Limits.REVERSAL_EXPONENT;
      return Algorithm.unless(
          problem.triesEvery() && isReversal(problem) && reaches,
          "it takes short reversals under --any-multiplier without -n");
    }

    @Override
    public Cost cost(Goal goal, Problem problem, Estimate estimate) {
      return new Cost(Cost.Standing.CERTAIN, "a reversal is a fraction with few denominators");
    }

    @Override
    Cursor candidates(Problem problem, SearchBudget effort) {
      List<Cursor> reversals =
          problem.quorum().rows(1) == 0
              ? List.of()
              : Split.gather(new WholeReversals(problem).members(), effort);
      return new Union(reversals, problem.direction());
    }

    @Override
    Split<BigInteger> countCandidates(Problem problem) {
      return new WholeReversals(problem).count();
    }
  }
}
