package org.permutiple.explain.cycles;

import static org.permutiple.support.prose.Sentence.say;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.permutiple.explain.working.Table;
import org.permutiple.explain.working.Words;
import org.permutiple.explain.working.Working;
import org.permutiple.math.Column;
import org.permutiple.math.ConjugacyClass;
import org.permutiple.math.Numeral;
import org.permutiple.math.Ratio;
import org.permutiple.support.prose.Sentence;

/**
 * The columns of one base and one whole multiplier, as an argument speaks of them. The column 7→4
 * has 7 in the number and 4 below it in the product.
 */
record Arithmetic(int base, int multiplier) {
  /** Columns are listed by the number's digit. */
  static final Comparator<Column> AS_LISTED =
      Comparator.comparing(Column::multiplicand).thenComparing(Column::product);

  int in(Column column) {
    return column.carryIn(base, multiplier);
  }

  int out(Column column) {
    return column.carryOut(base, multiplier);
  }

  /** The possible columns among some digits, in the order of the number's digit. */
  List<Column> among(List<Integer> digits) {
    return digits.stream()
        .flatMap(q -> digits.stream().map(p -> new Column(p, q)))
        .filter(column -> column.isPossible(base, multiplier))
        .toList();
  }

  /** The class that has these columns. */
  ConjugacyClass classOf(List<Column> columns) {
    Numeral product =
        Numeral.fromPositions(base, columns.stream().mapToInt(Column::product).toArray());
    return ConjugacyClass.of(product, multiplier, columns);
  }

  /** "1→2, 2→4 (twice) and 5→1". */
  static Sentence arrows(Collection<Column> columns) {
    return Sentence.all(
        columns.stream()
            .distinct()
            .sorted(AS_LISTED)
            .map(
                column -> {
                  int times = Collections.frequency(columns, column);
                  return Words.column(column).thenIf(times > 1, "({})", Words.often(times));
                })
            .toList());
  }

  Sentence worked(Column column) {
    return Words.worked(Ratio.of(multiplier), base, column, in(column), false);
  }

  /** The sentence that makes all possible columns from some digits. */
  Sentence multiplying(String digits) {
    return say(
        "Multiply {} by {}, and add a carry {}.",
        digits,
        multiplier,
        multiplier == 2 ? say("of $0$ or $1$") : say("from $0$ to {}", multiplier - 1));
  }

  /** Some columns, each with its sum and its carries. */
  Table table(Collection<Column> columns) {
    Table table = Table.of("column", "sum", "receives", "passes on");
    for (Column column : columns.stream().distinct().toList()) {
      table.row(Words.column(column), worked(column), in(column), out(column));
    }
    return table;
  }

  /** Says what a column and a carry are. */
  static void introduce(Working working, int base) {
    working.introduce(Words.COLUMNS.then(Words.CARRY_BOUND).then(Words.aboutBase(base)));
  }
}
