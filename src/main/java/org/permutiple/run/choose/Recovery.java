package org.permutiple.run.choose;

import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.permutiple.model.problem.Problem;
import org.permutiple.solve.engine.Algorithm;
import org.permutiple.solve.engine.Cost;
import org.permutiple.solve.engine.EngineKind;
import org.permutiple.solve.engine.Goal;
import org.permutiple.solve.engine.SearchBudget;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Watches an algorithm that runs alone, on every thread. Once it has overrun its estimate it is
 * paused, and the others take {@link Turns} for half as much work. If none finishes it goes on,
 * with nothing lost, and they try again when its work has doubled twice.
 */
public final class Recovery<T> {
  /** The head start of a favourite that has had its turns with the others, in vain. */
  public static final long AFTER_TURNS = 4 * Turns.MOST_WORK;

  private static final Logger LOG = LoggerFactory.getLogger(Recovery.class);

  /** An estimate is overrun by so many times its work, and a second more. */
  private static final int OVERRUN = 4;

  private static final long SECOND = 1_000_000_000;

  /** An algorithm that is rated at so many times the work of a turn gets none. */
  private static final int HOPELESS = 30;

  private final Algorithm favourite;
  private final Goal goal;
  private final Problem problem;
  private final SearchBudget effort;
  private final BiFunction<Algorithm, SearchBudget, T> job;
  private volatile long start;
  private volatile double due;
  private volatile Turns.@Nullable Win<T> win;
  private @Nullable List<Offer> offers;

  /** Ends the favourite's work. */
  private static final class Overtaken extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  /**
   * A watch on one algorithm, which has at least so much work to itself. The job is what any other
   * would do.
   */
  public Recovery(
      Algorithm favourite,
      Goal goal,
      Problem problem,
      long headStart,
      SearchBudget effort,
      BiFunction<Algorithm, SearchBudget, T> job) {
    this.favourite = favourite;
    this.goal = goal;
    this.problem = problem;
    this.effort = effort;
    this.job = job;
    start = effort.work();
    due = (double) SECOND + headStart;
  }

  /**
   * What the favourite's own work gives within the budget that it is handed, or what another has
   * found first.
   */
  public Turns.Win<T> run(Function<SearchBudget, T> own) {
    try {
      T result = own.apply(effort.watched(this::poll));
      if (goal == Goal.ANY) {
        // Another engine has another example, so each turn that is due must be taken on any
        // machine.
        poll();
      }
      return new Turns.Win<>(favourite, result, effort.work() - start);
    } catch (Overtaken e) {
      return Objects.requireNonNull(win);
    }
  }

  /** The favourite has shown that it gets on, so its allowance starts again. */
  public void renew() {
    start = effort.work();
  }

  private boolean isDue() {
    return (double) (effort.work() - start) > due;
  }

  private void poll() {
    while (win == null && isDue()) {
      giveTurns();
    }
    if (win != null) {
      throw new Overtaken();
    }
  }

  /** The favourite's other threads wait here meanwhile. */
  private synchronized void giveTurns() {
    if (offers == null) {
      offers = Offer.all(goal, problem.searched());
      offers.stream()
          .filter(offer -> offer.algorithm().equals(favourite))
          .forEach(offer -> due = Math.max(due, allowance(offer.cost())));
    }
    if (win == null && isDue()) {
      long work = (long) (due / 2);
      List<Algorithm> rivals =
          offers.stream()
              .filter(
                  offer ->
                      offer.cost().standing() != Cost.Standing.ESTIMATED
                          || offer.cost().work() < (double) HOPELESS * work)
              .map(Offer::algorithm)
              .filter(rival -> !rival.equals(favourite) && rival.engine() != EngineKind.BRUTE)
              .limit(Chooser.MOST_RIVALS)
              .toList();
      LOG.info("{}: {} has overrun its estimate", problem, favourite.name());
      win = rivals.isEmpty() ? null : Turns.within(0, work, rivals, effort, job).orElse(null);
      due *= OVERRUN;
    }
  }

  private static double allowance(Cost cost) {
    return switch (cost.standing()) {
      case CERTAIN -> Double.POSITIVE_INFINITY;
      case ESTIMATED -> SECOND + OVERRUN * cost.work();
      default -> SECOND;
    };
  }
}
