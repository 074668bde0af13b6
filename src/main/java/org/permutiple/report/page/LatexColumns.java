package org.permutiple.report.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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
  private static final String SIGNS = "=×−+→";

  /** TeX may end a line at a space, or after a sign. */
  private static final Pattern BETWEEN_WORDS = Pattern.compile(" (?![=×−+→])");

  private static final Pattern BETWEEN_ITEMS = Pattern.compile(BETWEEN_WORDS + "|(?<=,)");

  /** A size of type, with the width of its characters against the normal ones. */
  private enum Size {
    NORMAL("", 1, USUAL_PADDING),
    SMALL("\\small", 0.925, 4),
    FOOTNOTE("\\footnotesize", 0.85, 3);

    final String command;
    final double scale;
    final int padding;

    Size(String command, double scale, int padding) {
      this.command = command;
      this.scale = scale;
      this.padding = padding;
    }
  }

  private final List<List<String>> rows;
  private final int[] widths;
  private final Size size;

  LatexColumns(List<String> headers, List<List<String>> rows) {
    this.rows = rows;
    widths = new int[headers.size()];
    List<List<String>> all = Stream.concat(Stream.of(headers), rows.stream()).toList();
    int[] cells = widest(all, LatexColumns::natural);
    Size chosen = Size.NORMAL;
    for (Supplier<int[]> way :
        List.<Supplier<int[]>>of(
            () -> cells,
            () -> widest(all, text -> widest(text, BETWEEN_WORDS)),
            () -> widest(all, text -> widest(text, BETWEEN_ITEMS)))) {
      int[] least = way.get();
      Optional<Size> fitting = largestFor(least);
      if (fitting.isPresent()) {
        chosen = fitting.get();
        System.arraycopy(least, 0, widths, 0, widths.length);
        break;
      }
    }
    size = chosen;
    share(room(size) - IntStream.of(widths).sum(), cells);
  }

  private int[] widest(List<List<String>> all, ToIntFunction<String> width) {
    return IntStream.range(0, widths.length)
        .map(i -> all.stream().map(row -> row.get(i)).mapToInt(width).max().orElse(0))
        .toArray();
  }

  private Optional<Size> largestFor(int[] needed) {
    return Stream.of(Size.values())
        .filter(one -> IntStream.of(needed).sum() <= room(one))
        .findFirst();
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
    return at >= 0 && at < text.length() && SIGNS.indexOf(text.charAt(at)) >= 0;
  }

  /** That of a sign includes the space on each side. */
  private static double natural(int c) {
    if (c >= '0' && c <= '9') {
      return 5.01;
    }
    if (" ()".indexOf(c) >= 0) {
      return 3.9;
    }
    if (",.;:".indexOf(c) >= 0 || (c >= '₀' && c <= '₉')) {
      return 4.5;
    }
    if (SIGNS.indexOf(c) >= 0) {
      return c == '→' ? 16.7 : 14.5;
    }
    return "mwMW".indexOf(c) >= 0 ? 11 : c >= 'a' && c <= 'z' ? 5.6 : 8.4;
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
