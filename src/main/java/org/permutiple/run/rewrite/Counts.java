package org.permutiple.run.rewrite;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.permutiple.math.Ratio;
import org.permutiple.model.columns.Side;
import org.permutiple.model.condition.Condition;
import org.permutiple.model.condition.Frame;
import org.permutiple.model.condition.Limiting;
import org.permutiple.model.problem.Problem;
import org.permutiple.run.state.ProblemSolver;
import org.permutiple.run.state.Run;
import org.permutiple.solve.engine.Estimate;
import org.permutiple.solve.engine.Goal;

/**
 * Counts that follow from other counts, which the counters are better at. One serves one case, and
 * counts nothing twice. Counts under {@code --primitive}, {@code --at-least} and {@code --exactly}
 * need it.
 */
public final class Counts {
  /** With fewer members than this, they are just walked. */
  private static final double MOST_WALKED = 300_000;

  /** Each excluded multiplier may double the terms, so with more, a few members are just walked. */
  private static final int MOST_SUBTRACTED = 7;

  private static final int FEW_MEMBERS = 1_000;

  private final Run run;
  private final double mostWalked;
  private final Map<String, BigInteger> known = new HashMap<>();

  /** Counts within one run. */
  public Counts(Run run) {
    this(run, MOST_WALKED);
  }

  Counts(Run run, double mostWalked) {
    this.run = run;
    this.mostWalked = mostWalked;
  }

  /** The number of solutions of a problem. */
  public BigInteger of(Problem problem) {
    BigInteger count = known.get(problem.toString());
    if (count == null) {
      count = run.isFree(Goal.COUNT, problem) ? rewritten(problem) : solved(problem);
      known.put(problem.toString(), count);
    }
    return count;
  }

  private BigInteger solved(Problem problem) {
    return new ProblemSolver(run).solve(Goal.COUNT, problem).count();
  }

  private BigInteger rewritten(Problem problem) {
    boolean isLarge =
        !problem.triesEvery()
            && problem.sigma().isFree()
            && new Estimate(problem).members() >= mostWalked;
    Optional<Problem> looser =
        isLarge
                && Rewrites.areAllowed(run, Goal.COUNT, problem)
                && Math.pow(problem.base(), problem.length()) >= ImpliedConditions.FEW_NUMERALS
            ? ImpliedConditions.of(problem)
            : Optional.empty();
    if (looser.isPresent()) {
      Rewrites.log(problem, "implied-conditions", looser.get().toString());
      return of(looser.get());
    }
    if (isLarge && !problem.excluded().isEmpty()) {
      return withoutExcluded(problem);
    }
    if (isLarge
        && Rewrites.areAllowed(run, Goal.COUNT, problem)
        && asksOnlyForPrimitives(problem)) {
      return primitives(problem);
    }
    return Rewrites.simpler(run, Goal.COUNT, problem).stream()
        .map(this::solved)
        .reduce(BigInteger.ZERO, BigInteger::add);
  }

  /**
   * No counter can exclude a multiplier, so it counts all, less those whose first excluded one is
   * each in turn.
   */
  private BigInteger withoutExcluded(Problem problem) {
    Rewrites.log(problem, "inclusion-exclusion", "counts with no excluded multiplier");
    List<Ratio> excluded = problem.excluded();
    BigInteger count = of(problem.with(problem.multipliers(), List.of()));
    if (excluded.size() > MOST_SUBTRACTED
        && count.signum() > 0
        && count.doubleValue() < FEW_MEMBERS) {
      return solved(problem);
    }
    for (int k = 0; k < excluded.size() && count.signum() > 0; k++) {
      List<Ratio> more =
          Stream.concat(problem.multipliers().stream(), Stream.of(excluded.get(k)))
              .sorted()
              .toList();
      count = count.subtract(of(problem.with(more, excluded.subList(0, k))));
    }
    return count;
  }

  private static boolean barsCuts(Condition condition) {
    return condition instanceof Limiting limit && limit.barsCuts();
  }

  /** Beside that it may only bar digits, which holds of a row just if it holds of its pieces. */
  private static boolean asksOnlyForPrimitives(Problem problem) {
    return problem.digits() == null
        && !problem.isJoint()
        && problem.excluded().isEmpty()
        && problem.conditions().stream().anyMatch(Counts::barsCuts)
        && problem.conditions().stream()
            .allMatch(
                condition -> barsCuts(condition) || condition.scope() == Condition.Scope.SUPPLY)
        && Arrays.stream(problem.supply()).allMatch(room -> room == 0 || room == problem.length());
  }

  /**
   * A permutiple is, in just one way, a primitive one followed by a permutiple that may start with
   * 0, or by nothing. So the primitives are all, less those with a shorter first piece.
   */
  private BigInteger primitives(Problem problem) {
    Rewrites.log(problem, "primitives", "plain counts of each length");
    Problem plain = problem.under(problem.conditions().keeping(condition -> !barsCuts(condition)));
    Frame frame = problem.frame();
    BigInteger[] primitives = new BigInteger[frame.length() + 1];
    for (int length = 1; length <= frame.length(); length++) {
      primitives[length] =
          of(plain.in(new Frame(frame.base(), length, frame.side(), frame.leadingZeros())));
      for (int first = 1; first < length; first++) {
        if (primitives[first].signum() > 0) {
          BigInteger rests =
              of(plain.in(new Frame(frame.base(), length - first, Side.MULTIPLICAND, true)));
          primitives[length] = primitives[length].subtract(primitives[first].multiply(rests));
        }
      }
    }
    return primitives[frame.length()];
  }
}
