package org.permutiple.report.page;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;
import org.apache.commons.io.function.Uncheck;
import org.permutiple.math.Numeral;
import org.permutiple.support.notation.English;

/**
 * Rows of cells, each of which is the same after a spreadsheet has opened and saved it: none is run
 * as a formula, rounded, or taken for a date.
 */
public final class Csv {
  /** A spreadsheet keeps this many digits of a number. */
  private static final int KEPT_DIGITS = 15;

  private static final Pattern LONG_NUMBER = Pattern.compile("[0-9]{" + (KEPT_DIGITS + 1) + ",}");
  private static final Pattern DECIMAL = Pattern.compile("[0-9]+\\.[0-9]+");
  private static final Pattern LIKE_A_DATE = Pattern.compile("[0-9]+/[0-9]+");

  /** An accountant writes −1234 as (1,234), which is also a cycle. */
  private static final Pattern LIKE_A_DEBT = Pattern.compile("\\([0-9]+(,[0-9]{3})++\\)");

  /** A spreadsheet may split at semicolons too. */
  private static final CSVFormat QUOTED =
      CSVFormat.DEFAULT.builder().setQuoteMode(QuoteMode.ALL).get();

  private Csv() {}

  /** The line of the fields that some columns name. A column with no field is empty. */
  public static String row(List<String> columns, Fields fields) {
    return row(columns.stream().map(name -> fields.values.getOrDefault(name, "")).toList());
  }

  /** The line of some values. */
  public static String row(List<?> values) {
    StringBuilder line = new StringBuilder();
    for (Object value : values) {
      String cell = safe(text(value));
      CSVFormat format = cell.contains(";") ? QUOTED : CSVFormat.DEFAULT;
      Uncheck.run(() -> format.print(cell, line, line.isEmpty()));
    }
    return line.toString();
  }

  private static String text(Object value) {
    if (value instanceof Numeral numeral) {
      return numeral(numeral);
    }
    if (value instanceof Carries carries) {
      return English.joined(carries.values(), " ");
    }
    return value instanceof List<?> several
        ? several.stream().map(Csv::text).collect(Collectors.joining(";"))
        : value.toString();
  }

  /** A text in a spelling that a spreadsheet leaves alone. */
  private static String safe(String text) {
    if (text.isEmpty()) {
      return text;
    }
    if ("=+-@".indexOf(text.charAt(0)) >= 0) {
      return " " + text;
    }
    if (text.equals("true") || text.equals("false")) {
      return text.toUpperCase(Locale.ROOT);
    }
    if (LONG_NUMBER.matcher(text).matches()) {
      // 1_234_567 is text to a spreadsheet, and still the number to Python's int.
      return String.format(Locale.ROOT, "%,d", new BigInteger(text)).replace(',', '_');
    }
    if (DECIMAL.matcher(text).matches()) {
      return text.replaceFirst("\\.?0*$", "");
    }
    if (LIKE_A_DATE.matcher(text).matches()) {
      return "(" + text + ")";
    }
    return LIKE_A_DEBT.matcher(text).matches() ? text.replace(",", ", ") : text;
  }

  /** A decimal numeral that would lose digits or zeros gets its base, which makes it text. */
  public static String numeral(Numeral numeral) {
    boolean marked =
        numeral.base() == 10 && isFragile(numeral.length(), numeral.digit(numeral.length() - 1));
    return numeral + (marked ? "_10" : "");
  }

  /** Whether a decimal numeral with this length and leading digit would. */
  public static boolean isFragile(int length, int leading) {
    return length > KEPT_DIGITS || (leading == 0 && length > 1);
  }
}
