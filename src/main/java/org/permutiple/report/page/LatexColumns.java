package org.permutiple.report.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The size of type and the widths of a table's columns, so that it fits a line of the class {@code
 * article}. In order of preference, each row stays on one line; cells are wrapped between words;
 * lists are broken at their commas too; or numerals are broken anywhere. Widths are in points at
 * the normal size, and err on the wide side.
 */
final class LatexColumns {
  private static final int LINE = 340;
  private static final int USUAL_PADDING = 6;

  /** With more columns than this, their usual padding would take over a third of the line. */
  private static final int FEW_COLUMNS = 9;

  private static final double WIDEST_CHARACTER = 10.3;

  /** TeX may end a line at a space, or after a sign. */
  private static final Pattern BETWEEN_WORDS = Pattern.compile(" (?![=×−+→])");

  private static final Pattern BETWEEN_ITEMS = Pattern.compile(BETWEEN_WORDS + "|(?<=,)");

  /** A size of type, with the width of its characters against the normal ones. */
  private record Size(String command, double scale, int padding) {}

  private static final List<Size> SIZES =
      List.of(
          new Size("", 1, USUAL_PADDING),
          new Size("\\small", 0.925, 4),
          new Size("\\footnotesize", 0.85, 3));

  private final List<List<String>> rows;
  private int[] widths;
  private Size size = SIZES.get(0);

  LatexColumns(List<String> headers, List<List<String>> rows) {
    this.rows = rows;
    widths = new int[headers.size()];
    int[] whole = widest(headers, LatexColumns::natural);
    if (!fit(whole) && !fit(widest(headers, text -> widest(text, BETWEEN_WORDS)))) {
      fit(widest(headers, text -> widest(text, BETWEEN_ITEMS)));
    }
    share(room(size) - IntStream.of(widths).sum(), whole);
  }

  private int[] widest(List<String> headers, ToIntFunction<String> width) {
    int[] widest = headers.stream().mapToInt(width).toArray();
    for (List<String> row : rows) {
      Arrays.setAll(widest, i -> Math.max(widest[i], width.applyAsInt(row.get(i))));
    }
    return widest;
  }

  /** Takes some widths with the largest type in which they fit, if there is one. */
  private boolean fit(int[] needed) {
    for (Size one : SIZES) {
      if (IntStream.of(needed).sum() <= room(one)) {
        size = one;
        widths = needed.clone();
        return true;
      }
    }
    return false;
  }

  private int padding(Size at) {
    return widths.length > FEW_COLUMNS ? 1 : at.padding;
  }

  private int room(Size at) {
    return (int) ((LINE - 2 * padding(at) * widths.length) / at.scale);
  }

  /** Columns that want little more get all of it, and the others share what is left equally. */
  private void share(int spare, int[] wanted) {
    int room = spare;
    int left = widths.length;
    for (int i :
        IntStream.range(0, widths.length)
            .boxed()
            .sorted(Comparator.comparingInt(k -> wanted[k] - widths[k]))
            .toList()) {
      int more = Math.min(wanted[i] - widths[i], room / left--);
      widths[i] += more;
      room -= more;
    }
  }

  /** The width of a text on one line, in Computer Modern at 10 points. */
  private static int natural(String text) {
    double width = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      width += c == ' ' && (isSign(text, i - 1) || isSign(text, i + 1)) ? 0 : natural(c);
    }
    return (int) Math.ceil(width);
  }

  private static boolean isSign(String text, int at) {
    return at >= 0 && at < text.length() && "=×−+→".indexOf(text.charAt(at)) >= 0;
  }

  /** That of a sign includes the space on each side. */
  private static double natural(char c) {
    return switch (c) {
      case '0', '1', '2', '3', '4', '5', '6', '7', '8', '9' -> 5.01;
      case ' ', '(', ')' -> 3.9;
      case ',', '.', ';', ':', '₀', '₁', '₂', '₃', '₄', '₅', '₆', '₇', '₈', '₉' -> 4.5;
      case '=', '×', '−', '+' -> 14.5;
      case '→' -> 16.7;
      case 'm', 'w', 'M', 'W' -> 11;
      default -> c >= 'a' && c <= 'z' ? 5.6 : 8.4;
    };
  }

  private static int widest(String text, Pattern breaks) {
    return breaks.splitAsStream(text).mapToInt(LatexColumns::natural).max().orElse(0);
  }

  /** What sets the size and the padding, if they are not the usual ones. */
  String style() {
    return size.command
        + (padding(size) == USUAL_PADDING
            ? ""
            : "\\setlength{\\tabcolsep}{" + padding(size) + "pt}");
  }

  /** A column's width on the page. */
  int width(int column) {
    return (int) Math.ceil(widths[column] * size.scale);
  }

  /** Whether a cell needs no wrapping. */
  boolean fits(int column, String text) {
    return natural(text) <= widths[column];
  }

  /** So many characters of one of a cell's words may stay together. */
  int longestWord(int column, String text) {
    return widest(text, BETWEEN_WORDS) <= widths[column]
        ? Integer.MAX_VALUE
        : (int) (widths[column] / WIDEST_CHARACTER);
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
