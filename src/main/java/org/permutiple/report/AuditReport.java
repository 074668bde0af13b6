package org.permutiple.report;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.permutiple.question.Method;

/** The answer to {@code check --file}: each entry that is not true, then the totals. */
public final class AuditReport {
  private static final List<String> KINDS = List.of("true", "false", "unreadable", "unchecked");

  private final Report report;
  private final long[] totals = new long[KINDS.size()];
  private boolean started;

  /** Starts the findings. */
  public AuditReport(Report report) {
    this.report = report;
  }

  private void begin() {
    if (!started && report.format() == Format.JSON) {
      report.json().document().array("findings");
    } else if (!started && report.format().isPage()) {
      report.page().heading(1, "Check of a list");
    }
    started = true;
  }

  /**
   * Takes in one entry.
   *
   * @param kind true, false, unreadable or unchecked
   */
  public void add(long line, String kind, String detail) {
    totals[KINDS.indexOf(kind)]++;
    if (!kind.equals("true")) {
      begin();
      if (report.format().isJson()) {
        report.json().open().put("line", line).put("kind", kind).put("detail", detail).end();
      } else {
        report.page().paragraph("line " + line + ": " + kind + ": " + detail);
      }
      report.flush();
    }
  }

  /** How many entries of a kind there have been. */
  public long total(String kind) {
    return totals[KINDS.indexOf(kind)];
  }

  /** Writes the totals. */
  public void finish(Optional<String> stop) {
    begin();
    if (report.format().isJson()) {
      Json json = report.format() == Format.JSON ? report.json().end() : report.json().document();
      KINDS.forEach(kind -> json.put(kind, String.valueOf(total(kind))));
      JsonFields.ending(json, new Ending(new Method("verifier", "", true), false, stop)).end();
    } else {
      String counts =
          KINDS.stream().map(kind -> total(kind) + " " + kind).collect(Collectors.joining(", "));
      report
          .page()
          .paragraph(counts + stop.map(cause -> " so far; stopped: " + cause).orElse("") + ".");
    }
  }
}
