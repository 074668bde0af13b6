package org.permutiple.run.choose;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import org.permutiple.math.BadInputException;
import org.permutiple.solve.engine.Algorithm;
import org.permutiple.solve.engine.Cut;
import org.permutiple.solve.engine.SearchBudget;
import org.permutiple.solve.engine.Workers;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Lets several engines take turns at one job, each on one thread. The winner is the one that needs
 * the least {@link SearchBudget work}, and an engine gives up only once it has done more than
 * another needed. So the winner depends on the question alone, however the threads are scheduled.
 *
 * <p>Say {@code classes} needs 300 units and {@code descent} 100. Whichever ends first sets the
 * allowed work to its own; {@code descent} always stays within that, and {@code classes} stops once
 * it is past 100. Invariant: the allowed work is never below the winner's. Cost: at most the
 * winner's work for each engine.
 */
public final class Turns<T> {
  private static final Logger LOG = LoggerFactory.getLogger(Turns.class);

  /** The favourite first has so much work to itself. Most jobs end there. */
  private static final long HEAD_START = 60_000_000;

  private static final long TURN = 10_000_000;

  /**
   * Past this nobody wins, and the job is left to the favourite, on every thread and with
   * checkpoints.
   */
  private static final long MOST_WORK = 4_000_000_000L;

  private final SearchBudget effort;
  private final BiFunction<Algorithm, SearchBudget, T> job;
  private final Semaphore cores;
  private final AtomicLong allowed;

  private final List<Future<Win<T>>> rivals = new ArrayList<>();

  /**
   * The engine that is to do the job.
   *
   * @param engine the one that finished first, or else the favourite
   * @param result what it found, if it finished
   * @param work what that took
   */
  public record Win<T>(Algorithm engine, Optional<T> result, long work) {
    /** Of one that has not finished. */
    Win(Algorithm engine) {
      this(engine, Optional.empty(), Long.MAX_VALUE);
    }
  }

  private Turns(long most, SearchBudget effort, BiFunction<Algorithm, SearchBudget, T> job) {
    allowed = new AtomicLong(most);

    this.effort = effort;
    this.job = job;
    cores = new Semaphore(effort.threads(), true);
  }

  /**
   * The winner among engines of which the first is the favourite. One that is alone is not tried.
   */
  public static <T> Win<T> winner(
      List<Algorithm> engines, SearchBudget effort, BiFunction<Algorithm, SearchBudget, T> job) {
    return engines.size() < 2 ? new Win<>(engines.get(0)) : within(MOST_WORK, engines, effort, job);
  }

  /** The winner among one or more engines, unless each needs more than so much work. */
  public static <T> Win<T> within(
      long most,
      List<Algorithm> engines,
      SearchBudget effort,
      BiFunction<Algorithm, SearchBudget, T> job) {
    Turns<T> turns = new Turns<>(most, effort, job);
    try {
      Runnable startRivals = () -> turns.start(engines.subList(1, engines.size()));
      Win<T> win = turns.attempt(engines.get(0), startRivals);
      if (win.result.isEmpty()) {
        startRivals.run();
      }
      for (Future<Win<T>> rival : turns.rivals) {
        Win<T> other = Workers.await(rival, effort::poll);

        win = other.work < win.work ? other : win;
      }
      if (!turns.rivals.isEmpty()) {
        LOG.info(
            "{} took turns, and {} finished first",
            engines.stream().map(Algorithm::name).toList(),
            win.result.isPresent() ? win.engine.name() : "none");
      }
      return win;
    } finally {
      turns.allowed.set(-1);
    }
  }

  private void start(List<Algorithm> engines) {
    if (rivals.isEmpty()) {
      engines.forEach(
          engine ->
              rivals.add(
                  CompletableFuture.supplyAsync(() -> attempt(engine, () -> {}), Workers::detach)));
    }
  }

  private Win<T> attempt(Algorithm engine, Runnable pastHeadStart) {
    AtomicLong turnEnds = new AtomicLong(TURN);
    SearchBudget own =
        effort
            .cut(Cut.AtDepth.WHOLE)
            .onOneThread()
            .apart(
                work -> {
                  if (work > allowed.get()) {
                    throw new CancellationException();
                  }
                  if (work > HEAD_START) {
                    pastHeadStart.run();
                  }
                  if (work > turnEnds.get()) {
                    turnEnds.addAndGet(TURN);
                    cores.release();
                    cores.acquireUninterruptibly();
                  }
                });
    cores.acquireUninterruptibly();
    try {
      T result = job.apply(engine, own);
      own.poll();
      allowed.accumulateAndGet(own.work(), Math::min);
      return new Win<>(engine, Optional.of(result), own.work());
    } catch (CancellationException | BadInputException | OutOfMemoryError e) {
      return new Win<>(engine);
    } finally {
      cores.release();
    }
  }
}
