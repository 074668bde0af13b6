package org.permutiple.run.checkpoint;

import java.util.Optional;
import org.permutiple.run.choose.Algorithms;
import org.permutiple.run.legacy.DeletedMethods;
import org.permutiple.run.legacy.FormatOneParts;
import org.permutiple.run.parts.PartResult;
import org.permutiple.run.parts.Task;
import org.permutiple.run.parts.TaskProgress;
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
    return new Resumption(
        task.in(task.method(), split.parts()),
        split,
        TaskProgress.State.fresh(task.method(), split.parts()));
  }

  /** A task by the algorithm and in the parts that were saved, unless this release lacks them. */
  public static Optional<Resumption> of(Task task, TaskProgress.State saved, SearchBudget effort) {
    return (saved.method().isEmpty()
            ? FormatOneParts.restore(task, saved, effort)
            : Optional.of(DeletedMethods.replaced(saved)))
        .filter(
            state ->
                Algorithms.named(state.method()).isPresent()
                    && state.pieces().size() == state.parts())
        .map(
            state -> {
              Task stored = task.in(state.method(), state.pieces());
              return new Resumption(stored, stored.split(effort), state);
            });
  }
}
