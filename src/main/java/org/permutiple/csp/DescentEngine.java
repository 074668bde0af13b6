package org.permutiple.csp;

import org.permutiple.math.Columns;
import org.permutiple.math.Cursor;
import org.permutiple.question.Effort;
import org.permutiple.question.Engine;
import org.permutiple.question.Estimate;
import org.permutiple.question.Problem;
import org.permutiple.question.Split;

/** Solves the {@link DescentModel}: the engine for least examples and for several multipliers. */
public final class DescentEngine implements Engine {
  private static final double NODES_PER_PART = 20_000;

  /** Each part learns its relaxation's weights anew, so parts are kept few. */
  private static final int MOST_PARTS = 48;

  @Override
  public String name() {
    return "descent";
  }

  @Override
  public Split<Cursor> rows(Problem problem, Effort effort) {
    Columns columns = problem.columns();
    int wanted =
        Math.min(MOST_PARTS, Split.wanted(new Estimate(problem).prefixes(), NODES_PER_PART));
    return new Split<>(
        Solutions.cut(() -> new DescentModel(problem, columns), wanted, problem.length(), effort),
        (part, local) ->
            Solutions.cursor(new Solutions<>(new DescentModel(problem, columns), part, local)));
  }
}
