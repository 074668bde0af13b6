package org.permutiple.run.checkpoint;

import java.util.Optional;
import java.util.stream.IntStream;
import org.permutiple.run.parts.PartResult;
import org.permutiple.run.parts.Task;
import org.permutiple.run.parts.TaskProgress;
import org.permutiple.solve.engine.EngineKind;
import org.permutiple.solve.engine.SearchBudget;
import org.permutiple.solve.engine.Split;

/**
 * A task with its parts and what is known of them.
 *
 * @param task the task, under the cut that was made
 * @param split its parts
 * @param state which of them are done
 */
public record Resumption(Task task, Split<PartResult> split, TaskProgress.State state) {
  /** A task with nothing done. */
  public static Resumption fresh(Task task, SearchBudget effort) {
    Split<PartResult> split = task.split(effort);
    return new Resumption(task.cutAt(split.cut()), split, TaskProgress.State.fresh(split));
  }

  /**
   * A task cut as it was when it was saved, whatever the estimates now say. The first release did
   * not name its cut, so that is found by trying each: the number of parts, or some depth.
   */
  public static Optional<Resumption> of(Task task, TaskProgress.State saved, SearchBudget effort) {
    IntStream cuts =
        saved.cut() != SearchBudget.ANY_CUT
            ? IntStream.of(saved.cut())
            : task.engine() == EngineKind.MERGE
                ? IntStream.of(saved.parts())
                : IntStream.rangeClosed(0, Split.DEEPEST_CUT);
    for (int cut : cuts.toArray()) {
      Resumption tried = fresh(task.cutAt(cut), effort);
      if (tried.state.parts() == saved.parts()
          && tried.state.fingerprint().equals(saved.fingerprint())) {
        return Optional.of(
            new Resumption(
                tried.task,
                tried.split,
                new TaskProgress.State(
                    saved.parts(),
                    tried.state.cut(),
                    saved.fingerprint(),
                    saved.done(),
                    saved.result(),
                    saved.notes())));
      }
      if (tried.state.parts() > Split.MOST_PARTS) {
        break;
      }
    }
    return Optional.empty();
  }
}
