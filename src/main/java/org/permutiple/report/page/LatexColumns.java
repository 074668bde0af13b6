package org.permutiple.report.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The widths of a table's columns, so that it fits a line of the class {@code article}. Narrow
 * columns keep their width, and the others share what is left equally. All widths are in points,
 * and err on the wide side.
 */
final class LatexColumns {
  private static final int LINE = 340;
  private static final int USUAL_PADDING = 6;

  /** With more columns than this, their usual padding would take over a third of the line. */
  private static final int FEW_COLUMNS = 9;

  private static final double WIDEST_CHARACTER = 10.3;

  private final List<List<String>> rows;
  private final int[] widths;
  private final int padding;

  LatexColumns(List<String> headers, List<List<String>> rows) {
    this.rows = rows;
    padding = headers.size() > FEW_COLUMNS ? 1 : USUAL_PADDING;
    widths = headers.stream().mapToInt(LatexColumns::natural).toArray();
    for (List<String> row : rows) {
      for (int i = 0; i < row.size(); i++) {
        widths[i] = Math.max(widths[i], natural(row.get(i)));
      }
    }
    int room = LINE - 2 * padding * widths.length;
    int left = widths.length;
    for (int i :
        IntStream.range(0, widths.length)
            .boxed()
            .sorted(Comparator.comparingInt(k -> widths[k]))
            .toList()) {
      widths[i] = Math.min(widths[i], room / left--);
      room -= widths[i];
    }
  }

  /** The width of a text on one line, in Computer Modern at 10 points. */
  private static int natural(String text) {
    return (int) Math.ceil(text.chars().mapToDouble(LatexColumns::natural).sum());
  }

  private static double natural(int c) {
    if (c >= '0' && c <= '9') {
      return 5.01;
    }
    if (" (),.;:".indexOf(c) >= 0 || (c >= '₀' && c <= '₉')) {
      return 4.5;
    }
    if ("mwMW=×−+".indexOf(c) >= 0) {
      return 11;
    }
    return c >= 'a' && c <= 'z' ? 5.6 : 8.4;
  }

  /** What sets the padding, if it is not the usual one. */
  String spacing() {
    return padding == USUAL_PADDING ? "" : "\\setlength{\\tabcolsep}{" + padding + "pt}";
  }

  int width(int column) {
    return widths[column];
  }

  /** Whether a cell needs no wrapping. */
  boolean fits(int column, String text) {
    return natural(text) <= widths[column];
  }

  /** So many characters surely fit a line of a column. */
  int longestWord(int column) {
    return (int) (widths[column] / WIDEST_CHARACTER);
  }

  /** About how many lines a row takes. */
  int lines(List<String> row) {
    return IntStream.range(0, row.size())
        .map(i -> (natural(row.get(i)) - 1) / Math.max(1, widths[i]) + 1)
        .max()
        .orElse(1);
  }

  /** The rows, cut into parts of at most so many lines. A taller row is a part of its own. */
  List<List<List<String>>> parts(int mostLines) {
    List<List<List<String>>> parts = new ArrayList<>();
    int start = 0;
    int lines = 0;
    for (int k = 0; k < rows.size(); k++) {
      lines += lines(rows.get(k));
      if (lines > mostLines && k > start) {
        parts.add(rows.subList(start, k));
        start = k;
        lines = lines(rows.get(k));
      }
    }
    parts.add(rows.subList(start, rows.size()));
    return parts;
  }
}
