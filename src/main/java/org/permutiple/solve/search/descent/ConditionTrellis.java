package org.permutiple.solve.search.descent;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.condition.Condition;
import org.permutiple.model.condition.Conditions;
import org.permutiple.model.graph.Trellis;
import org.permutiple.model.problem.Problem;
import org.permutiple.solve.engine.PerProblem;

/**
 * The {@link Trellis} of as many of a problem's conditions as keep that small.
 *
 * @param trellis it, if it holds any condition
 * @param all whether it holds every condition
 */
public record ConditionTrellis(@Nullable Trellis trellis, boolean all) {
  private static final int MOST_ARCS = 300_000;
  private static final PerProblem<ConditionTrellis> MADE = new PerProblem<>(ConditionTrellis::make);

  /** That of a problem. */
  public static ConditionTrellis of(Problem problem) {
    return MADE.of(problem);
  }

  /**
   * The columns that may occur somewhere: those of a trellis, or else all that the digits allow.
   */
  static IntPredicate occurring(Problem problem, Columns columns, @Nullable Trellis trellis) {
    if (trellis == null) {
      int[] supply = problem.supply();
      return column -> columns.isSupplied(column, supply);
    }
    BitSet used = new BitSet();
    IntStream.range(0, problem.length()).mapToObj(trellis::columnsAt).forEach(used::or);
    return used::get;
  }

  private static ConditionTrellis make(Problem problem) {
    Conditions held = Conditions.NONE;
    Trellis trellis = null;
    boolean all = true;
    for (Condition condition :
        problem.conditions().keeping(c -> c.scope() != Condition.Scope.SUPPLY)) {
      Optional<Trellis> larger = problem.trellis(problem.columns(), held.and(condition), MOST_ARCS);
      all &= larger.isPresent();
      if (larger.isPresent()) {
        held = held.and(condition);
        trellis = larger.get();
      }
    }
    return new ConditionTrellis(trellis, all);
  }
}
