package org.permutiple.csp.descent;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import org.permutiple.columns.Columns;
import org.permutiple.columns.Cursor;
import org.permutiple.condition.Condition;
import org.permutiple.csp.ChocoSearch;
import org.permutiple.csp.Formulation;
import org.permutiple.engine.Engine;
import org.permutiple.engine.Problem;
import org.permutiple.engine.SearchBudget;
import org.permutiple.engine.Split;
import org.permutiple.engine.Trait;
import org.permutiple.engine.estimate.Estimate;
import org.permutiple.search.descent.Descent;
import org.permutiple.search.halves.Halves;

/** Solves the {@link DescentModel}: the engine for least examples and for several multipliers. */
public final class DescentEngine implements Engine {
  private static final double NODES_PER_PART = 20_000;

  /** Each part learns its relaxation's weights anew, so parts are kept few. */
  private static final int MOST_PARTS = 48;

  @Override
  public Set<Trait> traits() {
    return EnumSet.complementOf(EnumSet.of(Trait.EVERY));
  }

  @Override
  public boolean accepts(Condition condition, Problem problem) {
    return true;
  }

  @Override
  public Split<Cursor> rows(Problem problem, SearchBudget effort) {
    if (Formulation.isRefuted(problem)) {
      return Split.whole(unused -> Cursor.of(Collections.emptyIterator()));
    }
    Columns columns = problem.columns();
    // The halves use every thread, and would be made again for each part.
    int wanted =
        Halves.lead(problem, columns)
            ? 1
            : Math.min(MOST_PARTS, Split.wanted(new Estimate(problem).prefixes(), NODES_PER_PART));
    return new Split<>(
        ChocoSearch.cut(
            () -> new DescentModel(problem, columns, Descent.Pruning.BALANCE, effort),
            wanted,
            problem.length(),
            effort),
        (part, local) ->
            Cursor.of(
                new ChocoSearch<>(
                    new DescentModel(problem, columns, Descent.Pruning.ALL, local), part, local)));
  }
}
