package org.permutiple.plan.choose;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.permutiple.condition.Condition;
import org.permutiple.condition.kind.Bound;
import org.permutiple.condition.kind.Cyclic;
import org.permutiple.condition.kind.Sigma;
import org.permutiple.csp.classes.ClassesEngine;
import org.permutiple.engine.Problem;
import org.permutiple.engine.Trait;
import org.permutiple.engine.estimate.Estimate;
import org.permutiple.limits.Limits;
import org.permutiple.math.BadInputException;
import org.permutiple.math.Numeral;
import org.permutiple.search.automaton.AutomatonEngine;
import org.permutiple.search.join.JoinEngine;
import org.permutiple.search.merge.MergeEngine;
import org.permutiple.theory.SingleCircuit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The engine {@code auto}: it rates each engine from the problem's shape, never from the machine.
 * Where those ratings cannot be trusted it names several, which then take {@link Turns}. Examples
 * and classes are rated only among the Choco engines, apart from long reversals and rotations.
 */
public final class Chooser {
  private static final Logger LOG = LoggerFactory.getLogger(Chooser.class);

  /** The work of each unit of an {@link Estimate}, from the benchmark's workloads. */
  private static final double CHOCO_NODE = 2_000;

  private static final double MERGED_STATE = 40;
  private static final double PROBE = 15;
  private static final double SIZED_CLASS = 400;
  private static final double PREFIX = 50;
  private static final double WALKED_MEMBER = 100;

  /** Past so many states of distinct digits, {@code merge} outgrows a usual heap and recomputes. */
  private static final double STORED_STATES = 3e8;

  /** A list keeps all its classes in memory. */
  private static final double MOST_LISTED_CLASSES = 300_000;

  /**
   * A plain list that is rated above this is wanted for its first rows, which no estimate foresees.
   */
  private static final double LONGEST_RATED_LIST = 1e10;

  /**
   * The rating of {@code merge} errs on the high side, so below this no other engine could gain
   * much.
   */
  private static final double SHORT_MERGE = 2e9;

  /** An example usually differs from the least numeral only in about so many last digits. */
  private static final int FREE_TAIL = 9;

  private static final int LONGEST_SEARCHED_ROTATION = 12;

  /** So many are soon tested. Where b and n are powers of one number there may be billions. */
  private static final double FEW_ROTATIONS = 1e5;

  private static final int MOST_RIVALS = 3;
  private static final double UNRATED = 1e300;

  private final Goal goal;
  private final Problem problem;
  private final List<Bid> bids = new ArrayList<>();

  /** An engine, with about the work it would take and why it suits. Ties go to the first. */
  record Bid(EngineKind engine, double cost, String why) {}

  private Chooser(Goal goal, Problem problem) {
    this.goal = goal;
    this.problem = problem;
  }

  /** The engine that is rated best, then any that should take turns with it. */
  public static List<EngineKind> candidates(Goal goal, Problem asked) {
    Problem problem = asked.searched();
    List<Bid> bids = bids(goal, problem).limit(isSure(goal, problem) ? 1 : MOST_RIVALS).toList();
    if (bids.isEmpty()) {
      throw new BadInputException(
          "--any-multiplier without -n reaches numerals below "
              + Limits.SCANNED
              + ", and reversals below 10^"
              + Limits.REVERSAL_EXPONENT
              + "; name the multipliers with -n");
    }
    Bid best = bids.get(0);
    LOG.info("{}: engine {}, because {}", problem, best.engine, best.why);
    boolean settled =
        best.cost == 0
            || (best.engine == EngineKind.MERGE && best.cost < SHORT_MERGE)
            || (goal == Goal.ROWS
                && problem.isPlain()
                && best.cost < LONGEST_RATED_LIST
                && problem.length() <= 2 * problem.base());
    return bids.stream()
        .filter(bid -> bid.engine == best.engine || (!settled && bid.cost <= UNRATED))
        .map(Bid::engine)
        .toList();
  }

  /** The estimates were fitted to plain counts of open or distinct digits. */
  private static boolean isSure(Goal goal, Problem problem) {
    boolean fitted =
        problem.isPlain()
            && !problem.has(Trait.WIDE)
            && problem.conditions().isEmpty()
            && (problem.digits() == null ? problem.base() <= 16 : problem.fitsBitSets());
    return problem.triesEvery()
        || (fitted && (goal == Goal.COUNT || goal == Goal.SUMMARY || goal == Goal.CLASSES));
  }

  /** The engines that take a problem, cheapest first, each once. */
  static Stream<Bid> bids(Goal goal, Problem problem) {
    Chooser chooser = new Chooser(goal, problem);
    if (problem.triesEvery()) {
      chooser.bid(EngineKind.AUTOMATON, 0, "a reversal is a fraction with few denominators");
      chooser.bid(
          problem.digits() == null ? EngineKind.MULTIPLES : EngineKind.BRUTE,
          1,
          "it tries every multiplier");
      chooser.bid(EngineKind.MULTIPLES, 2, "it tries every multiplier");
    } else {
      Estimate estimate = new Estimate(problem);
      chooser.bidByShape();
      if (goal == Goal.ANY || goal == Goal.LEAST) {
        chooser.bidForExample(estimate);
      } else {
        chooser.bidForAll(estimate);
      }
    }
    for (EngineKind last : List.of(EngineKind.POSITIONS, EngineKind.BACKTRACK, EngineKind.BRUTE)) {
      chooser.bids.add(new Bid(last, Double.POSITIVE_INFINITY, "nothing better takes it"));
    }
    chooser.bids.sort(Comparator.comparingDouble(Bid::cost));
    Set<EngineKind> seen = EnumSet.noneOf(EngineKind.class);
    return chooser.bids.stream()
        .filter(bid -> seen.add(bid.engine) && bid.engine.refusal(goal, problem).isEmpty());
  }

