package org.permutiple.run.choose;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.permutiple.math.Numeral;
import org.permutiple.model.condition.Condition;
import org.permutiple.model.graph.Trellis;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.theory.SingleCircuit;
import org.permutiple.solve.choco.classes.BoundedModel;
import org.permutiple.solve.choco.classes.CofactorClasses;
import org.permutiple.solve.count.join.JoinCount;
import org.permutiple.solve.count.merge.MergeCount;
import org.permutiple.solve.count.merge.direct.DirectJoin;
import org.permutiple.solve.engine.EngineKind;
import org.permutiple.solve.engine.Estimate;
import org.permutiple.solve.engine.Goal;
import org.permutiple.solve.search.automaton.SigmaSearch;
import org.permutiple.solve.search.descent.ConditionTrellis;
import org.permutiple.solve.search.descent.OpenTail;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Each engine's {@link Bid} for one problem. Only the Choco engines bid for examples and classes,
 * apart from long reversals and rotations.
 */
final class Bids {
  private static final Logger LOG = LoggerFactory.getLogger(Bids.class);

  // The nanoseconds of each thing that an Estimate counts, as measured on the benchmark's
  // workloads.
  private static final double CHOCO_NODE = 2_000;
  private static final double MERGED_STATE = 40;
  private static final double FILED_ENTRY = 3;
  private static final double PROBE = 15;
  private static final double SIZED_CLASS = 400;
  private static final double PREFIX = 50;
  private static final double TAIL_NODE = 20;
  private static final double WALKED_MEMBER = 100;

  /** What it costs to file states at all: the tables, and compiling their loops. */
  private static final double FILING = 2e8;

  /** Building a model costs about as much as so many of its nodes. */
  private static final double BUILDING_NODES = 6;

  /** The nodes of a search for a class that meets next to no dead end. */
  private static final double FEW_NODES = 4;

  /** Past so many states of distinct digits, {@code merge} outgrows a usual heap and recomputes. */
  private static final double STORED_STATES = 3e8;

  /** A list keeps all its classes in memory. */
  private static final double MOST_LISTED_CLASSES = 300_000;

  /** An example usually differs from the least numeral only in about so many last digits. */
  private static final int FREE_TAIL = 9;

  private static final int LONGEST_SEARCHED_ROTATION = 12;

  /**
   * Up to this many rotations, testing each is faster than any search. Where b and n are powers of
   * one number there may be billions.
   */
  private static final double FEW_ROTATIONS = 1e5;

  /** Any engine has soon been through so many numerals. */
  private static final double FEW_NUMERALS = 1e5;

  private final Goal goal;
  private final Problem problem;
  private final List<Bid> bids = new ArrayList<>();

  private Bids(Goal goal, Problem problem) {
    this.goal = goal;
    this.problem = problem;
  }

  /** The best bid of each engine that takes a problem, best first. */
  static Stream<Bid> of(Goal goal, Problem problem) {
    Bids all = new Bids(goal, problem);
    if (problem.triesEvery()) {
      all.forEveryMultiplier();
    } else {
      all.byShape();
      if (goal == Goal.ANY || goal == Goal.LEAST) {
        all.forExample(new Estimate(problem));
      } else {
        all.forAllRows(new Estimate(problem));
      }
    }
    for (EngineKind last : List.of(EngineKind.POSITIONS, EngineKind.BACKTRACK, EngineKind.BRUTE)) {
      all.bids.add(Bid.fallback(last));
    }
    all.bids.sort(Bid.BEST_FIRST);
    Set<EngineKind> seen = EnumSet.noneOf(EngineKind.class);
    return all.bids.stream()
        .filter(bid -> seen.add(bid.engine()) && bid.engine().refusal(goal, problem).isEmpty());
  }

  private void estimate(EngineKind engine, double work, String why) {
    LOG.trace("{} is rated {}", engine, (long) work);
    bids.add(Bid.estimated(engine, work, why));
  }

