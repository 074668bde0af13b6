package org.permutiple.run.parts;

import java.util.Arrays;
import java.util.function.Function;
import org.permutiple.question.StoppedException;
import org.permutiple.solve.engine.Goal;
import org.permutiple.solve.engine.OrderedWork;
import org.permutiple.solve.engine.SearchBudget;
import org.permutiple.solve.engine.Split;
import org.permutiple.solve.engine.Workers;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs parts on the effort's threads, and drops those that an example has made needless. */
final class LocalScheduler implements Scheduler {
  private static final Logger LOG = LoggerFactory.getLogger(LocalScheduler.class);

  @Override
  public void run(Task task, Split<PartResult> split, TaskProgress progress, SearchBudget effort) {
    int[] pending = progress.pending();
    boolean noted = effort.isResumable() && task.goal() == Goal.LEAST;
    long[] nanos = new long[pending.length];
    OrderedWork ordered = new OrderedWork(pending.length, effort);
    Workers.forEach(
        pending.length,
        effort,
        (shared, i) -> {
          int part = pending[i];
          long started = System.nanoTime();
          try {
            if (progress.matters(part)) {
              SearchBudget wanted = shared.until(() -> !progress.matters(part));
              Function<SearchBudget, PartResult> solver =
                  own -> split.solve(part, noted ? own.noting(progress.notes(part)) : own);
              progress.finish(
                  part,
                  task.stopsEarly()
                      ? ordered.run(i, wanted, solver, result -> !result.witness().isEmpty())
                      : solver.apply(wanted));
            }
          } catch (StoppedException e) {
            if (progress.matters(part)) {
              throw e;
            }
          } finally {
            nanos[i] = System.nanoTime() - started;
          }
          LOG.trace("part {} of {}: {} µs", part, split.parts().size(), nanos[i] / 1_000);
        });
    if (LOG.isInfoEnabled()) {
      LOG.info(
          "{} parts took {} ms, the heaviest {} ms; {} nodes and {} dead ends so far",
          pending.length,
          Arrays.stream(nanos).sum() / 1_000_000,
          Arrays.stream(nanos).max().orElse(0) / 1_000_000,
          effort.nodes(),
          effort.deadEnds());
    }
  }
}