  private void bid(EngineKind engine, double cost, String why) {
    LOG.trace("{} is rated {}", engine, (long) cost);
    bids.add(new Bid(engine, Double.isNaN(cost) ? UNRATED : Math.min(cost, UNRATED), why));
  }

  /** Cases that one engine settles at once, or nearly. */
  private void bidByShape() {
    if (problem.ruledOutByDigitSum().isPresent()) {
      bid(EngineKind.CLASSES, 0, "the digit sum refutes the model at once");
      bid(EngineKind.DESCENT, 0, "the digit sum refutes the model at once");
    }
    if (problem.beta() != null) {
      bid(
          EngineKind.CLASSES,
          problem.cutsClasses() ? 1 : 0,
          "β names one class, which Euler's conditions decide");
      bid(EngineKind.POSITIONS, 2, "its Euler propagator leaves no dead end");
    }
    if (problem.conditions().get(Sigma.class).isPresent()
        || problem.conditions().get(Cyclic.class).isPresent()) {
      boolean small =
          problem.length() <= LONGEST_SEARCHED_ROTATION
              && problem.base() <= Numeral.LARGEST_LETTER_BASE;
      boolean searches = goal != Goal.COUNT && goal != Goal.ROWS;
      boolean alone =
          (problem.conditions().stream().count() == 1 && problem.digits() == null)
              || (problem.length() <= 4 * LONGEST_SEARCHED_ROTATION
                  && AutomatonEngine.rotations(problem, () -> {}).doubleValue() <= FEW_ROTATIONS);
      if (!(small && searches)) {
        bid(EngineKind.AUTOMATON, alone ? 0 : 1, "a reversal or rotation has finitely many states");
      }
      bid(EngineKind.POSITIONS, 2, "σ ties positions together, and the model propagates both ways");
    }
  }

  private void bidForAll(Estimate estimate) {
    boolean wantsClasses = goal == Goal.CLASSES || goal == Goal.SUMMARY;
    boolean circuit = SingleCircuit.applies(problem.base(), problem.ratio());
    double walk =
        problem.cutsClasses() || goal == Goal.ROWS ? estimate.members() * WALKED_MEMBER : 0;
    double prefixes = estimate.prefixes() * PREFIX;
    if (goal == Goal.COUNT && circuit) {
      bid(
          EngineKind.CIRCUIT,
          problem.digits() != null ? 0 : estimate.circuits() * CHOCO_NODE,
          "n divides b, so the digits have one Euler circuit");
    }
    if (goal == Goal.COUNT && problem.fitsBitSets()) {
      bid(
          EngineKind.JOIN,
          JoinEngine.probes(problem, estimate) * PROBE + estimate.classes() * SIZED_CLASS,
          "distinct digits split every class into two halves that can be looked up");
    }
    if (goal != Goal.ROWS
        || estimate.classes() <= MOST_LISTED_CLASSES
        || problem.length() > 2 * problem.base()) {
      bid(
          EngineKind.CLASSES,
          wantsClasses && !problem.cutsClasses() ? 4 : estimate.classNodes() * CHOCO_NODE + walk,
          "the classes are few enough to find one by one");
    }
    if (goal == Goal.COUNT
        && !(circuit && problem.digits() != null && problem.isPlain() && !problem.bare())
        && EngineKind.MERGE.refusal(goal, problem).isEmpty()) {
      double states = MergeEngine.states(problem, estimate, (problem.length() + 1) / 2);
      double recomputed =
          problem.fitsBitSets() ? StrictMath.sqrt(Math.max(1, states / STORED_STATES)) : 1;
      bid(EngineKind.MERGE, states * recomputed * MERGED_STATE, "the classes are many and small");
    }
    if (!wantsClasses) {
      bid(EngineKind.BACKTRACK, prefixes, "long division visits fewer nodes than the classes need");
    }
    boolean relaxed = problem.length() > FREE_TAIL && problem.isJoint();
    bid(
        EngineKind.DESCENT,
        relaxed ? prefixes / 2 : wantsClasses ? prefixes : prefixes * 4,
        "its linear relaxation prunes long division");
  }

  private void bidForExample(Estimate estimate) {
    double descent =
        StrictMath.pow(problem.base(), (Math.min(problem.length(), FREE_TAIL) + 1) / 2.0);
    double classes = ClassesEngine.hasSmallerTwin(problem) ? 4 : estimate.classNodes();
    if (problem.digits() != null) {
      descent = estimate.prefixes() / Math.max(1, estimate.members() / 1e4);
      classes = goal == Goal.ANY && !problem.cutsClasses() ? 4 : classes;
    }
    if (problem.isJoint()) {
      boolean alone =
          problem.conditions().stream().allMatch(Bound.class::isInstance)
              && problem.digits() == null
              && problem.base() <= 16;
      bid(
          EngineKind.DESCENT,
          alone ? 0 : 4,
          "its linear relaxation prunes for several multipliers at once");
    }
    bid(
        EngineKind.CLASSES,
        (6 + classes) * CHOCO_NODE,
        "the classes are few, or the first will do");
    bid(
        EngineKind.DESCENT,
        (6 + descent) * CHOCO_NODE,
        "fixing digits from the top meets an example soon");
    if (problem.conditions().any(Condition.Scope.ORDER)
        || problem.conditions().any(Condition.Scope.COLUMNS)) {
      bid(EngineKind.POSITIONS, UNRATED, "conditions on any position propagate in it");
    }
  }
}
