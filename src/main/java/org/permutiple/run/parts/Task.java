package org.permutiple.run.parts;

import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.permutiple.math.Numeral;
import org.permutiple.model.problem.Problem;
import org.permutiple.question.Watcher;
import org.permutiple.run.choose.Algorithms;
import org.permutiple.solve.engine.Algorithm;
import org.permutiple.solve.engine.Cut;
import org.permutiple.solve.engine.EngineKind;
import org.permutiple.solve.engine.Goal;
import org.permutiple.solve.engine.Part;
import org.permutiple.solve.engine.SearchBudget;
import org.permutiple.solve.engine.Split;

/**
 * One problem, goal and algorithm, as plain data. Any process that has it can answer its parts.
 *
 * @param goal what is wanted
 * @param problem the problem
 * @param method the name of the algorithm
 * @param cut how it is to be cut
 */
public record Task(Goal goal, Problem problem, String method, Cut cut) implements Serializable {
  /** A task that may be cut as its algorithm sees fit. */
  public Task(Goal goal, Problem problem, Algorithm algorithm) {
    this(goal, problem, algorithm.name(), Cut.Free.FREE);
  }

  /** Its algorithm. */
  public Algorithm algorithm() {
    return Algorithms.named(method).orElseThrow();
  }

  /** This task by some algorithm, in the parts that it once made. */
  public Task in(String madeBy, List<Part> parts) {
    return new Task(goal, problem, madeBy, new Cut.Stored(parts));
  }

  /** The parts, and how to answer each. */
  public Split<PartResult> split(SearchBudget budget) {
    Algorithm solver = algorithm();
    SearchBudget effort = cut == Cut.Free.FREE ? budget : budget.cut(cut);
    Split<PartResult> split =
        switch (goal) {
          case COUNT ->
              solver
                  .count(problem, effort)
                  .map((count, unused) -> PartResult.of(Map.of(PartResult.COUNT, count)));
          case ANY -> solver.any(problem, effort).map((digits, unused) -> example(digits));
          case LEAST -> solver.least(problem, effort).map((digits, unused) -> example(digits));
          case SUMMARY ->
              solver
                  .tally(problem, effort)
                  .map(parts -> parts.map((tallies, unused) -> SummarySums.of(tallies)))
                  .orElseGet(
                      () ->
                          ClassSearch.of(solver, problem, effort)
                              .map((classes, unused) -> SummarySums.of(classes)));
          case ROWS, CLASSES ->
              throw new IllegalArgumentException(goal + " has no result that merges");
        };
    return new Split<>(cut.stored().orElse(split.parts()), split.solver());
  }

  /** The result, on the calling thread and without a checkpoint. */
  public PartResult solve(SearchBudget effort) {
    Split<PartResult> split = split(effort);
    TaskProgress progress =
        new TaskProgress(
            TaskProgress.State.fresh(method, split.parts()), stopsEarly(), new Watcher() {});
    for (int part = 0; progress.matters(part); part++) {
      progress.finish(part, split.solve(part, effort));
    }
    return progress.state().result();
  }

  private PartResult example(Optional<int[]> digits) {
    return digits
        .map(found -> Numeral.fromPositions(problem.base(), found).digits())
        .map(
            written ->
                new PartResult(Map.of(), 0, problem.direction().ranks(written, problem.base())))
        .orElse(PartResult.EMPTY);
  }

  /** Whether the first part with an example has the answer, so that later ones are not needed. */
  public boolean stopsEarly() {
    return goal == Goal.ANY || (goal == Goal.LEAST && algorithm().leastComesFirst());
  }

  /**
   * The text that checkpoints know a task by. Where digits may repeat, a stored summary without the
   * mark has the tallies of other β, and must not be added to.
   */
  public static String key(Goal goal, Problem problem, EngineKind engine) {
    boolean marked = goal == Goal.SUMMARY && !problem.hasDistinctDigits();
    return key(goal, marked ? " of digit cycles" : "", problem, engine);
  }

  private static String key(Goal goal, String mark, Problem problem, EngineKind engine) {
    return goal.name().toLowerCase(Locale.ROOT) + mark + " by " + engine + ": " + problem;
  }

  /** What to warn of, if all that is stored of a task is the tallies of other β. */
  public static Optional<String> outdated(Goal goal, Problem problem, Predicate<String> isStored) {
    List<EngineKind> engines = List.of(EngineKind.values());
    boolean outdated =
        engines.stream().noneMatch(engine -> isStored.test(key(goal, problem, engine)))
            && engines.stream().anyMatch(engine -> isStored.test(key(goal, "", problem, engine)));
    return Optional.of(
            "the checkpoint tallies classes of repeated digits by their least β, and this release"
                + " by their digit cycles, so the summary starts again")
        .filter(unused -> outdated);
  }

  @Override
  public String toString() {
    return key(goal, problem, algorithm().engine());
  }
}