  private void favour(EngineKind engine, boolean certain, String why) {
    bids.add(certain ? Bid.certain(engine, why) : Bid.likely(engine, why));
  }

  private void forEveryMultiplier() {
    bids.add(Bid.certain(EngineKind.AUTOMATON, "a reversal is a fraction with few denominators"));
    if (problem.digits() != null) {
      bids.add(Bid.likely(EngineKind.BRUTE, "given digits have few orders"));
    }
    bids.add(Bid.likely(EngineKind.MULTIPLES, "it tries every multiplier"));
  }

  /** Cases that one engine settles at once, or nearly. */
  private void byShape() {
    if (leavesFewNumerals()) {
      bids.add(
          Bid.likely(
              EngineKind.DESCENT, "the conditions leave few numerals, and it visits no other"));
    }
    if (problem.ruledOutByDigitSum().isPresent()) {
      bids.add(Bid.certain(EngineKind.CLASSES, "the digit sum refutes the model at once"));
      bids.add(Bid.certain(EngineKind.DESCENT, "the digit sum refutes the model at once"));
    }
    if (problem.beta() != null) {
      favour(
          EngineKind.CLASSES,
          !problem.cutsClasses(),
          "β names one class, which Euler's conditions decide");
    }
    if (!problem.sigma().isFree()) {
      boolean small =
          problem.length() <= LONGEST_SEARCHED_ROTATION
              && problem.base() <= Numeral.LARGEST_LETTER_BASE;
      if (!small || goal == Goal.COUNT || goal == Goal.ROWS) {
        favour(
            EngineKind.AUTOMATON,
            sigmaLeavesLittleToTest(),
            "a reversal or rotation has finitely many states");
      }
      bids.add(
          Bid.likely(
              EngineKind.POSITIONS,
              "σ ties positions together, and the model propagates both ways"));
    }
    if (problem.beta() != null) {
      bids.add(Bid.likely(EngineKind.POSITIONS, "its Euler propagator leaves no dead end"));
    }
  }

  /**
   * Whether conditions on the order of open digits leave about the square root of all numerals, or
   * fewer.
   */
  private boolean leavesFewNumerals() {
    double numerals = StrictMath.pow(problem.base(), problem.length());
    if (goal != Goal.ROWS
        || problem.digits() != null
        || !problem.sigma().isFree()
        || numerals < FEW_NUMERALS
        || problem.conditions().areBounds()) {
      return false;
    }
    Trellis trellis = ConditionTrellis.of(problem).trellis();
    return trellis != null && trellis.paths() < StrictMath.sqrt(numerals * FEW_NUMERALS);
  }

  private boolean sigmaLeavesLittleToTest() {
    boolean alone = problem.conditions().stream().count() == 1 && problem.digits() == null;
    return alone
        || (problem.length() <= 4 * LONGEST_SEARCHED_ROTATION
            && SigmaSearch.rotations(problem, () -> {}).doubleValue() <= FEW_ROTATIONS);
  }

  private void forAllRows(Estimate estimate) {
    boolean wantsClasses = goal == Goal.CLASSES || goal == Goal.SUMMARY;
    if (goal == Goal.COUNT) {
      byFormula(estimate);
    }
    if (wantsClasses && !problem.cutsClasses()) {
      bids.add(Bid.likely(EngineKind.CLASSES, "classes are what is wanted"));
    } else if (goal != Goal.ROWS
        || estimate.classes() <= MOST_LISTED_CLASSES
        || problem.length() > 2 * problem.base()) {
      double walk =
          problem.cutsClasses() || goal == Goal.ROWS ? estimate.members() * WALKED_MEMBER : 0;
      estimate(
          EngineKind.CLASSES,
          estimate.classNodes() * CHOCO_NODE + walk,
          "the classes are few enough to find one by one");
    }
    if (goal == Goal.COUNT) {
      byMerging(estimate);
    }
    double division = estimate.prefixes() * PREFIX;
    if (!wantsClasses) {
      estimate(
          EngineKind.BACKTRACK, division, "long division visits fewer nodes than the classes need");
    }
    // Choco makes each step dearer, unless the relaxation has several multipliers to prune by.
    double inChoco = wantsClasses ? division : 4 * division;
    estimate(
        EngineKind.DESCENT,
        problem.length() > FREE_TAIL && problem.isJoint() ? division / 2 : inChoco,
        "its linear relaxation prunes long division");
  }

