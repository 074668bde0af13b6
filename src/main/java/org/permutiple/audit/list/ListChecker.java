package org.permutiple.audit.list;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.permutiple.audit.Auditor;
import org.permutiple.audit.Finding;
import org.permutiple.audit.ListFormat;
import org.permutiple.audit.Refused;
import org.permutiple.math.BadInputException;
import org.permutiple.support.files.TextFile;

/**
 * Checks a list as it streams past. Its format is decided once, from its first lines; where there
 * is doubt, they are tried in each format that they may have.
 */
public final class ListChecker {
  private static final int SAMPLE_CHARS = 1 << 16;
  private static final int SAMPLE_LINES = 200;

  /** So many lines tell what an index means, or that a file is no list. */
  private static final int ENOUGH = 20;

  private final Auditor auditor;
  private final List<Lines.Line> sample = new ArrayList<>();

  private ListChecker(Auditor auditor) {
    this.auditor = auditor;
  }

  /**
   * What a command says of a list.
   *
   * @param format its format, or nothing where the first lines must tell
   * @param columns what each column means, or nothing where the list must tell
   * @param isNamedBFile whether the name of its file is that of a b-file
   */
  public record Told(Optional<ListFormat> format, List<String> columns, boolean isNamedBFile) {}

  /** Reports every entry to the auditor. It does not close the stream. */
  public static void check(InputStream source, Told told, Auditor auditor) throws IOException {
    try {
      new ListChecker(auditor).check(new Lines(TextFile.reader(source)), told);
    } catch (Refused e) {
      throw new BadInputException(String.valueOf(e.getMessage()));
    }
  }

  private void check(Lines lines, Told told) throws IOException {
    int chars = 0;
    for (Lines.Line line;
        sample.size() < SAMPLE_LINES && chars < SAMPLE_CHARS && (line = lines.piece()) != null; ) {
      TextFile.requireText(line.text(), "the list");
      sample.add(line);
      chars += line.text().length();
    }
    lines.unread(sample);
    if (!told.columns.isEmpty()) {
      auditor.log.format = ListFormat.COLUMNS;
      new Table(auditor, lines, told.columns).check();
    } else if (told.format.isPresent()) {
      read(lines, told.format.get(), false, auditor);
    } else {
      ListFormat format = told.isNamedBFile ? ListFormat.BFILE : guess();
      if (format == ListFormat.BFILE && !BFileList.isOurs(sample)) {
        requireCountingIndex();
      }
      requireList(format);
      read(lines, format, !told.isNamedBFile, auditor);
      long failed =
          auditor.log.total(Finding.Kind.FALSE) + auditor.log.total(Finding.Kind.UNREADABLE);
      // Under a test of the whole list, true entries also fail by their order.
      if (failed > 1 && failed >= auditor.log.total(Finding.Kind.TRUE) && auditor.whole == null) {
        auditor.log.notes.add(
            "Most entries fail, so the format may be misread; say what each column means with"
                + " --columns.");
      }
    }
  }

  private void read(Lines lines, ListFormat format, boolean guessed, Auditor to)
      throws IOException {
    to.log.format = format;
    ListReader reader =
        switch (format) {
          case JSON -> new JsonList(to, lines, said());
          case CSV -> new Table(to, lines, List.of());
          case LINES -> new PlainList(to, lines);
          default -> new BFileList(to, lines, guessed);
        };
    reader.check();
  }

  /** The first two lines that say something, or the start of a long one. */
  private List<String> said() {
    return sample.stream()
        .map(
            line ->
                line.whole()
                    ? Content.of(line.text()).text()
                    : line.text().substring(0, ENOUGH) + "[")
        .filter(text -> !text.isEmpty())
        .limit(2)
        .toList();
  }

