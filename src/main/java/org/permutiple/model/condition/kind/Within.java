package org.permutiple.model.condition.kind;

import java.math.BigInteger;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chocosolver.solver.constraints.extension.Tuples;
import org.permutiple.math.BadInputException;
import org.permutiple.math.Column;
import org.permutiple.math.ColumnCycles;
import org.permutiple.math.Ratio;
import org.permutiple.model.condition.Alphabet;
import org.permutiple.model.condition.BalanceRow;
import org.permutiple.model.condition.Conditions;
import org.permutiple.model.condition.Row;
import org.permutiple.model.condition.choco.BoundedSum;
import org.permutiple.model.condition.choco.ColumnVariables;
import org.permutiple.model.condition.choco.MiniZincText;
import org.permutiple.model.condition.choco.PositionVariables;
import org.permutiple.model.condition.choco.Stated;
import org.permutiple.model.graph.Automaton;
import org.permutiple.support.notation.DigitCycleText;

/**
 * Every column is one of some pairs of digits.
 *
 * @param columns the pairs
 * @param cycles the digit cycles that they were asked for as; none if they were given one by one
 */
public record Within(Set<Column> columns, List<List<Integer>> cycles) implements Stated {
  /** Copies the pairs, in their order. */
  public Within {
    columns = Collections.unmodifiableSet(new TreeSet<>(columns));
    cycles = cycles.stream().map(List::copyOf).toList();
  }

  /**
   * The columns on some digit cycles. On a cycle, each digit stands in the product under the next
   * one in the multiplicand.
   */
  public static Within cycles(List<List<Integer>> cycles) {
    Set<Column> columns = new HashSet<>();
    cycles.forEach(cycle -> columns.addAll(ColumnCycles.columns(cycle)));
    if (columns.isEmpty()) {
      throw new BadInputException("--within needs at least one cycle, such as (8 2)");
    }
    return new Within(columns, cycles);
  }

  private String written() {
    return cycles.isEmpty() ? columns.size() + " columns" : DigitCycleText.of(cycles);
  }

  @Override
  public String name() {
    return "within";
  }

  @Override
  public String key() {
    return "within=" + columns;
  }

  @Override
  public String words(Function<List<Integer>, String> numeral) {
    return "within " + written();
  }

  private boolean has(int p, int q) {
    return columns.contains(new Column(p, q));
  }

  @Override
  public boolean holds(Row row) {
    return IntStream.range(0, row.frame().length())
        .allMatch(j -> columns.contains(new Column(row.product()[j], row.multiplicand()[j])));
  }

  @Override
  public Scope scope() {
    return Scope.COLUMNS;
  }

  @Override
  public boolean readsSubjectOnly() {
    return false;
  }

  @Override
  public void validate(int base) {
    Conditions.requireDigits(
        name(), columns.stream().map(Column::product).distinct().toList(), base);
  }

  /** A column must be possible for some multiplier a/d, whose carries have −d &lt; c &lt; a. */
  public void requirePossible(int base, List<Ratio> multipliers) {
    for (Column column : columns) {
      if (multipliers.stream().noneMatch(n -> isPossible(column, base, n))) {
        Column turned =
            new Column(/* product= */ column.multiplicand(), /* multiplicand= */ column.product());
        throw new BadInputException(
            "--within has the column "
                + column
                + ", but no carry makes "
                + column.multiplicand()
                + " in the multiplicand give "
                + column.product()
                + " in the product. In a cycle, each product digit is followed by its multiplicand"
                + " digit"
                + (multipliers.stream().anyMatch(n -> isPossible(turned, base, n))
                    ? "; try the cycle backwards"
                    : ""));
      }
    }
  }

  private static boolean isPossible(Column column, int base, Ratio n) {
    BigInteger difference =
        n.denominator()
            .multiply(BigInteger.valueOf(column.product()))
            .subtract(n.numerator().multiply(BigInteger.valueOf(column.multiplicand())));
    BigInteger least = BigInteger.ONE.subtract(n.denominator());
    return difference
            .subtract(least)
            .mod(BigInteger.valueOf(base))
            .add(least)
            .compareTo(n.numerator())
        < 0;
  }

  /** It has one state. */
  @Override
  public Optional<Automaton> automaton(Alphabet alphabet) {
    return Optional.of((state, p, q, c) -> has(p, q) ? 0 : Automaton.DEAD);
  }

  /** No column is another. */
  @Override
  public Optional<BalanceRow> row(Alphabet alphabet) {
    return Optional.of(
        new BalanceRow(
            "within " + written(),
            (p, q, c) -> has(p, q) ? 0 : 1,
            BalanceRow.Relation.EQUAL,
            0,
            0));
  }

  @Override
  public void post(PositionVariables variables) {
    Tuples pairs = new Tuples(true);
    columns.forEach(column -> pairs.add(column.product(), column.multiplicand()));
    for (int j = 0; j < variables.frame().length(); j++) {
      variables.model().table(variables.p()[j], variables.q()[j], pairs).post();
    }
  }

  @Override
  public List<BoundedSum> post(ColumnVariables variables) {
    for (int k = 0; k < variables.kinds().length; k++) {
      if (!columns.contains(variables.columns().column(variables.kinds()[k]))) {
        variables.model().arithm(variables.uses()[k], "=", 0).post();
      }
    }
    return List.of();
  }

  @Override
  public String miniZinc(MiniZincText text) {
    return columns.stream()
        .map(
            column ->
                String.valueOf(text.frame().base() * column.product() + column.multiplicand()))
        .collect(Collectors.joining(", ", "forall(j in POSITION)(b * p[j] + q[j] in {", "})"));
  }
}
