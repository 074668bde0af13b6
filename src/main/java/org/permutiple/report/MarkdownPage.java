package org.permutiple.report;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A page in Markdown, with pipe tables. */
final class MarkdownPage extends Page {
  private static final Pattern MARKUP =
      Pattern.compile("[\\\\`*_\\[\\]<>|#&~$]|^[-+=]|(?<=^[0-9]{1,9})[.)]|:(?=//)");

  MarkdownPage(Output out) {
    super(out);
  }

  private static String escaped(String text) {
    return MARKUP.matcher(text.strip()).replaceAll("\\\\$0");
  }

  @Override
  void writeHeading(int level, String text) {
    out.line("#".repeat(level) + " " + escaped(text) + "\n");
  }

  @Override
  void writeParagraph(String text) {
    out.line(escaped(text) + "\n");
  }

  @Override
  void startTable(List<String> headers) {
    writeRow(headers);
    out.line("|" + " --- |".repeat(headers.size()));
  }

  @Override
  void writeRow(List<String> cells) {
    out.line(
        cells.stream().map(MarkdownPage::escaped).collect(Collectors.joining(" | ", "| ", " |")));
  }

  @Override
  void closeTable() {
    out.line("");
  }
}
