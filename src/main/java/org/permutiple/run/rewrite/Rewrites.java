package org.permutiple.run.rewrite;

import java.util.List;
import java.util.Optional;
import org.permutiple.model.problem.Problem;
import org.permutiple.run.state.Run;
import org.permutiple.solve.engine.Goal;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The rewrites of a problem into simpler ones with just the same solutions. Each is named in the
 * log when it is used.
 */
public final class Rewrites {
  private static final Logger LOG = LoggerFactory.getLogger(Rewrites.class);

  private Rewrites() {}

  /**
   * Whether a problem may be rewritten. It stays as it is for an engine that was named or has
   * begun, and for a double-check, whose two answers would share the rewrite.
   */
  static boolean areAllowed(Run run, Goal goal, Problem problem) {
    return run.isFree(goal, problem) && !run.settings().doubleCheck();
  }

  /** Disjoint problems whose union is this one; itself, if no rewrite applies. */
  public static List<Problem> simpler(Run run, Goal goal, Problem problem) {
    if (!areAllowed(run, goal, problem) || problem.triesEvery() || problem.digits() != null) {
      return List.of(problem);
    }
    Optional<Problem> barred = BarredColumns.of(problem);
    barred.ifPresent(fewer -> log(problem, "barred-columns", fewer.toString()));
    Problem narrowed = barred.orElse(problem);
    Optional<List<Problem>> forced = ForcedDigits.of(narrowed);
    forced.ifPresent(sets -> log(narrowed, "forced-digits", sets.size() + " sets of given digits"));
    return forced.orElse(List.of(narrowed));
  }

  static void log(Problem problem, String rewrite, String result) {
    LOG.info("{}: rewrite {} gives {}", problem, rewrite, result);
  }
}
