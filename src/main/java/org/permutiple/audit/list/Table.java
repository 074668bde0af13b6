package org.permutiple.audit.list;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.permutiple.audit.Auditor;
import org.permutiple.audit.Refused;
import org.permutiple.math.BadInputException;
import org.permutiple.support.limits.Limits;
import org.permutiple.support.notation.Spelling;
import org.permutiple.support.notation.Text;

/**
 * Checks a table: CSV whose header names its columns, or any rows whose columns the user has named.
 * Columns that it does not know are named, and left alone.
 */
public final class Table extends ListReader {
  /** The name of a column to leave alone. */
  private static final String IGNORED = "-";

  /** The columns of a row that says nothing but its equation. */
  private static final Set<String> OF_A_ROW =
      Set.of("base", "multiplier", "product", "multiplicand", "carries");

  /** The columns that are tested, or that say nothing of a row. */
  private static final List<String> KNOWN =
      List.of(
          ("base multiplier product multiplicand carries number equation length reference beta pi"
                  + " tau sigma size reason leading_zeros restricted engine status count classes")
              .split(" ", -1));

  private static final Set<String> SUBJECTS =
      Set.of("product", "multiplicand", "equation", "number", "count", "classes");

  /** A lone # before a separator heads a column of row numbers. */
  private static final Pattern COMMENT = Pattern.compile("\\s*+#(?![,;\t])");

  /** A quoted cell may run over so many lines; past them its quote is taken as a slip. */
  private static final int MOST_JOINED_LINES = 20;

  private static final int LONGEST_JOINED = Limits.TEXT / MOST_JOINED_LINES;

  private static final List<Character> SEPARATORS = List.of('\t', '|', ';', ',');

  private final boolean isNamed;
  private List<String> names;
  private char separator;
  private boolean started;

  /** Checks lines under these names, or if there are none under the header that they have. */
  Table(Auditor auditor, Lines lines, List<String> names) {
    super(auditor, lines);
    this.names = names;
    isNamed = !names.isEmpty();
  }

  /** The names in the value of {@code --columns}. */
  public static List<String> names(String option) {
    List<String> names =
        Stream.of(option.toLowerCase(Locale.ROOT).split(",", -1))
            .map(String::strip)
            .map(Table::usual)
            .toList();
    for (String name : names) {
      if (!name.equals(IGNORED) && !KNOWN.contains(name)) {
        throw new BadInputException(
            "--columns: there is no column "
                + Text.quoted(name)
                + Spelling.nearest(name, KNOWN)
                    .map(known -> "; the nearest is " + known)
                    .orElse("; the usual ones are product, multiplicand and multiplier")
                + ", and - leaves one alone");
      }
    }
    if (Collections.disjoint(names, Entry.CLAIMS)) {
      throw new BadInputException(
          "--columns needs a product, a multiplicand, a number or an equation");
    }
    return names;
  }

  /** Our name for a column that has one of the usual others. */
  private static String usual(String name) {
    return switch (name) {
      case "n", "factor", "times", "ratio", "mult", "multiplied by" -> "multiplier";
      case "b", "radix" -> "base";
      case "p", "permutiple", "result", "multiple" -> "product";
      case "q", "multiplicant", "original" -> "multiplicand";
      case "numbers", "value", "term", "a(n)" -> "number";
      default -> name;
    };
  }

  /** The separator that makes a line a header, with a column that has something to check. */
  static Optional<Character> separatorOfHeader(String line) {
    if (COMMENT.matcher(line).lookingAt() || line.chars().noneMatch(Character::isLetter)) {
      return Optional.empty();
    }
    return SEPARATORS.stream()
        .filter(sign -> header(sign, line).stream().anyMatch(SUBJECTS::contains))
        .max(
            Comparator.<Character>comparingInt(sign -> header(sign, line).size())
                .thenComparing(sign -> sign == ','));
  }

  private static List<String> header(char separator, String line) {
    String lower = line.toLowerCase(Locale.ROOT);
    return cells(separator, lower).orElse(List.of()).stream()
        .map(name -> name.equals("n") && lower.contains("a(n)") ? "index" : usual(name))
        .toList();
  }

  /** The cells of a record, unless a quote is not closed. Only quotes need the costly parser. */
  private static Optional<List<String>> cells(char separator, String record) {
    if (record.indexOf('"') < 0) {
      return Optional.of(unguarded(List.of(record.split("\\" + separator, -1))));
    }
    CSVFormat format =
        CSVFormat.DEFAULT.builder().setDelimiter(separator).setIgnoreSurroundingSpaces(true).get();
    try (CSVParser parser = CSVParser.parse(record, format)) {
      List<CSVRecord> records = parser.getRecords();
      return records.size() == 1
          ? Optional.of(unguarded(records.get(0).toList()))
          : Optional.empty();
    } catch (IOException | UncheckedIOException e) {
      return Optional.empty();
    }
  }

  /** Spreadsheets keep a cell as text behind an apostrophe, or as {@code ="…"}. */
  private static List<String> unguarded(List<String> cells) {
    return cells.stream()
        .map(Text::normalized)
        .map(
            text ->
                text.startsWith("'") || text.startsWith("=")
                    ? text.replaceFirst("^'|^=\"(.*)\"$", "$1")
                    : text)
        .map(Content::cell)
        .toList();
  }

