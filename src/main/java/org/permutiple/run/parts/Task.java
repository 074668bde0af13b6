package org.permutiple.run.parts;

import java.io.Serializable;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.permutiple.math.Numeral;
import org.permutiple.model.problem.Problem;
import org.permutiple.question.Watcher;
import org.permutiple.run.classes.ClassSearch;
import org.permutiple.solve.engine.Algorithm;
import org.permutiple.solve.engine.EngineKind;
import org.permutiple.solve.engine.Goal;
import org.permutiple.solve.engine.SearchBudget;
import org.permutiple.solve.engine.Split;

/**
 * One problem, goal and engine, as plain data. Any process that has it can cut the same parts.
 *
 * @param goal what is wanted
 * @param problem the problem
 * @param engine the engine
 * @param cut the {@link Split#cut} to make, or {@link SearchBudget#ANY_CUT}
 */
public record Task(Goal goal, Problem problem, EngineKind engine, int cut) implements Serializable {
  /** A task that may be cut as its engine sees fit. */
  public Task(Goal goal, Problem problem, EngineKind engine) {
    this(goal, problem, engine, SearchBudget.ANY_CUT);
  }

  /** The same task under one cut. */
  public Task cutAt(int wanted) {
    return new Task(goal, problem, engine, wanted);
  }

  /** The parts, and how to answer each. */
  public Split<PartResult> split(SearchBudget budget) {
    Algorithm solver = engine.engine();
    SearchBudget effort = cut == SearchBudget.ANY_CUT ? budget : budget.cutAt(cut);
    return switch (goal) {
      case COUNT ->
          solver
              .count(problem, effort)
              .map((count, unused) -> PartResult.of(Map.of(PartResult.COUNT, count)));
      case ANY -> solver.any(problem, effort).map((digits, unused) -> example(digits));
      case LEAST -> solver.least(problem, effort).map((digits, unused) -> example(digits));
      case SUMMARY ->
          ClassSearch.of(solver, problem, effort).map((classes, unused) -> SummarySums.of(classes));
      case ROWS, CLASSES -> throw new IllegalArgumentException(goal + " has no result that merges");
    };
  }

  /** The result, on the calling thread and without a checkpoint. */
  public PartResult solve(SearchBudget effort) {
    Split<PartResult> split = split(effort);
    TaskProgress progress =
        new TaskProgress(TaskProgress.State.fresh(split), stopsEarly(), new Watcher() {});
    for (int part = 0; progress.matters(part); part++) {
      progress.finish(part, split.solve(part, effort));
    }
    return progress.state().result();
  }

  private PartResult example(Optional<int[]> digits) {
    return digits
        .map(
            found ->
                new PartResult(
                    Map.of(),
                    0,
                    problem
                        .direction()
                        .ranks(
                            Numeral.fromPositions(problem.base(), found).digits(), problem.base())))
        .orElse(PartResult.EMPTY);
  }

  /** Whether the first part with an example has the answer, so that later ones are not needed. */
  public boolean stopsEarly() {
    return goal == Goal.ANY || (goal == Goal.LEAST && engine.engine().leastComesFirst());
  }

  /** The text that checkpoints know the task by; it must not change between releases. */
  @Override
  public String toString() {
    return goal.name().toLowerCase(Locale.ROOT) + " by " + engine + ": " + problem;
  }
}
