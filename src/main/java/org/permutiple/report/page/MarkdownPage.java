package org.permutiple.report.page;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.permutiple.explain.working.Step;

/** A page in Markdown, with pipe tables. */
public final class MarkdownPage extends Page {
  private static final String MARKUP = "\\`*_[]<>|#&~$";

  /** A sign, or a number with a point, would start a list. */
  private static final Pattern LIST_START = Pattern.compile("(?=[-+=])|[0-9]{1,9}(?=[.)])");

  public MarkdownPage(Output out) {
    super(out);
  }

  private static String escaped(String text) {
    String plain = text.strip();
    Matcher list = LIST_START.matcher(plain);
    int mark = list.lookingAt() ? list.end() : -1;
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < plain.length(); i++) {
      char c = plain.charAt(i);
      if (i == mark || MARKUP.indexOf(c) >= 0 || plain.startsWith("://", i)) {
        escaped.append('\\');
      }
      escaped.append(c);
    }
    return escaped.toString();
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
