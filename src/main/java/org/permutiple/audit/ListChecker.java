package org.permutiple.audit;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import org.permutiple.audit.list.BFileList;
import org.permutiple.audit.list.CsvList;
import org.permutiple.audit.list.JsonList;
import org.permutiple.audit.list.Lines;
import org.permutiple.audit.list.PlainList;
import org.permutiple.files.TextDecoder;
import org.permutiple.math.BadInputException;

/** Checks a list as it streams past, in whichever format its first lines show. */
public final class ListChecker {
  private static final int SAMPLE_CHARS = 1 << 16;
  private static final int SAMPLE_LINES = 200;

  /** The formats of a list. */
  public enum Layout {
    /** The first lines decide. */
    AUTO,
    /** Equations or lone numbers. */
    LINES,
    /** An OEIS b-file whose index only counts. */
    BFILE,
    /** A b-file whose index is the base. */
    BFILE_BY_BASE,
    /** A b-file whose index is the multiplier. */
    BFILE_BY_MULTIPLIER,
    /** CSV with named columns. */
    CSV,
    /** JSON or JSON Lines. */
    JSON;

    /** Its name after --input. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  private ListChecker() {}

  /** Reports every entry to the auditor. It does not close the stream. */
  public static void check(InputStream source, Layout asked, Auditor auditor) throws IOException {
    BufferedReader text = new BufferedReader(new TextDecoder(source), SAMPLE_CHARS);
    String sample = sample(text);
    if (sample.indexOf(0) >= 0) {
      throw new BadInputException("this is not a text file; save it as CSV or plain text");
    }
    List<String> first =
        sample
            .lines()
            .map(line -> new Lines.Line(0, line, true).content())
            .filter(line -> !line.isEmpty())
            .toList();
    boolean json =
        !first.isEmpty()
            && String.join("", first.subList(0, Math.min(2, first.size())))
                .matches("(?s)\\[? *\\{.*");
    List<String> lines = sample.lines().toList();
    Layout layout =
        asked != Layout.AUTO
            ? asked
            : json
                ? Layout.JSON
                : lines.stream().anyMatch(line -> new Lines.Line(0, line, true).holdsTerms())
                    ? Layout.LINES
                    : lines.stream().anyMatch(CsvList::isHeader)
                        ? Layout.CSV
                        : auditor.inBase()
                                || BFileList.suits(
                                    sample.endsWith("\n")
                                        ? lines
                                        : lines.subList(0, Math.max(1, lines.size() - 1)),
                                    auditor.base().orElse(10))
                            ? Layout.BFILE
                            : Layout.LINES;
    auditor.took(layout.toString());
    switch (layout) {
      case JSON -> new JsonList(auditor).check(text, first);
      case CSV -> new CsvList(auditor, new Lines(text)).check();
      case LINES -> new PlainList(auditor).check(new Lines(text));
      default -> new BFileList(auditor, layout, asked == Layout.AUTO).check(new Lines(text));
    }
  }

  private static String sample(BufferedReader text) throws IOException {
    text.mark(SAMPLE_CHARS);
    StringBuilder sample = new StringBuilder();
    for (int c = 0, lines = 0;
        c >= 0 && lines < SAMPLE_LINES && sample.length() < SAMPLE_CHARS - 1; ) {
      c = text.read();
      lines += c == '\n' ? 1 : 0;
      sample.append(c < 0 ? '\n' : (char) c);
    }
    text.reset();
    return sample.toString();
  }
}
