package org.permutiple.audit.list;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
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
public final class NamedColumns {
  /** The name of a column to leave alone. */
  static final String IGNORED = "-";

  private static final List<Character> SEPARATORS = List.of('\t', '|', ';', ',');

  private final Auditor auditor;
  private final List<String> names;
  private boolean started;

  /** Reports to this auditor; the names are those of {@link #read}. */
  public NamedColumns(Auditor auditor, List<String> names) {
    this.auditor = auditor;
    this.names = names;
  }

  /** The names in the value of the option. */
  public static List<String> read(String option) {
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

  /** Reports every row. */
  public void check(Lines lines) throws IOException {
    for (Lines.Line line = lines.next(); line != null; line = lines.next()) {
      if (line.marksStop()) {
        auditor.stopped(line.number());
      } else {
        line.passOverRest(auditor);
        if (!Lines.isRule(line.content())) {
          row(line);
        }
      }
    }
  }

  private void row(Lines.Line line) {
    // A tab is a space in the content, so the cells come from the line as it stands.
    String text =
        line.text().indexOf('\t') >= 0 && line.rest().isBlank() ? line.text() : line.content();
    List<String> cells = cells(text);
    boolean heading =
        !started
            && cells.size() == names.size()
            && IntStream.range(0, cells.size())
                .allMatch(i -> names.get(i).equals(IGNORED) || isWord(cells.get(i)));
    started = true;
    if (heading) {
      auditor.log.passOver(line.number(), "title", text);
      return;
    }
    auditor.entry(
        line.number(),
        () -> {
          line.requireWhole();
          if (cells.size() != names.size()) {
            throw new BadInputException(
                Text.quoted(text) + " has not the " + names.size() + " cells that --columns names");
          }
          return new CsvRow(auditor, line.number(), names, cells).check();
        });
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
    String row = text.replaceAll("^[|\\[{] *+| *+[|\\]}],?$", "");
    for (char separator : SEPARATORS) {
      List<String> cells = CsvList.cells(CsvList.format(separator), row).orElse(List.of());
      if (cells.size() == names.size() && (cells.size() > 1 || names.contains("equation"))) {
        return cells;
      }
    }
    return List.of(Text.normalized(row).split(" +", -1));
  }
}
