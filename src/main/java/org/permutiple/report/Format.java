package org.permutiple.report;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.permutiple.report.page.HtmlPage;
import org.permutiple.report.page.LatexPage;
import org.permutiple.report.page.MarkdownPage;
import org.permutiple.report.page.Output;
import org.permutiple.report.page.Page;
import org.permutiple.report.page.TextPage;

/** The output formats. A new one is a line here, and its {@link Layout} or its {@link Page}. */
public enum Format {
  TABLE("", TextPage::new),
  PLAIN("", View.LINES, new PlainLayout()),
  JSON(".json", View.DOCUMENT, new JsonLayout()),
  JSONL(".jsonl", View.RECORDS, new JsonLinesLayout()),
  CSV(".csv", View.CELLS, new CsvLayout()),
  BFILE("", View.TERMS, new BFileLayout()),
  MARKDOWN(".md", MarkdownPage::new),
  LATEX(".tex", out -> new LatexPage(out, false)),
  TABULAR("", out -> new LatexPage(out, true)),
  HTML(".html", HtmlPage::new),
  SVG(".svg", View.PICTURE, Layout.NONE),
  DOT(".dot", View.GRAPH, Layout.NONE),
  TIKZ(".tikz", View.GRAPH, Layout.NONE);

  private final String ending;
  private final View view;

  @SuppressWarnings("ImmutableEnumChecker") // Neither has any state.
  private final Layout layout;

  @SuppressWarnings("ImmutableEnumChecker")
  private final Function<Output, Page> pages;

  Format(String ending, Function<Output, Page> pages) {
    this(ending, View.PAGE, new PageLayout(), pages);
  }

  Format(String ending, View view, Layout layout) {
    this(ending, view, layout, TextPage::new);
  }

  Format(String ending, View view, Layout layout, Function<Output, Page> pages) {
    this.ending = ending;
    this.view = view;
    this.layout = layout;
    this.pages = pages;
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

  Layout layout() {
    return layout;
  }

  Page page(Output out) {
    return pages.apply(out);
  }

  /** Whether it is laid out for a reader, as a {@link Page}. */
  public boolean isPage() {
    return view == View.PAGE;
  }

  /** Whether it has named fields. */
  public boolean isJson() {
    return view == View.DOCUMENT || view == View.RECORDS;
  }

  /** Its name on the command line. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
