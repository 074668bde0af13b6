package org.permutiple.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.permutiple.math.BadInputException;
import org.permutiple.math.Numeral;
import org.permutiple.question.Estimate;
import org.permutiple.question.Problem;
import org.permutiple.question.Question;
import org.permutiple.question.Settings;
import org.permutiple.search.JoinEngine;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The engine {@code auto}. Its choice depends on the problem alone, never on the machine, so that
 * every run and every checkpoint of a question agree.
 */
final class Chooser {
  private static final Logger LOG = LoggerFactory.getLogger(Chooser.class);

  /** Nanoseconds for each unit of an {@link Estimate}, from the benchmark's workloads. */
  private static final double CLASS_NODE = 2_000;

  private static final double MERGED_STATE = 40;
  private static final double PROBE = 15;
  private static final double SIZED_CLASS = 400;
  private static final double PREFIX = 50;
  private static final double WALKED_MEMBER = 100;

  /**
   * Past so many states of distinct digits, {@code merge} outgrows a usual heap and recomputes.
   * Other digits have fewer states than estimated.
   */
  private static final double STORED_STATES = 3e8;

  /** A list keeps all its classes in memory. */
  private static final double MOST_LISTED_CLASSES = 300_000;

  /** An example usually differs from the least numeral only in about so many last digits. */
  private static final int FREE_TAIL = 9;

  private static final int LONGEST_SEARCHED_ROTATION = 12;

  private final Goal goal;
  private final Problem problem;
  private final Estimate estimate;

  /** An engine, with why it suits and what it would cost; ties go to the first. */
  private record Bid(String engine, double cost, String why) {}

  private Chooser(Goal goal, Problem problem) {
    this.goal = goal;
    this.problem = problem;
    estimate = new Estimate(problem);
  }

  /** The engine asked for, which must take the problem, or the best one. */
  static String choose(String asked, Goal goal, Problem problem) {
    if (!asked.equals(Settings.AUTO)) {
      Optional<String> refusal = Engines.refusal(asked, goal, problem);
      if (refusal.isPresent()) {
        throw new BadInputException(
            "--engine " + asked + " cannot take this question: " + refusal.get());
      }
      return asked;
    }
    Bid best = new Chooser(goal, problem).best(Set.of());
    LOG.info("{}: engine {}, because {}", problem, best.engine, best.why);
    return best.engine;
  }

  /** The best engine that shares no search with the first. */
  static String second(String first, Goal goal, Problem problem) {
    Set<String> kin = Set.of("descent", "backtrack");
    Set<String> barred =
        kin.contains(first) ? kin : Set.of(first.equals("paper") ? "classes" : first);
    String engine = new Chooser(goal, problem).best(barred).engine;
    LOG.info("{}: double-check by {}", problem, engine);
    return engine;
  }

  private Bid best(Set<String> barred) {
    List<Bid> bids = new ArrayList<>();
    bidByShape(bids);
    if (goal == Goal.ANY || goal == Goal.LEAST) {
      bidForExample(bids);
    } else {
      bidForAll(bids);
    }
    bids.add(new Bid("positions", Double.POSITIVE_INFINITY, "it takes any side condition"));
    bids.add(new Bid("backtrack", Double.POSITIVE_INFINITY, "no model holds so many digits"));
    bids.add(new Bid("brute", Double.POSITIVE_INFINITY, "nothing else is left"));
    bids.sort(Comparator.comparingDouble(Bid::cost));
    bids.stream()
        .filter(bid -> Double.isFinite(bid.cost))
        .forEach(bid -> LOG.trace("{} is rated {}", bid.engine, (long) bid.cost));
    return bids.stream()
        .filter(
            bid ->
                !barred.contains(bid.engine)
                    && Engines.refusal(bid.engine, goal, problem).isEmpty())
        .findFirst()
        .orElseThrow();
  }

