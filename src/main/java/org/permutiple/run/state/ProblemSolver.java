package org.permutiple.run.state;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.permutiple.model.problem.Problem;
import org.permutiple.question.Settings;
import org.permutiple.run.checkpoint.Checkpoint;
import org.permutiple.run.checkpoint.Resumption;
import org.permutiple.run.choose.Turns;
import org.permutiple.run.parts.PartResult;
import org.permutiple.run.parts.Task;
import org.permutiple.run.parts.TaskProgress;
import org.permutiple.solve.engine.Algorithm;
import org.permutiple.solve.engine.Goal;
import org.permutiple.solve.engine.Part;
import org.permutiple.solve.engine.SearchBudget;

/**
 * Answers one problem within a run. The best algorithms first take {@link Turns}; if none is quick,
 * the favourite solves it in parts, which a checkpoint keeps.
 */
public final class ProblemSolver {
  private final Run run;
  private final Settings settings;
  private final SearchBudget effort;
  private final @Nullable Checkpoint checkpoint;

  /** Answers within one run. */
  public ProblemSolver(Run run) {
    this.run = run;
    settings = run.settings();
    effort = run.effort();
    checkpoint = run.checkpoint();
  }

  /** The result of a goal for one problem, double-checked if that is asked. */
  public PartResult solve(Goal goal, Problem problem) {
    List<Algorithm> engines = run.candidates(goal, problem);
    if (checkpoint != null) {
      Checkpoint stored = checkpoint;
      Task.outdated(goal, problem, key -> stored.saved(key).isPresent())
          .ifPresent(settings.watcher()::warning);
      checkpoint.begin(engines.get(0).canBeCut(problem));
    }
    Optional<Turns.Win<PartResult>> quick =
        Turns.winner(engines, effort, (rival, own) -> new Task(goal, problem, rival).solve(own));
    Algorithm engine = run.use(quick.map(Turns.Win::engine).orElse(engines.get(0)), problem);
    Task task = new Task(goal, problem, engine);
    quick.ifPresent(win -> keep(task, win.result()));
    PartResult result = quick.map(Turns.Win::result).orElseGet(() -> complete(task));
    if (settings.doubleCheck() && (goal == Goal.COUNT || goal == Goal.SUMMARY)) {
      recount(engine, problem, result.count());
    } else if (settings.doubleCheck()) {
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

  private TaskProgress progress(Task task, TaskProgress.State state) {
    TaskProgress progress = new TaskProgress(state, task.stopsEarly(), settings.watcher());
    if (checkpoint != null) {
      checkpoint.keep(task, progress);
    }
    return progress;
  }

  /** Enters the result of a turn as a finished task of one part. */
  private void keep(Task task, PartResult result) {
    progress(task, TaskProgress.State.fresh(task.method(), List.of(Part.WHOLE))).finish(0, result);
    run.logStatistics();
  }

  private PartResult complete(Task task) {
    TaskProgress.State saved =
        checkpoint == null ? null : checkpoint.saved(task.toString()).orElse(null);
    if (saved != null
        && new TaskProgress(saved, task.stopsEarly(), settings.watcher()).isFinished()) {
      return saved.result();
    }
    Resumption work = saved == null ? null : Resumption.of(task, saved, effort).orElse(null);
    if (saved != null && work == null && !saved.done().isEmpty()) {
      settings
          .watcher()
          .warning(
              "the checkpoint's unfinished task has parts that this release does not make, so that"
                  + " task starts again");
    }
    work = work == null ? Resumption.fresh(task, effort) : work;
    if (checkpoint != null) {
      checkpoint.begin(
          work.split().parts().size() > 1
              || (task.goal() == Goal.LEAST && work.task().algorithm().keepsNotes(task.problem())));
    }
    TaskProgress progress = progress(task, work.state());
    run.scheduler().run(work.task(), work.split(), progress, effort);
    if (!progress.isFinished()) {
      throw new IllegalStateException("some parts of " + task + " were not answered");
    }
    return progress.state().result();
  }
}
