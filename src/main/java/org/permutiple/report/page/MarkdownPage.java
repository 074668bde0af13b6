package org.permutiple.report.page;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.permutiple.explain.working.Step;

/** A page in Markdown, with pipe tables. */
public final class MarkdownPage extends Page {
  /**
   * Markup, the colon of a link, or what would start a list: a sign, or the point after a number.
   */
  private static final Pattern MARKUP =
      Pattern.compile("[\\\\`*_\\[\\]<>|#&~$]|:(?=//)|^[-+=]|[.)](?<=^[0-9]{1,9}.)");

  public MarkdownPage(Output out) {
    super(out);
  }

  private static String escaped(String text) {
    return MARKUP.matcher(text.strip()).replaceAll("\\\\$0");
  }

  @Override
  public void writeHeading(int level, String text) {
    out.line("#".repeat(level) + " " + escaped(text) + "\n");
  }

  @Override
  public void writeParagraph(String text, boolean isNotice) {
    out.line(escaped(text) + "\n");
  }

  @Override
  void writeStep(int number, Step step) {
    out.line(
        "> ".repeat(step.depth()) + "**" + number + ".** " + escaped(oneLine(step.text())) + "\n");
  }

  @Override
  public void startTable(List<String> headers) {
    writeRow(headers);
    out.line("|" + " --- |".repeat(headers.size()));
  }

  @Override
  public void writeRow(List<String> cells) {
    out.line(
        cells.stream().map(MarkdownPage::escaped).collect(Collectors.joining(" | ", "| ", " |")));
  }

  @Override
  public void closeTable() {
    out.line("");
  }
}