  /** Cases that one engine settles at once. */
  private void bidByShape(List<Bid> bids) {
    if (problem.digitSumRefutation().isPresent()) {
      bids.add(new Bid("classes", 0, "the digit sum refutes the model at once"));
      bids.add(new Bid("backtrack", 0, "the digit sum refutes the digits at once"));
    }
    if (problem.beta() != null) {
      bids.add(new Bid("classes", 0, "β names one class, which Euler's conditions decide"));
      bids.add(new Bid("positions", 1, "its Euler propagator leaves no dead end"));
    }
    if (problem.sigma() != null) {
      boolean small =
          problem.length() <= LONGEST_SEARCHED_ROTATION
              && problem.base() <= Numeral.LARGEST_LETTER_BASE;
      boolean searches = goal != Goal.COUNT && goal != Goal.ROWS;
      bids.add(
          new Bid(
              "automaton",
              small && searches ? 3 : 1,
              "a reversal or rotation has finitely many states"));
      bids.add(
          new Bid("positions", 2, "σ ties positions together, and the model propagates both ways"));
    }
  }

  private void bidForAll(List<Bid> bids) {
    double walk =
        problem.cutsClasses() || goal == Goal.ROWS ? estimate.members() * WALKED_MEMBER : 0;
    double prefixes = estimate.prefixes() * PREFIX;
    if (problem.isJoint()) {
      boolean relaxed = problem.digits() == null && problem.length() > FREE_TAIL;
      bids.add(
          new Bid(
              relaxed ? "descent" : "backtrack",
              4,
              "several multipliers prune each other's digits early"));
      bids.add(new Bid("classes", 5, "the first multiplier's classes hold every solution"));
      return;
    }
    if (goal == Goal.COUNT && problem.fitsBitSets()) {
      double cost = JoinEngine.probes(problem, estimate) * PROBE + estimate.classes() * SIZED_CLASS;
      bids.add(
          new Bid(
              "join",
              cost,
              "distinct digits split every class into two halves that can be looked up"));
    }
    boolean wantsClasses = goal == Goal.CLASSES || goal == Goal.SUMMARY;
    if (goal != Goal.ROWS || estimate.classes() <= MOST_LISTED_CLASSES) {
      double cost =
          wantsClasses && !problem.cutsClasses() ? 4 : estimate.classNodes() * CLASS_NODE + walk;
      bids.add(new Bid("classes", cost, "the classes are few enough to find one by one"));
    }
    double states = estimate.states((problem.length() + 1) / 2);
    double recomputed =
        problem.fitsBitSets() ? StrictMath.sqrt(Math.max(1, states / STORED_STATES)) : 1;
    bids.add(
        new Bid("merge", states * recomputed * MERGED_STATE, "the classes are many and small"));
    bids.add(
        new Bid(
            wantsClasses ? "descent" : "backtrack",
            prefixes,
            "long division visits fewer nodes than the classes need"));
  }

  private void bidForExample(List<Bid> bids) {
    double descent;
    double classes = estimate.classNodes();
    if (problem.digits() == null) {
      descent = StrictMath.pow(problem.base(), (Math.min(problem.length(), FREE_TAIL) + 1) / 2.0);
    } else {
      descent =
          estimate.prefixes()
              / Math.max(1, estimate.members() / 1e4 / (double) problem.conditions().divisor());
      classes = goal == Goal.ANY && !problem.cutsClasses() ? 4 : classes;
    }
    if (problem.isJoint()) {
      bids.add(
          new Bid("descent", 4, "its linear relaxation prunes for several multipliers at once"));
    }
    long lowFixed =
        problem.conditions().pattern().stream()
            .skip(problem.length() / 2)
            .filter(d -> d != Question.ANY)
            .count();
    if (lowFixed > 3 || !problem.conditions().carries().isEmpty()) {
      bids.add(new Bid("positions", 5, "conditions on the low positions propagate in it"));
    }
    bids.add(new Bid("classes", 6 + classes, "the classes are few, or the first will do"));
    bids.add(new Bid("descent", 6 + descent, "fixing digits from the top meets an example soon"));
  }
}
