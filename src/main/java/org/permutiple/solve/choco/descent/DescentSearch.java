package org.permutiple.solve.choco.descent;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.columns.Cursor;
import org.permutiple.model.condition.Condition;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.problem.Trait;
import org.permutiple.solve.choco.ChocoSearch;
import org.permutiple.solve.choco.Formulation;
import org.permutiple.solve.engine.Algorithm;
import org.permutiple.solve.engine.Estimate;
import org.permutiple.solve.engine.SearchBudget;
import org.permutiple.solve.engine.Shortcut;
import org.permutiple.solve.engine.Split;
import org.permutiple.solve.search.descent.Descent;
import org.permutiple.solve.search.fingerprint.Fingerprints;

/** Solves the {@link DescentModel}: the engine for least examples and for several multipliers. */
public final class DescentSearch implements Algorithm {
  private static final double NODES_PER_PART = 20_000;

  /** Each part learns its relaxation's weights anew, so parts are kept few. */
  private static final int MOST_PARTS = 48;

  /** Under a checkpoint it matters more that each part ends soon. */
  private static final int MOST_RESUMABLE_PARTS = 2_000;

  @Override
  public Set<Trait> traits() {
    return EnumSet.complementOf(EnumSet.of(Trait.EVERY));
  }

  @Override
  public boolean accepts(Condition condition, Problem problem) {
    return true;
  }

  @Override
  public boolean keepsNotes(Problem problem) {
    return true;
  }

  @Override
  public Split<Cursor> rows(Problem problem, SearchBudget effort) {
    return split(
        problem, effort.isResumable() ? MOST_RESUMABLE_PARTS : usualParts(problem), effort);
  }

  /** Its notes let this search resume anywhere, so a checkpoint needs no finer cut. */
  @Override
  public Split<Optional<int[]>> least(Problem problem, SearchBudget effort) {
    return split(problem, usualParts(problem), effort).map((rows, unused) -> rows.first());
  }

  /** The halves use every thread, and would be made again for each part. */
  private static int usualParts(Problem problem) {
    return Fingerprints.lead(problem, problem.columns()) ? 1 : MOST_PARTS;
  }

  private static Split<Cursor> split(Problem problem, int most, SearchBudget effort) {
    if (Formulation.isRefuted(problem)) {
      return Split.whole(unused -> Cursor.of(Collections.emptyIterator()));
    }
    Columns columns = problem.columns();
    int wanted = Math.min(most, Split.wanted(new Estimate(problem).prefixes(), NODES_PER_PART));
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

  @Override
  public Set<Shortcut> leansOn(Problem problem) {
    return Formulation.leansOn(problem, Shortcut.LEADING_DIGIT_SEARCH);
  }
}
