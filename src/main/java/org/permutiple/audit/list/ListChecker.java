package org.permutiple.audit.list;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.permutiple.audit.Auditor;
import org.permutiple.audit.Finding;
import org.permutiple.audit.ListFormat;
import org.permutiple.math.BadInputException;
import org.permutiple.support.files.TextFile;

/** Checks a list as it streams past, in whichever format its first lines show. */
public final class ListChecker {
  private static final int SAMPLE_CHARS = 1 << 16;
  private static final int SAMPLE_LINES = 200;

  private ListChecker() {}

  /**
   * Reports every entry to the auditor. It does not close the stream.
   *
   * @param asked its format, or nothing where the first lines must tell
   * @param columns what each column means, or nothing where the list must tell
   */
  public static void check(
      InputStream source, Optional<ListFormat> asked, List<String> columns, Auditor auditor)
      throws IOException {
    BufferedReader text = new BufferedReader(TextFile.reader(source), SAMPLE_CHARS);
    String sample = sample(text);
    TextFile.requireText(sample, "the list");
    List<String> first =
        sample
            .lines()
            .map(line -> new Lines.Line(0, line, true).content())
            .filter(line -> !line.isEmpty())
            .toList();
    if (columns.isEmpty()) {
      ListFormat layout = asked.isPresent() ? asked.get() : guess(sample, first, auditor);
      auditor.log.took(layout);
      switch (layout) {
        case JSON -> new JsonList(auditor).check(text, first);
        case CSV -> new CsvList(auditor, new Lines(text)).check();
        case LINES -> new PlainList(auditor).check(new Lines(text));
        default -> new BFileList(auditor, layout, asked.isEmpty()).check(new Lines(text));
      }
    } else {
      auditor.log.took(ListFormat.COLUMNS);
      new NamedColumns(auditor, columns).check(new Lines(text));
    }
  }

  private static ListFormat guess(String sample, List<String> first, Auditor auditor)
      throws IOException {
    // Mathematica's lists also start with a brace, but a digit or another brace follows it.
    if (String.join("", first.subList(0, Math.min(2, first.size())))
        .matches("(?s)\\[? *\\{(?! *[0-9{]).*")) {
      return ListFormat.JSON;
    }
    List<String> lines = sample.lines().toList();
    if (lines.stream().anyMatch(line -> new Lines.Line(0, line, true).holdsTerms())) {
      return ListFormat.LINES;
    }
    if (lines.stream().anyMatch(CsvList::isHeader)) {
      return ListFormat.CSV;
    }
    List<String> whole =
        sample.endsWith("\n") ? lines : lines.subList(0, Math.max(1, lines.size() - 1));
    if (BFileList.isOurs(whole) || (auditor.inBase().orElse(false) && BFileList.hasPairs(whole))) {
      return ListFormat.BFILE;
    }
    if (!BFileList.suits(whole, auditor.base().orElse(10))) {
      return ListFormat.LINES;
    }
    requireOneReading(String.join("\n", whole), auditor);
    return ListFormat.BFILE;
  }

  /**
   * Refuses what looks like a b-file, if it is also a readable list of lines with some truth in it,
   * and the two readings disagree.
   */
  private static void requireOneReading(String sample, Auditor auditor) throws IOException {
    List<Finding.Kind> asLines = new ArrayList<>();
    new PlainList(auditor.trial(finding -> asLines.add(finding.kind())))
        .check(new Lines(new StringReader(sample)));
    if (asLines.contains(Finding.Kind.TRUE) && !asLines.contains(Finding.Kind.UNREADABLE)) {
      List<Finding.Kind> asBFile = new ArrayList<>();
      new BFileList(auditor.trial(finding -> asBFile.add(finding.kind())), ListFormat.BFILE, true)
          .check(new Lines(new StringReader(sample)));
      if (!asLines.equals(asBFile)) {
        throw new BadInputException(
            "the list has two readings that disagree, as a b-file and as lines of numerals; add"
                + " --input bfile or --input lines");
      }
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
