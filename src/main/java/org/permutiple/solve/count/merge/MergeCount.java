package org.permutiple.solve.count.merge;

import java.math.BigInteger;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.permutiple.model.condition.Condition;
import org.permutiple.model.graph.Trellis;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.problem.Trait;
import org.permutiple.solve.engine.Algorithm;
import org.permutiple.solve.engine.Cost;
import org.permutiple.solve.engine.EngineKind;
import org.permutiple.solve.engine.Estimate;
import org.permutiple.solve.engine.Goal;
import org.permutiple.solve.engine.Part;
import org.permutiple.solve.engine.PerProblem;
import org.permutiple.solve.engine.SearchBudget;
import org.permutiple.solve.engine.Shortcut;
import org.permutiple.solve.engine.Split;
import org.permutiple.support.limits.Limits;

/**
 * Counts by meeting in the middle: the states of the low half are joined with those of the high
 * half that make up their digits. It wins where classes are many and small, and it follows any
 * condition that has a small automaton. Its two forms differ only in their {@link Filing}. The
 * counts by length, and the pandigital counts of large multipliers, need it.
 */
public abstract sealed class MergeCount implements Algorithm {
  /** Nanoseconds for each state of the largest layer. */
  private static final double MERGED_STATE = 40;

  /** The usual budget. */
  public static final long SHARE_OF_HEAP = Runtime.getRuntime().maxMemory() / 10 * 7;

  /** The cells of a layer are numbered, and each has a bit. */
  private static final int MOST_CELLS = 1 << 28;

  private static final PerProblem<Optional<Trellis>> TRELLISES =
      new PerProblem<>(
          problem ->
              problem.trellis(
                  problem.columns(),
                  problem.conditions().keeping(c -> !isImplied(c, problem)),
                  Limits.TRELLIS_ARCS));

  /** The bytes that its tables may take. */
  final long budget;

  private MergeCount(long budget) {
    this.budget = budget;
  }

  @Override
  public EngineKind engine() {
    return EngineKind.MERGE;
  }

  @Override
  public Set<Trait> traits() {
    return EnumSet.of(Trait.GIVEN, Trait.SEVERAL, Trait.WIDE, Trait.BY_PRODUCT);
  }

