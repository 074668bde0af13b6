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

/** The output formats. Each writes one {@link View} of a report. */
public enum Format {
  TABLE("", View.PAGE),
  PLAIN("", View.LINES),
  JSON(".json", View.DOCUMENT),
  JSONL(".jsonl", View.RECORDS),
  CSV(".csv", View.CELLS),
  BFILE("", View.TERMS),
  MARKDOWN(".md", View.PAGE),
  LATEX(".tex", View.PAGE),
  TABULAR("", View.PAGE),
  HTML(".html", View.PAGE),
  SVG(".svg", View.PICTURE),
  DOT(".dot", View.GRAPH),
  TIKZ(".tikz", View.GRAPH);

  private final String ending;
  private final View view;

  Format(String ending, View view) {
    this.ending = ending;
    this.view = view;
  }

  /** The format that a file's name asks for, if any. The OEIS names b-files like b023086.txt. */
  public static Optional<Format> ofFile(String fileName) {
    String lower =
        fileName
            .toLowerCase(Locale.ROOT)
            .replaceAll("\\.htm$", ".html")
            .replaceAll("\\.gv$", ".dot");
    if (lower.matches("b[0-9]{6}\\.txt|.*\\.bfile")) {
      return Optional.of(BFILE);
    }
    return Arrays.stream(values())
        .filter(format -> !format.ending.isEmpty() && lower.endsWith(format.ending))
        .findFirst();
  }

  /** What it writes of a report. */
  public View view() {
    return view;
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
    return view == View.PAGE;
  }

  /** Its name on the command line. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