  @Override
  void read(Lines.Line line, Content content) throws IOException {
    String text = line.text();
    // A later line is a new header only if it has no numbers: two tables may follow each other.
    Optional<Character> ofHeader =
        !isNamed && (names.isEmpty() || text.chars().noneMatch(Character::isDigit))
            ? separatorOfHeader(text)
            : Optional.empty();
    if (ofHeader.isPresent()) {
      separator = ofHeader.get();
      names = header(separator, text);
      auditor.log.skip("the header", text);
    } else if (!isNamed && !names.isEmpty() && content.text().isEmpty() && looksLikeRow(text)) {
      auditor.unchecked("taken as a comment, though it has the cells of a row");
    } else if (content.isRule()) {
      content.passOverRest(line, auditor);
    } else if (isNamed) {
      content.passOverRest(line, auditor);
      // A tab is a space in the content, so the cells come from the line as it stands.
      namedRow(text.indexOf('\t') >= 0 && content.rest().isEmpty() ? text : content.text());
    } else if (!names.isEmpty()) {
      report(record(text));
    } else if (content.text().matches("[0-9][0-9 ,;=*|]*|.*[0-9] ?=.*[0-9]{2}.*")) {
      auditor.unreadable("the row stands above the header");
    } else {
      auditor.log.passOver("title", text);
    }
  }

  @Override
  void check() throws IOException {
    super.check();
    if (names.isEmpty()) {
      throw new Refused("no header names a column product, multiplicand, equation or number");
    }
  }

  /** A first cell such as #1 makes a comment of its row, which must not vanish unreported. */
  private boolean looksLikeRow(String line) {
    List<String> cells = cells(separator, line).orElse(List.of());
    return cells.size() == names.size() && cells.stream().anyMatch(Text::isDecimal);
  }

  /** The cells of a line, with those of the lines that a quoted cell runs over. */
  private List<String> record(String line) throws IOException {
    List<Lines.Line> joined = new ArrayList<>();
    String record = line;
    Optional<List<String>> cells = cells(separator, record);
    for (Lines.Line more;
        cells.isEmpty()
            && joined.size() < MOST_JOINED_LINES
            && record.length() < LONGEST_JOINED
            && (more = lines.next()) != null; ) {
      joined.add(more);
      record += "\n" + more.text();
      cells = record.length() < LONGEST_JOINED ? cells(separator, record) : cells;
    }
    if (cells.isEmpty()) {
      lines.unread(joined);
    }
    return cells.orElseThrow(() -> new BadInputException("a quote is not closed"));
  }

  /** Its cells are parted by the first separator that gives one for each name, or by spaces. */
  private void namedRow(String text) {
    String row = text.replaceAll("^[|\\[{] *+| *+[|\\]}],?$", "");
    List<String> cells =
        SEPARATORS.stream()
            .flatMap(sign -> cells(sign, row).stream())
            .filter(
                all -> all.size() == names.size() && (all.size() > 1 || names.contains("equation")))
            .findFirst()
            .orElseGet(() -> unguarded(List.of(Text.normalized(row).split(" +", -1))));
    boolean isFirst = !started;
    started = true;
    if (cells.size() != names.size()) {
      throw new BadInputException(
          Text.quoted(text) + " has not the " + names.size() + " cells that --columns names");
    }
    List<String> read =
        IntStream.range(0, cells.size())
            .filter(i -> !names.get(i).equals(IGNORED))
            .mapToObj(cells::get)
            .toList();
    if (isFirst
        && read.stream().noneMatch(Text::isDecimal)
        && read.stream().anyMatch(cell -> Content.isWord(cell, auditor.base.orElse(10)))) {
      auditor.log.passOver("title", text);
    } else {
      report(cells);
    }
  }

  private void report(List<String> values) {
    Map<String, String> cells = new HashMap<>();
    for (int i = 0; i < values.size(); i++) {
      String name = i < names.size() ? names.get(i) : IGNORED;
      String value = values.get(i);
      if (i >= names.size() && !value.isEmpty()) {
        throw new BadInputException(
            "the row has more cells than the header; quote a number that holds a comma");
      }
      if (KNOWN.contains(name) && !cells.computeIfAbsent(name, unused -> value).equals(value)) {
        throw new BadInputException("the row has two readings: two columns are named " + name);
      }
      if (!KNOWN.contains(name) && !name.equals(IGNORED) && !value.isEmpty()) {
        auditor.log.leaveAlone(name.isEmpty() ? "column " + (i + 1) : name, value);
      }
    }
    // In a comparison, a stopped engine is no stopped answer.
    if ("stopped".equalsIgnoreCase(cells.get("status")) && !names.contains("nodes")) {
      auditor.stopped();
    } else {
      auditor.entry(() -> check(name -> cells.getOrDefault(name, "")));
    }
    if (!OF_A_ROW.containsAll(names)) {
      // Another column might hold what looks like the base, so such a row gives no form.
      auditor.takeLastRow();
    }
  }

  private void check(UnaryOperator<String> cells) {
    List.of("engine", "status", "restricted")
        .forEach(word -> auditor.log.skipField(word, cells.apply(word)));
    Entry entry = new Entry(auditor, cells);
    if (Entry.CLAIMS.stream().anyMatch(entry::has)) {
      entry.leaveAlone("count", "classes", "reason");
      entry.checkRow();
    } else if (entry.has("reference")
        && entry.has("beta")
        && (entry.has("size") || entry.has("reason"))) {
      entry.leaveAlone("count", "classes", "carries", "pi", "tau", "sigma");
      entry.checkClass(cells.apply("reason").toLowerCase(Locale.ROOT));
    } else if (entry.has("status") || entry.has("count") || entry.has("classes")) {
      auditor.cannotTest("only a search can confirm this row");
    } else {
      throw new BadInputException("the row has no product, multiplicand, equation or number");
    }
  }
}
