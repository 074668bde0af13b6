package org.permutiple.run.parts;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.permutiple.math.Numeral;
import org.permutiple.model.problem.Problem;
import org.permutiple.run.choose.Algorithms;
import org.permutiple.solve.engine.Algorithm;
import org.permutiple.solve.engine.Cut;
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
 */
public record Task(Goal goal, Problem problem, String method) implements Serializable {
  /** The task of an algorithm. */
  public Task(Goal goal, Problem problem, Algorithm algorithm) {
    this(goal, problem, algorithm.name());
  }

  /** Its algorithm. */
  public Algorithm algorithm() {
    return Algorithms.named(method).orElseThrow();
  }

  /** This task by the algorithm with some name. */
  public Task by(String other) {
    return new Task(goal, problem, other);
  }

  /** The parts that its algorithm once made, and how to answer each. */
  public Split<PartResult> split(List<Part> parts, SearchBudget effort) {
    return new Split<>(parts, split(effort.cut(new Cut.Stored(parts))).solver());
  }

  /** The parts, and how to answer each. */
  public Split<PartResult> split(SearchBudget effort) {
    Algorithm solver = algorithm();
    return switch (goal) {
      case COUNT ->
          solver
              .count(problem, effort)
              .map((count, unused) -> PartResult.of(Map.of(PartResult.COUNT, count)));
      case ANY -> solver.any(problem, effort).map((digits, unused) -> example(digits));
      case LEAST -> solver.least(problem, effort).map((digits, unused) -> example(digits));
      case SUMMARY ->
          solver
              .tally(problem, effort)
              .orElseGet(
                  () ->
                      ClassSearch.of(solver, problem, effort)
                          .map((classes, unused) -> ClassSearch.tallies(classes)))
              .map((tallies, unused) -> SummarySums.of(tallies));
      case ROWS, CLASSES -> throw new IllegalArgumentException(goal + " has no result that merges");
    };
  }

  /** The result, on the calling thread and without a checkpoint. */
  public PartResult solve(SearchBudget effort) {
    Split<PartResult> split = split(effort);
    PartResult result = PartResult.EMPTY;
    for (int part = 0;
        part < split.parts().size() && (result.witness().isEmpty() || !stopsEarly());
        part++) {
      result = result.merge(split.solve(part, effort));
    }
    return result;
  }

  private PartResult example(Optional<int[]> digits) {
    List<Integer> written =
        digits
            .map(found -> Numeral.fromPositions(problem.base(), found).digits())
            .orElse(List.of());
    return new PartResult(Map.of(), problem.direction().ranks(written, problem.base()));
  }

  /** Whether the first part with an example has the answer, so that later ones are not needed. */
  public boolean stopsEarly() {
    return goal == Goal.ANY || (goal == Goal.LEAST && algorithm().leastComesFirst());
  }
}
