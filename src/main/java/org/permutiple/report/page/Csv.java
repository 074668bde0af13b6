package org.permutiple.report.page;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.permutiple.math.Equation;
import org.permutiple.math.Numeral;
import org.permutiple.math.Permutiple;
import org.permutiple.model.columns.Side;
import org.permutiple.question.Solution;

/** Cells that a spreadsheet neither runs nor rounds. */
public final class Csv {
  /** A spreadsheet keeps this many digits of a number. */
  private static final int KEPT_DIGITS = 15;

  private static final CSVFormat FORMAT = CSVFormat.DEFAULT;

  private Csv() {}

  public static String row(List<String> cells) {
    return FORMAT.format(cells.stream().map(Csv::inert).toArray());
  }

  private static String inert(String cell) {
    String start = cell.stripLeading();
    return !start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0 ? "'" + cell : cell;
  }

  /** A decimal numeral that would lose digits or zeros gets its base, which makes it text. */
  public static String numeral(Numeral numeral) {
    return numeral
        + (numeral.base() == 10 && isFragile(numeral.length(), numeral.digits().get(0))
            ? "_10"
            : "");
  }

  /** Whether a decimal numeral with this length and leading digit would. */
  public static boolean isFragile(int length, int leading) {
    return length > KEPT_DIGITS || (leading == 0 && length > 1);
  }

  /** The cells multiplier, product, multiplicand and carries; several go between semicolons. */
  public static List<String> cells(Solution solution, Side side) {
    Function<Function<Equation, String>, String> each =
        cell -> solution.equations().stream().map(cell).collect(Collectors.joining(";"));
    return List.of(
        each.apply(row -> row.multiplier().toString()),
        side == Side.PRODUCT
            ? numeral(solution.product())
            : each.apply(row -> numeral(row.product())),
        side == Side.PRODUCT
            ? each.apply(row -> numeral(row.multiplicand()))
            : numeral(solution.multiplicand()),
        each.apply(
            row ->
                row.carries().stream().map(BigInteger::toString).collect(Collectors.joining(" "))));
  }

  /** The cells of a permutiple. */
  public static List<String> cells(Permutiple row) {
    return cells(new Solution(List.of(Equation.of(row))), Side.MULTIPLICAND);
  }
}
