package org.permutiple.notation;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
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
    JSON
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
    if (asked == Layout.JSON || (asked == Layout.AUTO && json)) {
      new JsonList(auditor).check(text, first);
    } else if (asked == Layout.CSV
        || (asked == Layout.AUTO
            && sample.lines().anyMatch(line -> CsvList.header(line).isPresent()))) {
      new CsvList(auditor, new Lines(text)).check();
    } else {
      new PlainList(
              auditor,
              asked == Layout.AUTO ? PlainList.layout(first, auditor.base().orElse(10)) : asked)
          .check(new Lines(text));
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
