package org.permutiple.report.page;

import java.util.List;
import java.util.function.Supplier;
import org.permutiple.report.picture.Svg;
import org.permutiple.theory.graph.Diagram;

/** One self-contained page. It has no script, and its policy lets it fetch nothing. */
public final class HtmlPage extends Page {
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
      <link rel="icon" href="data:,">
      <style>
      body { font: 16px/1.5 system-ui, sans-serif; color: #1b1f24; background: #fff; max-width: 54rem; margin: 0 auto; padding: 1rem; overflow-wrap: anywhere; }
      h1 { font-size: 1.5rem; }
      h2, h3 { font-size: 1.1rem; margin-top: 2rem; break-after: avoid; }
      .wide { overflow-x: auto; margin: 1rem 0; }
      table { border-collapse: collapse; font-variant-numeric: tabular-nums; }
      th, td { text-align: left; padding: .2rem .7rem .2rem 0; border-bottom: 1px solid #d0d7de; white-space: nowrap; }
      td.long { white-space: normal; min-width: 14rem; }
      figure { margin: 1rem 0; break-inside: avoid; overflow-x: auto; }
      svg { max-width: 100%; height: auto; }
      tr { break-inside: avoid; }
      @media (max-width: 30rem) { table { font-size: .75rem; } th, td { padding-right: .45rem; } }
      @media print { body { max-width: none; font-size: 11pt; } .wide { overflow: visible; } td { white-space: normal; } svg { min-width: 0 !important; } }
      </style>
      """;
  private static final int LONGEST_UNBROKEN_CELL = 40;

  private boolean started;

  public HtmlPage(Output out) {
    super(out);
  }

  /** Text that is safe in an element or an attribute, of HTML or SVG. */
  public static String escaped(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  private void element(String tag, String text) {
    if (!started) {
      started = true;
      out.line(HEAD + "<title>" + escaped(text) + "</title>\n</head>\n<body>");
    }
    out.line("<" + tag + ">" + escaped(text) + "</" + tag + ">");
  }

  @Override
  public void writeHeading(int level, String text) {
    element("h" + level, text);
  }

  @Override
  public void writeParagraph(String text) {
    element("p", text);
  }

  @Override
  public void startTable(List<String> headers) {
    out.print("<div class=\"wide\"><table>\n<thead><tr>");
    headers.forEach(header -> out.print("<th scope=\"col\">" + escaped(header) + "</th>"));
    out.line("</tr></thead>\n<tbody>");
  }

  @Override
  public void writeRow(List<String> cells) {
    out.print("<tr>");
    cells.forEach(
        cell ->
            out.print(
                (cell.length() > LONGEST_UNBROKEN_CELL ? "<td class=\"long\">" : "<td>")
                    + escaped(cell)
                    + "</td>"));
    out.line("</tr>");
  }

  @Override
  public void closeTable() {
    out.line("</tbody></table></div>");
  }

  @Override
  public void writeFigure(Supplier<Diagram> source) {
    Diagram diagram = source.get();
    if (Svg.isReadable(diagram)) {
      out.line("<figure>" + Svg.of(diagram, false) + "</figure>");
    } else {
      element("p", "Its graph is too large to read; the verb graph writes it as DOT.");
    }
  }

  @Override
  public void endPage() {
    out.line("</body>\n</html>");
  }
}
