package org.permutiple.report;

import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where answers go, in one format. Each writer is made when it is first needed. */
public final class Report {
  final Output out;
  private final Format format;
  private @Nullable Page page;
  private @Nullable Json json;

  /** A report on a stream, which it never closes. */
  public Report(OutputStream target, Format format) {
    this.out = new Output(target);
    this.format = format;
  }

  /** The format. */
  public Format format() {
    return format;
  }

  Page page() {
    if (page == null) {
      page =
          switch (format) {
            case MARKDOWN -> new MarkdownPage(out);
            case LATEX -> new LatexPage(out);
            case HTML -> new HtmlPage(out);
            default -> new TextPage(out);
          };
    }
    return page;
  }

  Json json() {
    if (json == null) {
      json = new Json(out, format == Format.JSON);
    }
    return json;
  }

  void csv(List<String> cells) {
    out.line(Csv.row(cells));
  }

  /** Writes text as it is. */
  public void print(String text) {
    out.print(text);
  }

  /** Sends on everything so far. */
  public void flush() {
    if (page != null) {
      page.flush();
    }
    if (json != null) {
      json.flush();
    }
    out.flush();
  }

  /** Ends the document, and sends it on. */
  public void finish() {
    if (page != null) {
      page.finish();
    }
    flush();
  }

  /**
   * Ends an answer that is not whole with a line that says so, in the formats that have no field
   * for it.
   */
  void markStopped(Optional<String> stop) {
    if (stop.isPresent()
        && (format == Format.PLAIN || format == Format.CSV || format == Format.BFILE)) {
      out.line(
          (format == Format.PLAIN ? "" : "# ")
              + "stopped: "
              + Phrases.ascii(stop.get()).replace(',', ';'));
    }
  }

  /**
   * Marks what a failure has cut short. A JSON document stays open, so that nothing reads it as
   * whole.
   */
  public void abandon() {
    if (out.begun) {
      String cause = "an error ended the answer";
      flush();
      if (format.isPage()) {
        page().paragraph("stopped: " + cause);
      } else if (format == Format.JSONL) {
        out.line(
            "{\"format\":1,\"engine\":\"none\",\"cause\":\""
                + cause
                + "\",\"status\":\"stopped\"}");
      }
      markStopped(Optional.of(cause));
      finish();
    }
  }
}