  private boolean hasOneCircuit() {
    return SingleCircuit.applies(problem.base(), problem.ratio());
  }

  private void byFormula(Estimate estimate) {
    String why = "n divides b, so the digits make one graph, whose Euler circuits a formula counts";
    if (hasOneCircuit() && problem.digits() != null) {
      bids.add(Bid.certain(EngineKind.CIRCUIT, why));
    } else if (hasOneCircuit()) {
      estimate(EngineKind.CIRCUIT, estimate.circuits() * CHOCO_NODE, why);
    }
    if (problem.fitsBitSets()) {
      estimate(
          EngineKind.JOIN,
          JoinCount.probes(problem, estimate) * PROBE + estimate.classes() * SIZED_CLASS,
          "distinct digits split every class into two halves that can be looked up");
    }
  }

  private void byMerging(Estimate estimate) {
    boolean isOneFormula =
        hasOneCircuit() && problem.digits() != null && problem.isPlain() && !problem.bare();
    if (!isOneFormula && EngineKind.MERGE.refusal(goal, problem).isEmpty()) {
      estimate(EngineKind.MERGE, mergeWork(estimate), "the classes are many and small");
    }
  }

  private double mergeWork(Estimate estimate) {
    if (problem.digits() != null && MergeCount.isDirect(problem)) {
      return FILING + DirectJoin.entriesOfSets(problem) * FILED_ENTRY;
    }
    double states = MergeCount.states(problem, estimate, (problem.length() + 1) / 2);
    double recomputed =
        problem.fitsBitSets() ? StrictMath.sqrt(Math.max(1, states / STORED_STATES)) : 1;
    return states * recomputed * MERGED_STATE;
  }

  private void forExample(Estimate estimate) {
    if (problem.isJoint()) {
      boolean alone =
          problem.conditions().areBounds() && problem.digits() == null && problem.base() <= 16;
      favour(
          EngineKind.DESCENT,
          alone,
          "its linear relaxation prunes for several multipliers at once");
    }
    if (BoundedModel.suits(problem)) {
      bids.add(Bid.likely(EngineKind.DESCENT, "it is quickest where examples are many"));
      bids.add(Bid.likely(EngineKind.CLASSES, "a linear bound prunes the numbers of the columns"));
    }
    boolean firstClassWillDo =
        problem.digits() != null && goal == Goal.ANY && !problem.cutsClasses();
    double classes =
        firstClassWillDo || CofactorClasses.isSmaller(problem) ? FEW_NODES : estimate.classNodes();
    estimate(
        EngineKind.CLASSES,
        (BUILDING_NODES + classes) * CHOCO_NODE,
        "the classes are few, or the first will do");
    double descent =
        problem.digits() == null
            ? StrictMath.pow(problem.base(), (Math.min(problem.length(), FREE_TAIL) + 1) / 2.0)
            : estimate.prefixes() / Math.max(1, estimate.members() / 1e4);
    double node =
        problem.length() <= FREE_TAIL && OpenTail.suits(problem)
            ? TAIL_NODE * estimate.shareBelowBound()
            : CHOCO_NODE;
    estimate(
        EngineKind.DESCENT,
        BUILDING_NODES * CHOCO_NODE + descent * node,
        "fixing digits from the top meets an example soon");
    if (problem.conditions().any(Condition.Scope.ORDER)
        || problem.conditions().any(Condition.Scope.COLUMNS)) {
      estimate(
          EngineKind.POSITIONS, Bid.UNKNOWN_WORK, "conditions on any position propagate in it");
    }
  }
}
