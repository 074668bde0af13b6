package org.permutiple.audit.list;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.permutiple.audit.Auditor;
import org.permutiple.math.BadInputException;
import org.permutiple.support.notation.Numerals;
import org.permutiple.support.notation.Spelling;
import org.permutiple.support.notation.Text;

/**
 * Checks a table whose columns the user has named with {@code --columns}. Nothing is guessed: each
 * line has one cell for each name.
 */
public final class NamedColumns implements Form {
  /** The name of a column to leave alone. */
  static final String IGNORED = "-";

  private static final List<Character> SEPARATORS = List.of('\t', '|', ';', ',');

  /** The bars or brackets around a row. */
  private static final Pattern BORDER = Pattern.compile("^[|\\[{] *+| *+[|\\]}],?$");

  private final Auditor auditor;
  private final List<String> names;
  private final CsvRow.Columns columns;
  private boolean started;

  /** Reports to this auditor; the names are those of {@link #names}. */
  NamedColumns(Auditor auditor, List<String> names) {
    this.auditor = auditor;
    this.names = names;
    columns = CsvRow.Columns.of(names);
  }

  /** The names in the value of the option. */
  public static List<String> names(String option) {
    List<String> names =
        Stream.of(option.toLowerCase(Locale.ROOT).split(",", -1))
            .map(String::strip)
            .map(CsvList::usual)
            .toList();
    for (String name : names) {
      if (!name.equals(IGNORED) && !CsvRow.KNOWN.contains(name)) {
        throw new BadInputException(
            "--columns: there is no column "
                + Text.quoted(name)
                + Spelling.nearest(name, new TreeSet<>(CsvRow.KNOWN))
                    .map(known -> "; the nearest is " + known)
                    .orElse("; the usual ones are product, multiplicand and multiplier")
                + ", and - leaves one alone");
      }
    }
    if (Collections.disjoint(names, CsvRow.CLAIMS)) {
      throw new BadInputException(
          "--columns needs a product, a multiplicand, a number or an equation");
    }
    return names;
  }

  @Override
  public void read(Lines.Line line, Content content) {
    content.passOverRest(line, auditor);
    if (content.isRule()) {
      return;
    }
    // A tab is a space in the content, so the cells come from the line as it stands.
    String text =
        line.text().indexOf('\t') >= 0 && content.rest().isEmpty() ? line.text() : content.text();
    List<String> cells = cells(text);
    boolean heading =
        !started
            && cells.size() == names.size()
            && IntStream.range(0, cells.size())
                .allMatch(i -> names.get(i).equals(IGNORED) || isWord(cells.get(i)));
    started = true;
    if (heading) {
      auditor.log.passOver("title", text);
    } else if (cells.size() == names.size()) {
      new CsvRow(auditor, columns, cells).report();
    } else {
      throw new BadInputException(
          Text.quoted(text) + " has not the " + names.size() + " cells that --columns names");
    }
  }

  /** Whether a cell holds letters that cannot be digits. */
  private boolean isWord(String cell) {
    return !Numerals.FAILED_CELL.matcher(cell).lookingAt()
        && cell.chars()
            .anyMatch(
                c ->
                    Character.isLetter(c)
                        && Character.digit(
                                c, Math.min(Character.MAX_RADIX, auditor.base().orElse(10)))
                            < 0)
        && !Character.isDigit(cell.charAt(0));
  }

  /**
   * The cells under the first separator that gives as many as there are names, and otherwise
   * between spaces.
   */
  private List<String> cells(String text) {
    boolean isBare =
        Content.startsWithDigit(text) && Character.isDigit(text.charAt(text.length() - 1));
    String row = isBare ? text : BORDER.matcher(text).replaceAll("");
    for (char separator : SEPARATORS) {
      List<String> cells = CsvList.cells(separator, row).orElse(List.of());
      if (cells.size() == names.size() && (cells.size() > 1 || names.contains("equation"))) {
        return cells;
      }
    }
    return Stream.of(Text.normalized(row).split(" ", -1)).filter(cell -> !cell.isEmpty()).toList();
  }
}
