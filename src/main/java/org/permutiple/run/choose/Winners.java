package org.permutiple.run.choose;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.permutiple.model.problem.Problem;
import org.permutiple.solve.engine.Algorithm;
import org.permutiple.solve.engine.EngineKind;
import org.permutiple.solve.engine.Goal;

/**
 * Which engines won the earlier problems of a run. One length is much like the next, so one that
 * has beaten the estimates is the next favourite; and one that has done so in a long race, or
 * needed no race, is not made to share the cores again.
 */
public final class Winners {
  /** A race of some milliseconds says more than an estimate does. */
  private static final long LONG_RACE = 3_000_000;

  /** The next length may take so many times the work of the last. */
  private static final int GROWTH = 8;

  private final Map<List<Object>, Winner> last = new ConcurrentHashMap<>();

  /**
   * A winner.
   *
   * @param upset whether another was rated better
   * @param proven whether it may run alone next time
   */
  private record Winner(EngineKind engine, long work, boolean upset, boolean proven) {}

  /** Sets of equally many multipliers are counted alike. */
  private static List<Object> kind(Goal goal, Problem problem) {
    return List.of(
        goal,
        problem.base(),
        goal == Goal.COUNT && problem.isJoint()
            ? problem.multipliers().size()
            : problem.multipliers());
  }

  /** Notes the winner of a problem, given the candidates in the order of their estimates. */
  public void note(Goal goal, Problem problem, List<Algorithm> rated, Turns.Win<?> win) {
    boolean upset = !win.engine().equals(rated.get(0));
    boolean proven = (upset || rated.size() == 1) && win.work() > LONG_RACE;
    last.put(kind(goal, problem), new Winner(win.engine().engine(), win.work(), upset, proven));
  }

  /**
   * Some candidates with the last winner first, or alone. A search for an example gains little from
   * being cut into parts, so it only gets a {@link #headStart}.
   */
  public List<Algorithm> order(Goal goal, Problem problem, List<Algorithm> engines) {
    Winner win = last.get(kind(goal, problem));
    if (win == null
        || !(win.upset || win.proven)
        || engines.stream().noneMatch(algorithm -> algorithm.engine() == win.engine)) {
      return engines;
    }
    return engines.stream()
        .sorted(Comparator.comparing(algorithm -> algorithm.engine() != win.engine))
        .limit(!goal.isExample() && win.proven ? 1 : engines.size())
        .toList();
  }

  /** The work that the favourite may do alone, if it is the last winner. */
  public long headStart(Goal goal, Problem problem, Algorithm favourite) {
    Winner win = last.get(kind(goal, problem));
    return win == null || win.engine != favourite.engine() ? 0 : GROWTH * win.work();
  }
}
