package org.permutiple.report;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.permutiple.report.page.HtmlPage;
import org.permutiple.report.page.LatexPage;
import org.permutiple.report.page.MarkdownPage;
import org.permutiple.report.page.Output;
import org.permutiple.report.page.Page;
import org.permutiple.report.page.TextPage;

/** The output formats. */
public enum Format {
  TABLE(""),
  PLAIN(""),
  JSON(".*\\.json"),
  JSONL(".*\\.jsonl"),
  CSV(".*\\.csv"),
  BFILE(".*\\.bfile|b[0-9]{6}\\.txt"),
  MARKDOWN(".*\\.md"),
  LATEX(".*\\.tex"),
  TABULAR(""),
  HTML(".*\\.html?"),
  SVG(".*\\.svg"),
  DOT(".*\\.(dot|gv)"),
  TIKZ(".*\\.tikz");

  private final String fileNames;

  Format(String fileNames) {
    this.fileNames = fileNames;
  }

  /** The format that a file's name asks for, if any. The OEIS names b-files like b023086.txt. */
  public static Optional<Format> ofFile(String fileName) {
    String lower = fileName.toLowerCase(Locale.ROOT);
    return Arrays.stream(values()).filter(format -> lower.matches(format.fileNames)).findFirst();
  }

  Page page(Output out) {
    return switch (this) {
      case MARKDOWN -> new MarkdownPage(out);
      case LATEX -> new LatexPage(out, false);
      case TABULAR -> new LatexPage(out, true);
      case HTML -> new HtmlPage(out);
      default -> new TextPage(out);
    };
  }

  /** Whether it is laid out for a reader, as a {@link Page}. */
  public boolean isPage() {
    return this == TABLE || this == MARKDOWN || this == LATEX || this == TABULAR || this == HTML;
  }

  /** Its name on the command line. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
