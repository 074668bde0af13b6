package org.permutiple.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.permutiple.math.Numeral;
import org.permutiple.math.Permutiple;
import org.permutiple.question.Solution;

/** Cells that a spreadsheet neither runs nor rounds. */
final class Csv {
  /** A spreadsheet keeps this many digits of a number. */
  private static final int KEPT_DIGITS = 15;

  private static final CSVFormat FORMAT = CSVFormat.DEFAULT;

  private Csv() {}

  static String row(List<String> cells) {
    return FORMAT.format(cells.stream().map(Csv::inert).toArray());
  }

  private static String inert(String cell) {
    String start = cell.stripLeading();
    return !start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0 ? "'" + cell : cell;
  }

  /** A decimal numeral that would lose digits or zeros gets its base, which makes it text. */
  static String numeral(Numeral numeral) {
    boolean fragile =
        numeral.length() > KEPT_DIGITS || (numeral.hasLeadingZero() && numeral.length() > 1);
    return numeral + (numeral.base() == 10 && fragile ? "_10" : "");
  }

  /** The cells multiplier, product, multiplicand and carries; several go between semicolons. */
  static List<String> cells(Solution solution) {
    Function<Function<Permutiple, String>, String> each =
        cell -> solution.permutiples().stream().map(cell).collect(Collectors.joining(";"));
    return List.of(
        each.apply(p -> String.valueOf(p.multiplier())),
        each.apply(p -> numeral(p.product())),
        numeral(solution.multiplicand()),
        each.apply(p -> Phrases.joined(p.carries(), " ")));
  }

  /** Cells and lists of cells, as one row. */
  static List<String> of(Object... cells) {
    List<String> row = new ArrayList<>();
    for (Object cell : cells) {
      if (cell instanceof List<?> several) {
        several.forEach(item -> row.add(item.toString()));
      } else {
        row.add(cell.toString());
      }
    }
    return row;
  }
}
