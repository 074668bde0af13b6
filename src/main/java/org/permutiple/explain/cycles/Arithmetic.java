package org.permutiple.explain.cycles;

import static org.permutiple.support.prose.Sentence.formula;
import static org.permutiple.support.prose.Sentence.say;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.permutiple.explain.working.Table;
import org.permutiple.explain.working.Words;
import org.permutiple.math.Column;
import org.permutiple.math.Ratio;
import org.permutiple.support.prose.Sentence;

/**
 * The columns of one base and one whole multiplier, as an argument speaks of them. The column 7→4
 * has 7 in the number and 4 below it in the product.
 */
record Arithmetic(int base, int multiplier) {
  /** Columns are listed by the number's digit. */
  private static final Comparator<Column> AS_LISTED =
      Comparator.comparing(Column::multiplicand).thenComparing(Column::product);

  int in(Column column) {
    return column.carryIn(base, multiplier);
  }

  int out(Column column) {
    return column.carryOut(base, multiplier);
  }

  /**
   * The possible columns among some digits, in the order of the number's digit. They are checked.
   */
  List<Column> among(List<Integer> digits) {
    List<Column> possible = new ArrayList<>();
    digits.forEach(q -> digits.forEach(p -> possible.add(new Column(p, q))));
    possible.removeIf(column -> !column.isPossible(base, multiplier));
    CycleChecker.columns(this, digits, possible);
    return possible;
  }

  /** "1→2, 2→4 (twice) and 5→1". */
  static Sentence arrows(Collection<Column> columns) {
    Map<Column, Integer> times = new TreeMap<>(AS_LISTED);
    columns.forEach(column -> times.merge(column, 1, Integer::sum));
    return Sentence.all(
        times.entrySet(),
        one ->
            formula(one.getKey()).thenIf(one.getValue() > 1, "({})", Words.often(one.getValue())));
  }

  /** "1→2 or 2→4". */
  static Sentence anyOf(Collection<Column> columns) {
    return Sentence.any(columns.stream().distinct().sorted(AS_LISTED).toList());
  }

  Sentence worked(Column column) {
    return Words.worked(Ratio.of(multiplier), base, column, in(column), false);
  }

  /** The sentence that makes all possible columns from some digits. */
  Sentence multiplying(String digits) {
    Sentence carries =
        multiplier == 2 ? say("of $0$ or $1$") : say("from $0$ to {}", multiplier - 1);
    return say("Multiply {} by {}, and add a carry {}.", digits, multiplier, carries);
  }

  /** Some columns, each with its sum and its carries. */
  Table table(Collection<Column> columns) {
    Table table = Table.of("column", "sum", "receives", "passes on");
    columns.stream().distinct().forEach(one -> table.row(one, worked(one), in(one), out(one)));
    return table;
  }
}
