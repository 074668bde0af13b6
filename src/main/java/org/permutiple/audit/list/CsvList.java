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
import org.jspecify.annotations.Nullable;
import org.permutiple.audit.Auditor;
import org.permutiple.audit.Refused;
import org.permutiple.audit.Unread;
import org.permutiple.math.BadInputException;
import org.permutiple.support.limits.Limits;
import org.permutiple.support.notation.Text;

/**
 * Checks CSV with named columns, ours or anyone's. Columns it does not know are named, and left
 * alone.
 */
final class CsvList implements Form {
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

  private @Nullable Header header;

  /** The names of the columns, and what separates them. */
  private record Header(char separator, CsvRow.Columns columns) {}

  /** Checks these lines, of which a quoted cell may take several. */
  CsvList(Auditor auditor, Lines lines) {
    this.auditor = auditor;
    this.lines = lines;
  }

  /** The header that a line is, if it names a column with something to check. */
  private static Optional<Header> header(String line) {
    String lower = line.toLowerCase(Locale.ROOT);
    if (COMMENT.matcher(lower).lookingAt() || lower.chars().noneMatch(Character::isLetter)) {
      return Optional.empty();
    }
    return Stream.of(',', ';', '\t', '|')
        .map(
            separator ->
                new Header(
                    separator,
                    CsvRow.Columns.of(
                        cells(separator, lower).orElse(List.of()).stream()
                            .map(
                                name ->
                                    name.equals("n") && lower.contains("a(n)")
                                        ? "index"
                                        : usual(name))
                            .toList())))
        .filter(header -> header.columns.names().stream().anyMatch(SUBJECTS::contains))
        .max(Comparator.comparingInt(header -> header.columns.names().size()));
  }

  /** Whether a line is a header. */
  static boolean isHeader(String line) {
    return header(line).isPresent();
  }

  static String usual(String name) {
    return NAMES.entrySet().stream()
        .filter(names -> names.getValue().contains(name))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse(name);
  }

  /** The cells of a record, unless a quote is not closed. Only quotes need the costly parser. */
  static Optional<List<String>> cells(char separator, String record) {
    List<String> cells = new ArrayList<>();
    if (record.indexOf('"') < 0) {
      int start = 0;
      for (int at; (at = record.indexOf(separator, start)) >= 0; start = at + 1) {
        cells.add(unguarded(record.substring(start, at)));
      }
      cells.add(unguarded(record.substring(start)));
      return Optional.of(cells);
    }
    CSVFormat format =
        CSVFormat.DEFAULT.builder().setDelimiter(separator).setIgnoreSurroundingSpaces(true).get();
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

  @Override
  public void read(Lines.Line line, Content content) throws IOException {
    String text = line.text();
    // A later line is a new header only if it has no numbers: two tables may follow each other.
    Optional<Header> named =
        header == null || !Unread.hasDigit(text) ? header(text) : Optional.empty();
    if (named.isPresent()) {
      header = named.get();
      auditor.log.skip("the header", text);
    } else if (header != null && !content.isRule()) {
      row(header, text);
    } else if (header != null && content.text().isEmpty() && looksLikeRow(header, text)) {
      auditor.unchecked("taken as a comment, though it has the cells of a row");
    } else if (content.isRule()) {
      content.passOverRest(line, auditor);
    } else if (content.text().matches("[0-9][0-9 ,;=*|]*|.*[0-9] ?=.*[0-9]{2}.*")) {
      auditor.unreadable("the row stands above the header");
    } else {
      auditor.log.passOver("title", text);
    }
  }

  @Override
  public void end() {
    if (header == null) {
      throw new Refused("no header names a column product, multiplicand, equation or number");
    }
  }

  /** A first cell such as #1 makes a comment of its row, which must not vanish unreported. */
  private static boolean looksLikeRow(Header header, String line) {
    return cells(header.separator, line)
        .filter(cells -> cells.size() == header.columns.names().size())
        .filter(cells -> cells.stream().anyMatch(Text::isDecimal))
        .isPresent();
  }

  private void row(Header header, String line) throws IOException {
    List<Lines.Line> joined = new ArrayList<>();
    String record = line;
    Optional<List<String>> cells = cells(header.separator, record);
    for (Lines.Line more;
        cells.isEmpty()
            && joined.size() < MOST_JOINED_LINES
            && record.length() < LONGEST_JOINED
            && (more = lines.next()) != null; ) {
      joined.add(more);
      record += "\n" + more.text();
      cells = record.length() < LONGEST_JOINED ? cells(header.separator, record) : cells;
    }
    if (cells.isEmpty()) {
      lines.unread(joined);
      throw new BadInputException("a quote is not closed");
    }
    new CsvRow(auditor, header.columns, cells.get()).report();
  }
}