  private ListFormat guess() throws IOException {
    // Mathematica's lists also start with a brace, but a digit or another brace follows it.
    if (String.join("", said()).matches("(?s)\\[? *\\{(?! *[0-9{]).*")) {
      return ListFormat.JSON;
    }
    List<Lines.Line> whole = sample.stream().takeWhile(Lines.Line::whole).toList();
    List<Content> contents = whole.stream().map(line -> Content.of(line.text())).toList();
    if (contents.stream().anyMatch(Content::holdsTerms)) {
      return ListFormat.LINES;
    }
    if (whole.stream().anyMatch(line -> Table.separatorOfHeader(line.text()).isPresent())) {
      return ListFormat.CSV;
    }
    if (BFileList.isOurs(whole)
        || (auditor.inBase.orElse(false)
            && contents.stream().anyMatch(line -> !BFileList.split(line.text()).isEmpty()))) {
      return ListFormat.BFILE;
    }
    if (!BFileList.suits(contents)) {
      return ListFormat.LINES;
    }
    List<Finding.Kind> asLines = kinds(trial(ListFormat.LINES, SAMPLE_LINES));
    if (asLines.contains(Finding.Kind.TRUE)
        && !asLines.contains(Finding.Kind.UNREADABLE)
        && !asLines.equals(kinds(trial(ListFormat.BFILE, SAMPLE_LINES)))) {
      throw new BadInputException(
          "the list has two readings that disagree, as a b-file and as lines of numerals; add"
              + " --input bfile or --input lines");
    }
    return ListFormat.BFILE;
  }

  /**
   * Refuses a b-file most of whose terms fit an index that is the multiplier or the base, if it
   * would fare worse as a sequence. Under a test of the whole list it always would.
   */
  private void requireCountingIndex() throws IOException {
    List<Finding> terms = trial(ListFormat.BFILE, ENOUGH);
    long asSequence = auditor.whole != null ? 0 : count(terms, Finding.Kind.TRUE);
    for (ListFormat other : List.of(ListFormat.BFILE_BY_MULTIPLIER, ListFormat.BFILE_BY_BASE)) {
      List<Finding> findings = asSequence < terms.size() ? trial(other, ENOUGH) : List.of();
      long right = count(findings, Finding.Kind.TRUE);
      long wrong = count(findings, Finding.Kind.FALSE) + count(findings, Finding.Kind.UNREADABLE);
      if (right > Math.max(Math.max(1, wrong), asSequence)) {
        throw new BadInputException(
            "the terms fit an index that is the "
                + (other == ListFormat.BFILE_BY_BASE ? "base" : "multiplier")
                + "; add --input "
                + other
                + ", or --input bfile if the index only counts");
      }
    }
  }

  /** Refuses a file nine tenths of whose first entries cannot be read, with the first cause. */
  private void requireList(ListFormat format) throws IOException {
    if (format == ListFormat.JSON || sample.size() < ENOUGH) {
      return;
    }
    List<Finding> findings = trial(format, SAMPLE_LINES);
    long unreadable = count(findings, Finding.Kind.UNREADABLE);
    if (unreadable >= ENOUGH && 10 * unreadable >= 9L * findings.size()) {
      Finding first = findings.get(kinds(findings).indexOf(Finding.Kind.UNREADABLE));
      throw new BadInputException(
          "this is no list: hardly any of its first "
              + sample.size()
              + " lines can be read. Line "
              + first.line()
              + ": "
              + first.detail());
    }
  }

  /** What so many lines give in a format, after the comments at the top. */
  private List<Finding> trial(ListFormat format, int most) throws IOException {
    List<Finding> findings = new ArrayList<>();
    int comments = (int) sample.stream().takeWhile(line -> line.text().startsWith("#")).count();
    Lines lines = new Lines(Reader.nullReader());
    lines.unread(sample.subList(0, Math.min(sample.size(), comments + most)));
    read(lines, format, true, auditor.trial(findings::add));
    return findings;
  }

  private static List<Finding.Kind> kinds(List<Finding> findings) {
    return findings.stream().map(Finding::kind).toList();
  }

  private static long count(List<Finding> findings, Finding.Kind kind) {
    return findings.stream().filter(finding -> finding.kind() == kind).count();
  }
}
