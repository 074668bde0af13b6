package org.permutiple.run.rewrite;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntToLongFunction;
import java.util.stream.Collectors;
import org.permutiple.math.Column;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.condition.BalanceRow;
import org.permutiple.model.condition.Condition;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.problem.Trait;

/**
 * The columns that a sum over the columns bars. In {@code uses(9,9) + uses(2,8) = L} no column adds
 * more than 1, so one that adds 0 can never be made up for. The condition is then no more than a
 * list of columns, which every algorithm follows at no cost. Holt's later papers ask for the
 * permutiples on some cycles of columns, and counting those of 30 digits needs it.
 */
final class BarredColumns {
  private BarredColumns() {}

  /** The problem with each such sum replaced by its columns, or joined by them if it says more. */
  static Optional<Problem> of(Problem problem) {
    List<Condition> implied = new ArrayList<>();
    return allowed(problem, implied::add)
        .map(
            columns ->
                problem
                    .under(problem.conditions().keeping(condition -> !implied.contains(condition)))
                    .within(columns));
  }

  /**
   * The columns that are left, if some are barred. The conditions that say no more than that are
   * handed over.
   */
  static Optional<Set<Column>> allowed(Problem problem, Consumer<Condition> implied) {
    if (problem.isJoint()
        || !problem.excluded().isEmpty()
        || problem.has(Trait.WIDE)
        || !problem.conditions().any(Condition.Scope.COLUMNS)) {
      return Optional.empty();
    }
    Columns columns = problem.columns();
    BitSet allowed = new BitSet();
    allowed.set(0, columns.count());
    for (Condition condition : problem.conditions()) {
      Optional<BalanceRow> row =
          condition.row(problem.frame().alphabet(problem.ratio())).filter(BalanceRow::isLinear);
      if (row.isPresent() && narrow(allowed, row.get(), problem, columns)) {
        implied.accept(condition);
      }
    }
    if (allowed.isEmpty() || allowed.cardinality() == columns.count()) {
      return Optional.empty();
    }
    return Optional.of(allowed.stream().mapToObj(columns::column).collect(Collectors.toSet()));
  }

  /**
   * Drops the columns that the others cannot make up for, and says whether the sum holds for any of
   * the rest.
   */
  private static boolean narrow(BitSet allowed, BalanceRow row, Problem problem, Columns columns) {
    IntToLongFunction share =
        x -> row.share().of(columns.product(x, 0), columns.multiplicand(x, 0), columns.carry(x, 0));
    long low = row.relation() == BalanceRow.Relation.AT_MOST ? Long.MIN_VALUE : row.total();
    long high = row.relation() == BalanceRow.Relation.AT_LEAST ? Long.MAX_VALUE : row.total();
    int length = problem.length();
    LongSummaryStatistics before = allowed.stream().mapToLong(share).summaryStatistics();
    for (int x : allowed.stream().toArray()) {
      long own = share.applyAsLong(x);
      allowed.set(
          x,
          own + (length - 1) * before.getMax() >= low
              && own + (length - 1) * before.getMin() <= high);
    }
    return allowed.stream()
        .mapToLong(share)
        .allMatch(own -> low <= length * own && length * own <= high);
  }
}