  @Override
  public boolean accepts(Condition condition, Problem problem) {
    return isImplied(condition, problem)
        || condition.automaton(problem.frame().alphabet(problem.ratio())).isPresent();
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

  /** A bound on the nodes of a layer. */
  private static int width(Problem problem) {
    return isSmallAndPlain(problem)
        ? problem.carryCount()
        : Filing.width(problem, TRELLISES.of(problem).orElseThrow());
  }

  /** About how many states the layer of so many columns has. */
  private static double states(Problem problem, Estimate estimate, int columns) {
    return estimate.states(
        columns,
        isSmallAndPlain(problem)
            ? problem.carryCount()
            : TRELLISES.of(problem).orElseThrow().nodes(problem.length() / 2));
  }

  @Override
  public Cost cost(Goal goal, Problem problem, Estimate estimate) {
    return Cost.estimated(work(problem, estimate), "the classes are many and small");
  }

  double work(Problem problem, Estimate estimate) {
    return states(problem, estimate, (problem.length() + 1) / 2) * MERGED_STATE;
  }

  @Override
  public Split<BigInteger> count(Problem problem, SearchBudget effort) {
    Trellis trellis = TRELLISES.of(problem).orElseThrow();
    return problem.ruledOutByDigitSum().isPresent() || trellis.isEmpty()
        ? Split.whole(unused -> BigInteger.ZERO)
        : count(problem, trellis, effort);
  }

  abstract Split<BigInteger> count(Problem problem, Trellis trellis, SearchBudget effort);

  /**
   * Files the states by their {@link Residues}. A part is a prime, and one residue of the low
   * half's keys modulo it.
   */
  public static final class Hashed extends MergeCount {
    /** A bucket of so many states fits the processor's cache. */
    private static final double STATES_PER_BUCKET = 6_000;

    /** Keys spread evenly modulo a prime above the usual radixes and field widths. */
    private static final int LEAST_MODULUS = 52;

    /** It keeps within so many bytes. */
    public Hashed(long budget) {
      super(budget);
    }

    @Override
    public String variant() {
      return "hashed";
    }

    /** The parts for a modulus. */
    public static List<Part> residues(int modulus) {
      return IntStream.range(0, modulus).mapToObj(residue -> Part.of(modulus, residue)).toList();
    }

    @Override
    Split<BigInteger> count(Problem problem, Trellis trellis, SearchBudget effort) {
      int prime =
          effort
              .cut()
              .stored()
              .map(parts -> parts.get(0).choices().get(0))
              .orElseGet(() -> modulus(problem, trellis));
      Residues filing =
          new Residues(problem, trellis, new StateCode(problem), prime, limbs(problem));
      MiddleJoin<?> halves = new MiddleJoin<>(filing, budget, effort);
      return new Split<>(
          residues(prime),
          (part, local) -> halves.count(part.choices().get(1), part.choices().get(1) + 1, local));
    }

    private static int modulus(Problem problem, Trellis trellis) {
      int middle = problem.length() / 2;
      int wanted =
          Split.wanted(
              states(problem, new Estimate(problem), middle) / trellis.nodes(middle),
              STATES_PER_BUCKET);
      int least =
          Math.min(Math.max(wanted, LEAST_MODULUS), MOST_CELLS / Filing.width(problem, trellis));
      return wanted == 1 ? 1 : BigInteger.valueOf(least).nextProbablePrime().intValueExact();
    }
  }

  /**
   * Files each state at its own place in a table, as {@link DigitSets} or {@link Surpluses}. A part
   * is a range of the low half's keys.
   */
  public static final class Direct extends MergeCount {
    /** Fewer states were measured to be counted by hashing before the filing has warmed up. */
    private static final double FEW_STATES = 2.5e7;

    /**
     * Nanoseconds for the tables and for compiling their loops, and for each entry of distinct
     * digits.
     */
    private static final double FILING = 2e8;

    private static final double FILED_ENTRY = 3;

    private static final int PARTS = 1_000;

    /** It keeps within so many bytes. */
    public Direct(long budget) {
      super(budget);
    }

    @Override
    public String variant() {
      return "direct";
    }

    @Override
    public Optional<String> refusal(Problem problem) {
      return super.refusal(problem)
          .or(() -> Algorithm.unless(fits(problem), "its states do not fit a table"))
          .or(
              () ->
                  Algorithm.unless(
                      states(problem, new Estimate(problem), (problem.length() + 1) / 2)
                          > FEW_STATES,
                      "its states are too few to pay for the tables"));
    }

    /** Whether its cells can be numbered, and one thread's table leaves a third of the budget. */
    boolean fits(Problem problem) {
      if (problem.isJoint() || !(DigitSets.suit(problem) || Surpluses.suit(problem))) {
        return false;
      }
      double keys = problem.digits() == null ? Surpluses.keys(problem) : 1 << problem.length();
      double indices = problem.digits() == null ? Surpluses.indices(problem) : keys;
      return keys * width(problem) <= MOST_CELLS && Long.BYTES * indices <= (double) budget * 2 / 3;
    }

    @Override
    double work(Problem problem, Estimate estimate) {
      return problem.digits() == null
          ? super.work(problem, estimate)
          : FILING + DigitSets.entries(problem) * FILED_ENTRY;
    }

    @Override
    public Set<Shortcut> leansOn(Problem problem) {
      return DigitSets.leansOn(problem);
    }

    @Override
    Split<BigInteger> count(Problem problem, Trellis trellis, SearchBudget effort) {
      Filing<?> filing =
          problem.digits() == null
              ? new Surpluses(problem, trellis)
              : new DigitSets(problem, trellis);
      MiddleJoin<?> halves = new MiddleJoin<>(filing, budget, effort);
      return new Split<>(
          effort.cut().stored().orElseGet(() -> halves.ranges(PARTS)),
          (part, local) -> halves.count(part.choices().get(0), part.choices().get(1), local));
    }
  }
}
