package org.permutiple.report.verb;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.permutiple.audit.ProofCheck;
import org.permutiple.audit.Reading;
import org.permutiple.notation.Text;
import org.permutiple.question.Method;
import org.permutiple.report.Ending;
import org.permutiple.report.Format;
import org.permutiple.report.JsonFields;
import org.permutiple.report.Phrases;
import org.permutiple.report.Report;
import org.permutiple.report.page.Json;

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

  /** How a list was read, in words. */
  public static String words(Reading reading) {
    List<String> passed =
        reading.passedOver().entrySet().stream()
            .map(kind -> Phrases.plural(kind.getValue(), kind.getKey()))
            .toList();
    return (reading.entries() == 0 && !reading.isAllSkipped()
            ? "The list is empty."
            : "Read as " + reading.format() + ".")
        + (reading.leftAlone().isEmpty()
            ? ""
            : " Left alone: "
                + reading.leftAlone().stream().map(Text::quoted).collect(Collectors.joining(", "))
                + ".")
        + (passed.isEmpty() ? "" : " Passed over: " + String.join(", ", passed) + ".")
        + (reading.isAllSkipped() ? " Nothing was left to check." : "")
        + (reading.stopped() ? " It comes from a stopped search, and is not whole." : "");
  }

  /** Writes how the list was read, and the totals. */
  public void finish(Reading reading, Optional<String> stop) {
    begin();
    if (report.format().isJson()) {
      Json json = report.format() == Format.JSON ? report.json().end() : report.json().document();
      KINDS.forEach(kind -> json.put(kind, String.valueOf(total(kind))));
      json.put("input", reading.format())
          .put("left_alone", reading.leftAlone())
          .flag("input_stopped", reading.stopped());
      json.put(
          "passed_over",
          String.valueOf(reading.passedOver().values().stream().mapToLong(Long::longValue).sum()));
      JsonFields.ending(json, new Ending(new Method("verifier", "", true), false, stop)).end();
    } else {
      if (report.format().isPage()) {
        report.page().paragraph(words(reading));
      }
      String counts =
          KINDS.stream().map(kind -> total(kind) + " " + kind).collect(Collectors.joining(", "));
      report
          .page()
          .paragraph(counts + stop.map(cause -> " so far; stopped: " + cause).orElse("") + ".");
    }
  }

  /** Writes the verdict on a proof, as a list of one entry. */
  public static void proof(Report report, ProofCheck verdict) {
    if (report.format().isJson()) {
      Json json =
          report
              .json()
              .document()
              .put("input", "proof")
              .put(verdict.accepted() ? "claim" : "fault", verdict.text());
      KINDS.forEach(
          kind -> json.put(kind, kind.equals(String.valueOf(verdict.accepted())) ? "1" : "0"));
      JsonFields.ending(json, new Ending(new Method("verifier", "", true), false, Optional.empty()))
          .end();
    } else {
      verdict.text().lines().forEach(report.page()::paragraph);
    }
  }
}
