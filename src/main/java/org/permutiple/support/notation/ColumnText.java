package org.permutiple.support.notation;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.permutiple.math.BadInputException;
import org.permutiple.math.Numeral;
import org.permutiple.support.limits.Limits;

/**
 * A multiplication written as its columns (p,q), from the units up: {@code
 * (2,8)(1,7)(9,9)(7,1)(8,2)} has the product 87912 and the multiplicand 21978.
 */
public record ColumnText(Numeral product, Numeral multiplicand) {
  private static final Pattern BETWEEN = Pattern.compile("(?<=\\)) *,? *(?=\\()");

  /** The columns of a normalized text, if it is nothing but two or more brackets and a base. */
  public static Optional<ColumnText> read(String text, OptionalInt stated) {
    if (!text.startsWith("(") || text.contains("=") || !BETWEEN.matcher(text).find()) {
      return Optional.empty();
    }
    List<String> columns = List.of(BETWEEN.split(text, Limits.DIGITS + 1));
    Limits.require("the number of columns", columns.size(), Limits.DIGITS);
    int base = Numerals.base(columns, stated);
    int[] product = new int[columns.size()];
    int[] multiplicand = new int[columns.size()];
    for (int j = 0; j < columns.size(); j++) {
      List<Integer> pair = Numerals.digits(columns.get(j), base, false);
      if (pair.size() != 2) {
        throw new BadInputException(
            Text.quoted(columns.get(j))
                + " is not a column; write each as two digits, as in (2,8)(1,7)");
      }
      product[j] = pair.get(0);
      multiplicand[j] = pair.get(1);
    }
    return Optional.of(
        new ColumnText(
            Numeral.fromPositions(base, product), Numeral.fromPositions(base, multiplicand)));
  }
}
