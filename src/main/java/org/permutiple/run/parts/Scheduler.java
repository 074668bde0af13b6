package org.permutiple.run.parts;

import org.permutiple.question.StoppedException;
import org.permutiple.solve.engine.SearchBudget;
import org.permutiple.solve.engine.Split;

/** Gets the parts of a task answered, wherever that happens. */
@FunctionalInterface
public interface Scheduler {
  /** Runs parts on this machine's threads. */
  Scheduler LOCAL = new LocalScheduler();

  /** Returns once the progress is finished, or throws {@link StoppedException}. */
  void run(Task task, Split<PartResult> split, TaskProgress progress, SearchBudget effort);
}
