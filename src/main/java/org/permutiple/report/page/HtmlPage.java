package org.permutiple.report.page;

import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.Uncheck;
import org.permutiple.explain.working.Step;
import org.permutiple.math.Equation;
import org.permutiple.report.picture.Canvas;

/** One self-contained page, whose policy lets it fetch nothing and run no script but its own. */
public final class HtmlPage extends Page {
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:; script-src 'sha256-HASH'">
      <link rel="icon" href="data:,">
      """;

  /** A cell of more characters than this is given some width, however narrow the page. */
  private static final int LONGEST_NARROW_CELL = 40;

  private static final int LONGEST_TRACED = 100;

  /** A list such as 10,11,12,13 may break at a comma, where that leaves no stub of a line. */
  private static final Pattern BEFORE_BREAK = Pattern.compile("[^ ()]{5},(?=[^ ()]{3})");

  private final String script =
      "\n" + resource("columns.js") + resource("trace.js") + resource("steps.js");

  /** The multiplication that the last step was drawn on. */
  private String drawn = "";

  private boolean started;
  private boolean scripted;

  public HtmlPage(Output out) {
    super(out);
  }

  /** A browser hashes the script with its line ends as line feeds. */
  private static String resource(String name) {
    URL source = HtmlPage.class.getResource(name);
    return Uncheck.get(() -> IOUtils.toString(source, StandardCharsets.UTF_8)).replace("\r", "");
  }

  private static String hash(String text) {
    try {
      return Base64.getEncoder()
          .encodeToString(
              MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  private static String breakable(String text) {
    return BEFORE_BREAK.matcher(Canvas.escaped(text)).replaceAll("$0<wbr>");
  }

  private void element(String tag, String text) {
    if (!started) {
      started = true;
      out.line(
          HEAD.replace("HASH", hash(script))
              + "<style>\n"
              + resource("page.css")
              + Canvas.darkStyle()
              + "\n</style>\n<title>"
              + Canvas.escaped(text)
              + "</title>\n</head>\n<body>");
    }
    out.line("<" + tag + ">" + breakable(text) + "</" + tag + ">");
  }

  @Override
  public void writeHeading(int level, String text) {
    element("h" + level, text);
  }

  @Override
  public void writeParagraph(String text, boolean isNotice) {
    element("p", text);
  }

  @Override
  void writeStep(int number, Step step) {
    Map<String, String> data = new LinkedHashMap<>();
    data.put("kind", step.kind().toString());
    data.put("depth", String.valueOf(step.depth()));
    data.put("rule", step.rule());
    step.view().forEach((name, value) -> data.put(name, Json.text(value.get())));
    String own = data.getOrDefault("board", drawn);
    if (own.equals(drawn)) {
      data.remove("board");
    }
    drawn = own;
    scripted |= step.view().containsKey("board");
    out.print(
        "<p class=\"step\" id=\"step-" + number + "\" style=\"--depth:" + step.depth() + "\"");
    writeData(data);
    out.line("><b>" + number + ".</b> <span>" + breakable(oneLine(step.text())) + "</span></p>");
  }

  /** Writes values for the script as attributes. */
  private void writeData(Map<String, String> data) {
    data.forEach(
        (name, value) -> out.print(" data-" + name + "=\"" + Canvas.escaped(value) + "\""));
  }

  @Override
  public void startTable(List<String> headers) {
    out.print("<div class=\"wide\"><table>\n<thead><tr>");
    headers.forEach(header -> out.print("<th scope=\"col\">" + Canvas.escaped(header) + "</th>"));
    out.line("</tr></thead>\n<tbody>");
  }

  @Override
  public void writeRow(List<String> cells) {
    writeRow(cells, Map.of());
  }

  @Override
  public boolean hasFigures() {
    return true;
  }

  @Override
  public void member(Equation row, List<String> cells) {
    boolean traced = row.length() <= LONGEST_TRACED;
    scripted |= traced;
    List<Object> facts =
        List.of(
            row.multiplier(),
            row.base(),
            row.product(),
            row.multiplicand(),
            new Carries(row.carries()));
    writeRow(cells, traced ? Map.of("member", Json.text(facts)) : Map.of());
  }

  private void writeRow(List<String> cells, Map<String, String> data) {
    out.print("<tr");
    writeData(data);
    out.print(">");
    for (String cell : cells) {
      out.print(cell.length() > LONGEST_NARROW_CELL ? "<td class=\"long\">" : "<td>");
      out.print(breakable(cell) + "</td>");
    }
    out.line("</tr>");
  }

  @Override
  public void closeTable() {
    out.line("</tbody></table></div>");
  }

  @Override
  public void figure(Supplier<String> source) {
    endTable();
    out.line("<figure>" + source.get() + "</figure>");
  }

  @Override
  public void finish() {
    endTable();
    out.line((scripted ? "<script>" + script + "</script>\n" : "") + "</body>\n</html>");
  }
}
