package org.permutiple.explain.cycles;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.permutiple.explain.working.Table;
import org.permutiple.explain.working.Words;
import org.permutiple.explain.working.Working;
import org.permutiple.math.Column;
import org.permutiple.math.ConjugacyClass;
import org.permutiple.math.Numeral;
import org.permutiple.support.notation.English;

/**
 * The columns of one base and one whole multiplier, as an argument speaks of them. The column 7→4
 * has 7 in the number and 4 below it in the product.
 */
record Arithmetic(int base, int multiplier) {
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

  static String arrow(Column column) {
    return column.multiplicand() + "→" + column.product();
  }

  static String arrows(Collection<Column> columns) {
    return English.all(
        columns.stream()
            .sorted(Comparator.comparing(Column::multiplicand).thenComparing(Column::product))
            .map(Arithmetic::arrow)
            .toList());
  }

  /** Some columns, each with its sum and its carries. */
  Table table(Collection<Column> columns) {
    Table table = Table.of("column", "sum", "receives", "passes on");
    for (Column column : columns) {
      int q = column.multiplicand();
      table.row(
          arrow(column),
          multiplier + " × " + q + " + " + in(column) + " = " + (multiplier * q + in(column)),
          in(column),
          out(column));
    }
    return table;
  }

  /** Says what a column and a carry are. */
  void introduce(Working working) {
    working.introduce(
        "Write a column of the long multiplication as q→p, where q is a digit of the number and p"
            + " is the digit of the product below it. A column receives a carry from its right"
            + " neighbour, and passes one on to the left. The units column receives 0, and the"
            + " leftmost passes on 0. A carry is less than the multiplier.");
    if (base != 10) {
      working.introduce(Words.aboutBase(base));
    }
  }
}
