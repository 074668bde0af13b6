package org.permutiple.run.state;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.permutiple.model.problem.Problem;
import org.permutiple.run.checkpoint.Checkpoint;
import org.permutiple.run.choose.Turns;
import org.permutiple.run.parts.PartResult;
import org.permutiple.run.parts.Task;
import org.permutiple.run.parts.TaskProgress;
import org.permutiple.solve.engine.Algorithm;
import org.permutiple.solve.engine.Goal;
import org.permutiple.solve.engine.Part;
import org.permutiple.solve.engine.Split;

/**
 * Answers one problem within a run. The best algorithms first take {@link Turns}; if none is quick,
 * the favourite solves it in parts, which a checkpoint keeps.
 */
public final class ProblemSolver {
  private final Run run;

  private final @Nullable Checkpoint checkpoint;

  /** Answers within one run. */
  public ProblemSolver(Run run) {
    this.run = run;

    checkpoint = run.checkpoint();
  }

  /** The result of a goal for one problem, double-checked if that is asked. */
  public PartResult solve(Goal goal, Problem problem) {
    List<Algorithm> engines = run.candidates(goal, problem);
    if (checkpoint != null) {
      checkpoint.warnIfOutdated(goal, problem);
      checkpoint.begin(engines.get(0).canBeCut(problem));
    }
    Turns.Win<PartResult> win =
        Turns.winner(
            engines, run.effort(), (rival, own) -> new Task(goal, problem, rival).solve(own));
    Algorithm engine = run.use(win.engine(), problem);
    Task task = new Task(goal, problem, engine);
    PartResult result =
        win.result().map(quick -> keep(task, quick)).orElseGet(() -> complete(task));
    run.logStatistics();
    if (run.settings().doubleCheck() && (goal == Goal.COUNT || goal == Goal.SUMMARY)) {
      recount(engine, problem, result.count());
    } else if (run.settings().doubleCheck()) {
      boolean found = !result.witness().isEmpty();
      Task second =
          run.check(
              engine,
              goal,
              found && goal == Goal.LEAST
                  ? problem.upTo(problem.ranked(result.witness()))
                  : problem);
      List<Integer> again = complete(second).witness();
      if (goal == Goal.LEAST ? !again.equals(result.witness()) : again.isEmpty() == found) {
        throw disagreement(problem, engine, result.witness(), second.algorithm(), again);
      }
    }
    return result;
  }

  /** Counts again by another engine, and throws if the counts differ. */
  public void recount(Algorithm first, Problem problem, BigInteger count) {
    Task second = run.check(first, problem.readsClass() ? Goal.SUMMARY : Goal.COUNT, problem);
    BigInteger again = complete(second).count();
    if (!again.equals(count)) {
      throw disagreement(problem, first, count, second.algorithm(), again);
    }
  }

  private static IllegalStateException disagreement(
      Problem problem, Algorithm one, Object answer, Algorithm other, Object again) {
    return new IllegalStateException(
        "the double-check failed for "
            + problem
            + ": "
            + one.name()
            + " gives "
            + answer
            + ", but "
            + other.name()
            + " gives "
            + again);
  }

  /** Enters the result of a turn as a finished task of one part. */
  private PartResult keep(Task task, PartResult result) {
    TaskProgress progress = fresh(task, List.of(Part.WHOLE));
    if (checkpoint != null) {
      checkpoint.keep(task, progress);
    }
    progress.finish(0, result);
    return result;
  }

  private TaskProgress fresh(Task task, List<Part> parts) {
    return new TaskProgress(
        TaskProgress.State.fresh(task.method(), parts),
        task.stopsEarly(),
        run.settings().watcher());
  }

  private PartResult complete(Task task) {
    TaskProgress resumed =
        checkpoint == null ? null : checkpoint.resume(task, run.effort()).orElse(null);
    if (resumed == null) {
      Split<PartResult> split = task.split(run.effort());
      return complete(task, split, fresh(task, split.parts()));
    }
    TaskProgress.State saved = resumed.state();
    Task begun = task.by(saved.method());
    return resumed.isFinished()
        ? saved.result()
        : complete(begun, begun.split(saved.pieces(), run.effort()), resumed);
  }

  private PartResult complete(Task task, Split<PartResult> split, TaskProgress progress) {
    if (checkpoint != null) {
      checkpoint.keep(task, progress);
      checkpoint.begin(
          split.parts().size() > 1
              || (task.goal() == Goal.LEAST && task.algorithm().keepsNotes(task.problem())));
    }
    run.scheduler().run(task, split, progress, run.effort());
    if (!progress.isFinished()) {
      throw new IllegalStateException("some parts of " + task + " were not answered");
    }
    return progress.state().result();
  }
}
