package org.permutiple.run.parts;

import org.permutiple.question.StoppedException;
import org.permutiple.solve.engine.Goal;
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
    Workers.forEach(
        pending.length,
        effort,
        (shared, i) -> {
          int part = pending[i];
          long started = System.nanoTime();
          SearchBudget own = shared.until(() -> !progress.matters(part));
          try {
            if (progress.matters(part)) {
              progress.finish(
                  part, split.solve(part, noted ? own.noting(progress.notes(part)) : own));
            }
          } catch (StoppedException e) {
            if (progress.matters(part)) {
              throw e;
            }
          }
          long micros = (System.nanoTime() - started) / 1_000;
          LOG.trace("part {} of {}: {} µs", part, split.parts().size(), micros);
        });
  }
}
