package org.permutiple.solve.count.merge;

import java.math.BigInteger;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.permutiple.model.condition.Condition;
import org.permutiple.model.condition.Regular;
import org.permutiple.model.graph.Trellis;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.problem.Trait;
import org.permutiple.solve.count.merge.direct.DirectJoin;
import org.permutiple.solve.engine.Algorithm;
import org.permutiple.solve.engine.Estimate;
import org.permutiple.solve.engine.Part;
import org.permutiple.solve.engine.PerProblem;
import org.permutiple.solve.engine.SearchBudget;
import org.permutiple.solve.engine.Shortcut;
import org.permutiple.solve.engine.Split;
import org.permutiple.support.limits.Limits;

/**
 * Counts by meeting in the middle: the states of the low half are joined with those of the high
 * half that make up their digits. It wins where classes are many and small, and it follows any
 * condition that has a small automaton. Where a state fits a table, {@link DirectJoin} files it.
 * Otherwise it is hashed: a part is then one residue of the low half's keys, and the cut is named
 * by the prime; see {@link Layers}.
 */
public final class MergeCount implements Algorithm {
  private static final double STATES_PER_BUCKET = 6_000;

  /** Fewer states were measured to be counted by hashing before the filing has warmed up. */
  private static final double FEW_STATES = 2.5e7;

  private static final double SHARE_OF_HEAP = 0.7;

  private static final PerProblem<Optional<Trellis>> TRELLISES =
      new PerProblem<>(
          problem ->
              problem.trellis(
                  problem.columns(),
                  problem.conditions().keeping(c -> !isImplied(c, problem)),
                  Limits.TRELLIS_ARCS));

  /** The bytes that its tables may take. */
  private final long budget;

  /** An engine that keeps within the heap. */
  public MergeCount() {
    this((long) (SHARE_OF_HEAP * (double) Runtime.getRuntime().maxMemory()));
  }

  MergeCount(long budget) {
    this.budget = budget;
  }

  @Override
  public Set<Trait> traits() {
    return EnumSet.of(Trait.GIVEN, Trait.SEVERAL, Trait.WIDE, Trait.BY_PRODUCT);
  }

  @Override
  public boolean accepts(Condition condition, Problem problem) {
    return isImplied(condition, problem)
        || Regular.of(condition, problem.frame().alphabet(problem.ratio())).isPresent();
  }

  /** Given digits have met every condition on the supply already. */
  private static boolean isImplied(Condition condition, Problem problem) {
    return problem.digits() != null && condition.scope() == Condition.Scope.SUPPLY;
  }

  @Override
  public Optional<String> refusal(Problem problem) {
    if (problem.length() < 2
        || new StateCode(problem).start.length + limbs(problem) > Limits.STATE_WORDS) {
      return Optional.of(
          "it takes two or more digits whose states fit " + Limits.STATE_WORDS + " machine words");
    }
    return isSmallAndPlain(problem) || TRELLISES.of(problem).isPresent()
        ? Optional.empty()
        : Optional.of(
            "its carries and conditions would need more than " + Limits.TRELLIS_ARCS + " arcs");
  }

  /** Its trellis is then the carries alone, and need not be built to rate it. */
  private static boolean isSmallAndPlain(Problem problem) {
    return problem.conditions().isEmpty()
        && !problem.isJoint()
        && (long) problem.length() * problem.carryCount() * problem.base() <= Limits.TRELLIS_ARCS;
  }

  /**
   * Enough for the ways of a half: b for each column, or, where one numeral's digits fix them,
   * their orders.
   */
  private static int limbs(Problem problem) {
    int half = (problem.length() + 1) / 2;
    double bits = 0;
    for (int k = 0; k < half; k++) {
      boolean ordered = problem.digits() != null && !problem.has(Trait.WIDE) && !problem.isJoint();
      bits +=
          Math.log(ordered ? Math.min(problem.base(), problem.length() - k) : problem.base())
              / Math.log(2);
    }
    return (int) (bits + 0.01) / StateTable.LIMB + 1;
  }

  /** About how many states its largest layer has. It must take the problem. */
  public static double states(Problem problem, Estimate estimate, int columns) {
    return estimate.states(
        columns,
        isSmallAndPlain(problem)
            ? problem.carryCount()
            : TRELLISES.of(problem).orElseThrow().nodes(problem.length() / 2));
  }

  @Override
  public Split<BigInteger> count(Problem problem, SearchBudget effort) {
    Trellis trellis = TRELLISES.of(problem).orElseThrow();
    if (problem.ruledOutByDigitSum().isPresent() || trellis.isEmpty()) {
      return Split.whole(unused -> BigInteger.ZERO);
    }
    int middle = problem.length() / 2;
    if (effort.cut() == DirectJoin.PARTS
        || (effort.cut() == SearchBudget.ANY_CUT
            && isDirect(problem)
            && DirectJoin.fits(problem, budget))) {
      DirectJoin<?> halves = DirectJoin.of(problem, trellis, budget);
      return new Split<>(
          IntStream.range(0, DirectJoin.PARTS).mapToObj(Part::of).toList(),
          DirectJoin.PARTS,
          (part, local) -> halves.count(part.choices().get(0), local));
    }
    int prime =
        effort.cut() > 0
            ? effort.cut()
            : modulus(
                Split.wanted(
                    states(problem, new Estimate(problem), middle) / trellis.nodes(middle),
                    STATES_PER_BUCKET));
    MiddleJoin halves = new MiddleJoin(problem, trellis, prime, limbs(problem), budget);
    return new Split<>(
        IntStream.range(0, prime).mapToObj(Part::of).toList(),
        prime,
        (part, local) -> halves.count(part.choices().get(0), local));
  }

  /** A prime above the usual radixes and field widths, so that keys spread evenly; or 1. */
  private static int modulus(int wanted) {
    return wanted == 1
        ? 1
        : BigInteger.valueOf(Math.max(wanted, 52)).nextProbablePrime().intValueExact();
  }

  /**
   * Whether it files the states of a problem that it takes by {@link DirectJoin}, whose tables are
   * too large for few states.
   */
  public static boolean isDirect(Problem problem) {
    int nodes =
        isSmallAndPlain(problem)
            ? problem.carryCount()
            : IntStream.rangeClosed(0, problem.length())
                .map(TRELLISES.of(problem).orElseThrow()::nodes)
                .max()
                .orElseThrow();
    return DirectJoin.suits(problem, Math.max(nodes, problem.carryCount()))
        && states(problem, new Estimate(problem), (problem.length() + 1) / 2) > FEW_STATES;
  }

  @Override
  public Set<Shortcut> leansOn(Problem problem) {
    return DirectJoin.leansOn(problem);
  }
}
