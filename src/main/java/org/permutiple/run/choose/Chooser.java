package org.permutiple.run.choose;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.permutiple.math.BadInputException;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.problem.Trait;
import org.permutiple.solve.engine.EngineKind;
import org.permutiple.solve.engine.Goal;
import org.permutiple.support.limits.Limits;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The engine {@code auto}. It takes the best of the {@link Bids}, which rest on the problem's shape
 * and never on the machine. Where that bid cannot be trusted it names the best few, which then take
 * {@link Turns}.
 */
public final class Chooser {
  private static final Logger LOG = LoggerFactory.getLogger(Chooser.class);

  /**
   * A plain list that is rated above this is wanted for its first rows, which no estimate foresees.
   */
  private static final double LONGEST_RATED_LIST = 1e10;

  /**
   * The rating of {@code merge} errs on the high side, so below this no other engine could gain
   * much.
   */
  private static final double SHORT_MERGE = 2e9;

  private static final int MOST_RIVALS = 3;

  private Chooser() {}

  /** The engine that is rated best, then any that should take turns with it. */
  public static List<EngineKind> candidates(Goal goal, Problem asked) {
    Problem problem = asked.searched();
    Iterator<Bid> bids = Bids.of(goal, problem).iterator();
    if (!bids.hasNext()) {
      throw new BadInputException(
          "--any-multiplier without -n reaches numerals below "
              + Limits.SCANNED
              + ", and reversals below 10^"
              + Limits.REVERSAL_EXPONENT
              + "; name the multipliers with -n");
    }
    Bid best = bids.next();
    LOG.info("{}: engine {}, because {}", problem, best.engine(), best.why());
    List<EngineKind> engines = new ArrayList<>(List.of(best.engine()));
    while (!isTrusted(best, goal, problem) && engines.size() < MOST_RIVALS && bids.hasNext()) {
      Bid rival = bids.next();
      if (rival.standing() == Bid.Standing.FALLBACK) {
        break;
      }
      engines.add(rival.engine());
    }
    return engines;
  }

  private static boolean isTrusted(Bid best, Goal goal, Problem problem) {
    if (best.standing() == Bid.Standing.CERTAIN
        || problem.triesEvery()
        || (best.engine() == EngineKind.MERGE && best.work() < SHORT_MERGE)) {
      return true;
    }
    return switch (goal) {
      case ROWS ->
          problem.isPlain()
              && best.work() < LONGEST_RATED_LIST
              && problem.length() <= 2 * problem.base();
      case COUNT, SUMMARY, CLASSES -> wasFitted(problem);
      case ANY, LEAST -> false;
    };
  }

  /** The estimates were fitted to plain counts of open digits to base 16, and of distinct ones. */
  private static boolean wasFitted(Problem problem) {
    return problem.isPlain()
        && !problem.has(Trait.WIDE)
        && problem.conditions().isEmpty()
        && (problem.digits() == null ? problem.base() <= 16 : problem.fitsBitSets());
  }
}
