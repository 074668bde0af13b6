package org.permutiple.solve.choco.positions;

import java.util.Optional;
import java.util.Set;
import org.permutiple.model.columns.Cursor;
import org.permutiple.model.graph.Trellis;
import org.permutiple.model.problem.Problem;
import org.permutiple.solve.choco.Formulation;
import org.permutiple.solve.choco.classes.BoundedModel;
import org.permutiple.solve.engine.Cost;
import org.permutiple.solve.engine.EngineKind;
import org.permutiple.solve.engine.Estimate;
import org.permutiple.solve.engine.Goal;
import org.permutiple.solve.engine.SearchBudget;
import org.permutiple.solve.engine.Shortcut;
import org.permutiple.solve.engine.Split;
import org.permutiple.solve.search.descent.BacktrackSearch;
import org.permutiple.solve.search.descent.ConditionTrellis;
import org.permutiple.solve.search.descent.OpenTail;
import org.permutiple.solve.search.fingerprint.Fingerprints;

/**
 * Searches the model with the rules that read from the left. Least examples need it, such as those
 * of A023094 and A373407.
 */
public final class DescentSearch extends PositionsSearch {

  /** An example usually differs from the least numeral only in about so many last digits. */
  private static final int FREE_TAIL = 9;

  /** Nanoseconds for a node of {@link OpenTail}. */
  private static final double TAIL_NODE = 20;

  /**
   * Its time against that of {@code backtrack}: for one multiplier, and for several, which give the
   * relaxation more to prune by.
   */
  private static final double SLOWER_IN_CHOCO = 4;

  private static final double JOINT_SHARE = 0.5;

  /**
   * Examples of given digits come in clusters of about this size, so the first is found later than
   * their number suggests.
   */
  private static final double MEMBERS_PER_REGION = 1e4;

  /** Up to this base, it won every plain question of several multipliers. */
  private static final int LARGEST_MEASURED_BASE = 16;

  /** Any algorithm has soon been through so many numerals. */
  private static final double FEW_NUMERALS = 1e5;

  /** It prunes so many numerals sooner than it could cut them into parts, or take turns. */
  private static final double SOON_WALKED = 3e6;

  @Override
  public EngineKind engine() {
    return EngineKind.DESCENT;
  }

  @Override
  public boolean keepsNotes(Problem problem) {
    return true;
  }

  @Override
  public Optional<String> refusal(Problem problem) {
    return Optional.empty();
  }

  @Override
  public Split<Cursor> rows(Problem problem, SearchBudget effort) {
    return inAtMost(effort.isResumable() ? MOST_PARTS : usualParts(problem), problem, effort);
  }

  @Override
  public Cost cost(Goal goal, Problem problem, Estimate estimate) {
    if (problem.ruledOutByDigitSum().isPresent()) {
      return new Cost(Cost.Standing.CERTAIN, "the digit sum refutes the model at once");
    }
    if (goal.isExample()) {
      return costOfExample(problem, estimate);
    }
    if (goal == Goal.ROWS && leavesFewNumerals(problem)) {
      return Cost.favoured(
          numerals(problem) < SOON_WALKED,
          "the conditions leave few numerals, and it visits no other");
    }
    double plain = estimate.prefixes(goal) * BacktrackSearch.PREFIX;
    String why = "its linear relaxation prunes long division";
    if (problem.length() > FREE_TAIL && problem.isJoint()) {
      return Cost.estimated(plain * JOINT_SHARE, why);
    }
    return Cost.estimated(goal.wantsClasses() ? plain : plain * SLOWER_IN_CHOCO, why);
  }

  private static Cost costOfExample(Problem problem, Estimate estimate) {
    if (BoundedModel.suits(problem)) {
      return new Cost(Cost.Standing.UNKNOWN, "it is quickest where examples are many");
    }
    if (problem.isJoint()) {
      boolean plain =
          problem.conditions().areBounds()
              && problem.digits() == null
              && problem.base() <= LARGEST_MEASURED_BASE;
      return Cost.favoured(plain, "its linear relaxation prunes for several multipliers at once");
    }

    double nodes =
        problem.digits() == null
            ? StrictMath.pow(problem.base(), (Math.min(problem.length(), FREE_TAIL) + 1) / 2.0)
            : estimate.prefixes() / Math.max(1, estimate.members() / MEMBERS_PER_REGION);
    boolean outsideChoco = problem.length() <= FREE_TAIL && OpenTail.suits(problem);
    double node = outsideChoco ? TAIL_NODE * estimate.shareBelowBound() : Cost.CHOCO_NODE;
    return Cost.estimated(nodes * node, "fixing digits from the top meets an example soon");
  }

  /**
   * Whether conditions on the order of open digits leave about the square root of all numerals, or
   * fewer.
   */
  private static boolean leavesFewNumerals(Problem problem) {
    double numerals = StrictMath.pow(problem.base(), problem.length());
    if (problem.digits() != null
        || !problem.sigma().isFree()
        || numerals < FEW_NUMERALS
        || problem.conditions().areBounds()) {
      return false;
    }
    return numerals(problem) < StrictMath.sqrt(numerals * FEW_NUMERALS);
  }

  /** At most so many numerals meet the conditions. */
  private static double numerals(Problem problem) {
    Trellis trellis = ConditionTrellis.of(problem).trellis();
    return trellis == null ? Double.POSITIVE_INFINITY : trellis.paths();
  }

  /** Its notes let this search resume anywhere, so a checkpoint needs no finer cut. */
  @Override
  public Split<Optional<int[]>> least(Problem problem, SearchBudget effort) {
    return inAtMost(usualParts(problem), problem, effort).map((rows, unused) -> rows.first());
  }

  /** The halves use every thread, and would be made again for each part. */
  private static int usualParts(Problem problem) {
    return Fingerprints.lead(problem, problem.columns()) || numerals(problem) < SOON_WALKED
        ? 1
        : USUAL_PARTS;
  }

  @Override
  public Set<Shortcut> leansOn(Problem problem) {
    return Formulation.leansOn(problem, Shortcut.LEADING_DIGIT_SEARCH);
  }
}
