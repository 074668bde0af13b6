package org.permutiple.run.choose;

import java.util.List;
import java.util.stream.Stream;
import org.permutiple.math.BadInputException;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.problem.Trait;
import org.permutiple.solve.engine.Algorithm;
import org.permutiple.solve.engine.Cost;
import org.permutiple.solve.engine.Goal;
import org.permutiple.support.limits.Limits;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The engine {@code auto}. It takes the cheapest {@link Offer}, by the problem's shape. Where that
 * cost cannot be trusted it names the best few, which then take {@link Turns}.
 */
public final class Chooser {
  private static final Logger LOG = LoggerFactory.getLogger(Chooser.class);

  /**
   * A plain list that is rated above this is wanted for its first rows, which no estimate foresees.
   */
  private static final double LONGEST_RATED_LIST = 1e10;

  /** Below this, no other engine could gain much on one that works by halves. */
  private static final double SHORT_WORK = 2e10;

  private static final int MOST_RIVALS = 3;

  private Chooser() {}

  /**
   * The algorithm that is rated best, then any that should take turns with it.
   *
   * @param isWhole whether all of the answer is wanted: a rating does not foresee the first rows
   */
  public static List<Algorithm> candidates(Goal goal, Problem asked, boolean isWhole) {
    Problem problem = asked.searched();
    LOG.info("{}: the algorithms", problem);
    List<Offer> offers = Offer.all(goal, asked);
    if (offers.isEmpty()) {
      throw new BadInputException(
          "--any-multiplier without -n reaches numerals below "
              + Limits.SCANNED
              + ", and reversals below 10^"
              + Limits.REVERSAL_EXPONENT
              + "; name the multipliers with -n");
    }
    Offer best = offers.get(0);
    LOG.info("{}: engine {}, because {}", problem, best.algorithm().engine(), best.cost().why());
    Stream<Offer> rivals =
        offers.stream().skip(1).filter(offer -> offer.cost().standing() != Cost.Standing.FALLBACK);
    return Stream.concat(Stream.of(best), rivals)
        .limit(isTrusted(best, goal, problem, isWhole) ? 1 : MOST_RIVALS)
        .map(Offer::algorithm)
        .toList();
  }

  private static boolean isTrusted(Offer best, Goal goal, Problem problem, boolean isWhole) {
    if (best.cost().standing() == Cost.Standing.CERTAIN
        || problem.triesEvery()
        || (best.isByHalves() && best.cost().work() < SHORT_WORK)) {
      return true;
    }
    return switch (goal) {
      case ROWS ->
          isWhole
              && problem.isPlain()
              && best.cost().work() < LONGEST_RATED_LIST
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
