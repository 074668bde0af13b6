package org.permutiple.audit.list;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.permutiple.audit.Auditor;
import org.permutiple.audit.Checked;
import org.permutiple.math.BadInputException;
import org.permutiple.support.limits.Limits;
import org.permutiple.support.notation.Text;

/**
 * Checks CSV with named columns, ours or anyone's. Columns it does not know are named, and left
 * alone.
 */
public final class CsvList {
  /** The usual names of each column. */
  private static final Map<String, List<String>> NAMES =
      Map.of(
          "multiplier", List.of("n", "factor", "times", "ratio", "mult", "multiplied by"),
          "base", List.of("b", "radix"),
          "product", List.of("permutiple", "result", "multiple"),
          "multiplicand", List.of("multiplicant", "original"),
          "number", List.of("numbers", "value", "term", "a(n)"));

  private static final Set<String> SUBJECTS =
      Set.of("product", "multiplicand", "equation", "number", "count", "classes");

  /** A lone # before a separator heads a column of row numbers. */
  private static final Pattern COMMENT = Pattern.compile("\\s*+#(?![,;\t])");

  /** A quoted cell may run over so many lines; past them its quote is taken as a slip. */
  private static final int MOST_JOINED_LINES = 20;

  private static final int LONGEST_JOINED = Limits.TEXT / MOST_JOINED_LINES;

  private final Auditor auditor;
  private final Lines lines;

  /** The names of the columns, and what separates them. */
  record Header(CSVFormat format, List<String> names) {}

  /** Checks these lines. */
  public CsvList(Auditor auditor, Lines lines) {
    this.auditor = auditor;
    this.lines = lines;
  }

  /** The header that a line is, if it names a column with something to check. */
  private static Optional<Header> header(String line) {
    String lower = line.toLowerCase(Locale.ROOT);
    if (COMMENT.matcher(lower).lookingAt()
        || Stream.concat(
                SUBJECTS.stream(),
                NAMES.values().stream().flatMap(List::stream).filter(name -> name.length() > 1))
            .noneMatch(lower::contains)) {
      return Optional.empty();
    }
    return Stream.of(',', ';', '\t', '|')
        .map(CsvList::format)
        .map(
            format ->
                new Header(
                    format,
                    cells(format, lower).orElse(List.of()).stream()
                        .map(
                            name ->
                                name.equals("n") && lower.contains("a(n)") ? "index" : usual(name))
                        .toList()))
        .filter(header -> header.names.stream().anyMatch(SUBJECTS::contains))
        .max(Comparator.comparingInt(header -> header.names.size()));
  }

  /** Whether a line is a header. */
  public static boolean isHeader(String line) {
    return header(line).isPresent();
  }

  static CSVFormat format(char separator) {
    return CSVFormat.DEFAULT
        .builder()
        .setDelimiter(separator)
        .setIgnoreSurroundingSpaces(true)
        .get();
  }

  static String usual(String name) {
    return NAMES.entrySet().stream()
        .filter(names -> names.getValue().contains(name))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse(name);
  }

  static Optional<List<String>> cells(CSVFormat format, String record) {
    try (CSVParser parser = CSVParser.parse(record, format)) {
      List<CSVRecord> records = parser.getRecords();
      return records.size() == 1
          ? Optional.of(records.get(0).stream().map(CsvList::unguarded).toList())
          : Optional.empty();
    } catch (IOException | UncheckedIOException e) {
      return Optional.empty();
    }
  }

  /** Spreadsheets keep a cell as text behind an apostrophe, or as {@code ="…"}. */
  private static String unguarded(String cell) {
    String text = Text.normalized(cell);
    if (text.length() > 2 && text.startsWith("=\"") && text.endsWith("\"")) {
      return text.substring(2, text.length() - 1);
    }
    return text.startsWith("'") ? text.substring(1) : text;
  }

  /** Reports every row. */
  public void check() throws IOException {
    Header header = null;
    for (Lines.Line line = lines.next(); line != null; line = lines.next()) {
      Optional<Header> named = header(line.text());
      // A later line is a new header only if it has no numbers: two tables may follow each other.
      if (named.isPresent()
          && (header == null || line.text().chars().noneMatch(Character::isDigit))) {
        header = named.get();
        auditor.log.skip(line.number(), "the header", line.text());
      } else if (line.marksStop()) {
        auditor.stopped(line.number());
      } else if (header != null && !Lines.isRule(line.content())) {
        row(header, line);
      } else if (header != null && line.content().isEmpty() && looksLikeRow(header, line.text())) {
        auditor.entry(
            line.number(),
            () -> Checked.not("taken as a comment, though it has the cells of a row"));
      } else if (header == null
          && line.content().matches("[0-9][0-9 ,;=*|]*|.*[0-9] ?=.*[0-9]{2}.*")) {
        auditor.unreadable(line.number(), "the row stands above the header");
      } else if (Lines.isRule(line.content())) {
        line.passOverRest(auditor);
      } else {
        auditor.log.passOver(line.number(), "title", line.text());
      }
    }
    if (header == null) {
      throw new BadInputException(
          "no header names a column product, multiplicand, equation or number");
    }
  }

  /** A first cell such as #1 makes a comment of its row, which must not vanish unreported. */
  private static boolean looksLikeRow(Header header, String line) {
    return cells(header.format, line)
        .filter(cells -> cells.size() == header.names.size())
        .filter(cells -> cells.stream().anyMatch(Text::isDecimal))
        .isPresent();
  }

  private void row(Header header, Lines.Line line) throws IOException {
    List<Lines.Line> joined = new ArrayList<>();
    StringBuilder record = new StringBuilder(line.text());
    Optional<List<String>> cells = cells(header.format, line.text());
    while (cells.isEmpty()
        && joined.size() < MOST_JOINED_LINES
        && record.length() < LONGEST_JOINED) {
      Lines.Line more = lines.next();
      if (more == null) {
        break;
      }
      joined.add(more);
      cells =
          more.text().length() < LONGEST_JOINED
              ? cells(header.format, record.append('\n').append(more.text()).toString())
              : cells;
    }
    if (cells.isEmpty()) {
      lines.unread(joined);
      auditor.unreadable(line.number(), "a quote is not closed");
      return;
    }
    List<String> values = cells.get();
    int status = header.names.indexOf("status");
    if (status >= 0
        && status < values.size()
        && values.get(status).equalsIgnoreCase("stopped")
        && !header.names.contains("nodes")) {
      auditor.stopped(line.number());
      return;
    }
    auditor.entry(
        line.number(),
        () -> {
          line.requireWhole();
          return new CsvRow(auditor, line.number(), header.names, values).check();
        });
  }
}
