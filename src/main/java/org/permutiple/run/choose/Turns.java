package org.permutiple.run.choose;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.stream.Stream;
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

  private final List<Future<Optional<Win<T>>>> rivals = new ArrayList<>();

  /**
   * An engine that finished.
   *
   * @param engine the engine that finished first
   * @param result what it found
   * @param work what that took
   */
  public record Win<T>(Algorithm engine, T result, long work) {}

  private Turns(long most, SearchBudget effort, BiFunction<Algorithm, SearchBudget, T> job) {
    allowed = new AtomicLong(most);

    this.effort = effort;
    this.job = job;
    cores = new Semaphore(effort.threads(), true);
  }

  /**
   * The winner among engines of which the first is the favourite; nothing if it is alone, or none
   * is quick.
   */
  public static <T> Optional<Win<T>> winner(
      List<Algorithm> engines, SearchBudget effort, BiFunction<Algorithm, SearchBudget, T> job) {
    return engines.size() < 2 ? Optional.empty() : within(MOST_WORK, engines, effort, job);
  }

  /** The winner among one or more engines, unless each needs more than so much work. */
  public static <T> Optional<Win<T>> within(
      long most,
      List<Algorithm> engines,
      SearchBudget effort,
      BiFunction<Algorithm, SearchBudget, T> job) {
    Turns<T> turns = new Turns<>(most, effort, job);
    try {
      Optional<Win<T>> favourite =
          turns.attempt(engines.get(0), () -> turns.start(engines.subList(1, engines.size())));
      if (turns.rivals.isEmpty() && favourite.isPresent()) {
        return favourite;
      }
      turns.start(engines.subList(1, engines.size()));
      Optional<Win<T>> win =
          Stream.concat(
                  favourite.stream(),
                  turns.rivals.stream()
                      .flatMap(rival -> Workers.await(rival, effort::poll).stream()))
              .min(Comparator.comparingLong(Win::work));
      LOG.info(
          "{} took turns, and {} finished first",
          engines.stream().map(Algorithm::name).toList(),
          win.map(one -> one.engine.name()).orElse("none"));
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

  private Optional<Win<T>> attempt(Algorithm engine, Runnable pastHeadStart) {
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
      return Optional.of(new Win<>(engine, result, own.work()));
    } catch (CancellationException | BadInputException | OutOfMemoryError e) {
      return Optional.empty();
    } finally {
      cores.release();
    }
  }
}
