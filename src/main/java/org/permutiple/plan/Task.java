package org.permutiple.plan;

import java.io.Serializable;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.permutiple.math.Numeral;
import org.permutiple.question.Effort;
import org.permutiple.question.Engine;
import org.permutiple.question.Problem;
import org.permutiple.question.Split;

/**
 * One problem, goal and engine, as plain data. Any process that has it can cut the same parts.
 *
 * @param goal a count, an example, the least example or a summary
 * @param problem the problem
 * @param engine the engine's name
 */
public record Task(Goal goal, Problem problem, String engine) implements Serializable {
  /** The parts, and how to answer each. */
  public Split<Partial> split(Effort effort) {
    Engine solver = Engines.named(engine);
    return switch (goal) {
      case COUNT ->
          solver
              .count(problem, effort)
              .map((count, unused) -> Partial.of(Map.of(Partial.COUNT, count)));
      case ANY -> solver.any(problem, effort).map((digits, unused) -> example(digits));
      case LEAST -> solver.least(problem, effort).map((digits, unused) -> example(digits));
      case SUMMARY ->
          ClassSearch.of(solver, problem, effort).map((classes, unused) -> Tallies.of(classes));
      case ROWS, CLASSES -> throw new IllegalArgumentException(goal + " has no result that merges");
    };
  }

  private Partial example(Optional<int[]> digits) {
    return digits
        .map(
            found ->
                new Partial(Map.of(), 0, Numeral.fromPositions(problem.base(), found).digits()))
        .orElse(Partial.EMPTY);
  }

  /** Whether the first part with an example has the answer, so that later ones are not needed. */
  boolean stopsEarly() {
    return goal == Goal.ANY || (goal == Goal.LEAST && Engines.named(engine).leastComesFirst());
  }

  /** The text that checkpoints know the task by; it must not change between releases. */
  @Override
  public String toString() {
    return goal.name().toLowerCase(Locale.ROOT) + " by " + engine + ": " + problem;
  }
}
