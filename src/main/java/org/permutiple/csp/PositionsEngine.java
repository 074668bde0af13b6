package org.permutiple.csp;

import java.util.Optional;
import org.permutiple.math.Cursor;
import org.permutiple.question.Effort;
import org.permutiple.question.Engine;
import org.permutiple.question.Estimate;
import org.permutiple.question.Limits;
import org.permutiple.question.Problem;
import org.permutiple.question.Split;

/** Solves the {@link PositionsModel}, which takes every kind of problem. */
public final class PositionsEngine implements Engine {
  private static final double NODES_PER_PART = 20_000;

  @Override
  public String name() {
    return "positions";
  }

  @Override
  public Optional<String> refusal(Problem problem) {
    boolean permuted = problem.beta() != null || problem.sigma() != null;
    int most = permuted ? Limits.PERMUTED_POSITION_DIGITS : Limits.POSITION_DIGITS;
    return (long) problem.length() * problem.multipliers().size() > most
        ? Optional.of("its model holds at most " + most + " product digits")
        : Optional.empty();
  }

  @Override
  public Split<Cursor> rows(Problem problem, Effort effort) {
    return split(problem, Split.wanted(new Estimate(problem).prefixes(), NODES_PER_PART), effort);
  }

  /** One part: the first solution usually comes long before a cut would be ready. */
  @Override
  public Split<Optional<int[]>> least(Problem problem, Effort effort) {
    return split(problem, 1, effort).map((rows, unused) -> rows.first());
  }

  private static Split<Cursor> split(Problem problem, int wanted, Effort effort) {
    int affordable = problem.length() > Limits.POSITION_DIGITS / 10 ? 1 : Math.min(wanted, 2_000);
    return new Split<>(
        Solutions.cut(() -> new PositionsModel(problem), affordable, problem.length(), effort),
        (part, local) ->
            Solutions.cursor(new Solutions<>(new PositionsModel(problem), part, local)));
  }
}
