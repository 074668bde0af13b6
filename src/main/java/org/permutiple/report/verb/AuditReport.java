package org.permutiple.report.verb;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.permutiple.audit.Finding;
import org.permutiple.audit.ProofCheck;
import org.permutiple.audit.Reading;
import org.permutiple.audit.Unread;
import org.permutiple.question.Method;
import org.permutiple.report.Ending;
import org.permutiple.report.Format;
import org.permutiple.report.JsonFields;
import org.permutiple.report.Report;
import org.permutiple.report.page.Json;
import org.permutiple.support.notation.English;
import org.permutiple.support.notation.Text;

/** The answer to {@code check --file}: each entry that is not true, then the totals. */
public final class AuditReport {
  private static final List<String> KINDS = List.of("true", "false", "unreadable", "unchecked");

  private static final int HELD_ENTRIES = 200;
  private static final String MISREAD =
      "Most entries fail, so the format may be misread; say what each column means with --columns.";

  private static final String EMPTY = "The list is empty, so there was nothing to check.";

  private final Report report;
  private final Map<Finding.Kind, Long> totals = new EnumMap<>(Finding.Kind.class);
  private long entries;
  private boolean started;

  /** The findings of the first entries wait until it is known whether most of those fail. */
  private final List<Finding> held = new ArrayList<>();

  private final Consumer<String> warnings;
  private final boolean guessed;
  private boolean misread;

  /** The kinds of finding that are totalled. */
  private final List<String> kinds = new ArrayList<>(KINDS);

  /**
   * Starts the findings of a list whose format was {@code guessed}, or named. A format for machines
   * has its warnings apart.
   */
  public AuditReport(Report report, boolean guessed, Consumer<String> warnings) {
    this.report = report;
    this.guessed = guessed;
    this.warnings = warnings;
  }

  /** Totals the missing terms too. */
  public void expectMissing() {
    kinds.add("missing");
  }

  private void begin() {
    if (started) {
      return;
    }
    started = true;
    long failed = total(Finding.Kind.FALSE) + total(Finding.Kind.UNREADABLE);
    misread = guessed && failed > 1 && failed >= total(Finding.Kind.TRUE);
    if (report.format() == Format.JSON) {
      report.json().document().array("findings");
    } else if (report.format().isPage()) {
      report.page().heading(1, "Check of a list");
    }
    if (misread && report.format().isPage()) {
      report.page().paragraph(MISREAD);
    } else if (misread) {
      warnings.accept(MISREAD);
    }
    held.forEach(this::write);
  }

  /** Takes in one entry. */
  public void add(Finding finding) {
    totals.merge(finding.kind(), 1L, Long::sum);
    entries++;
    if (finding.kind() != Finding.Kind.TRUE) {
      if (started) {
        write(finding);
      } else {
        held.add(finding);
      }
    }
    if (!started && !held.isEmpty() && entries >= HELD_ENTRIES) {
      begin();
    }
  }

  private void write(Finding finding) {
    String kind = finding.kind().name().toLowerCase(Locale.ROOT);
    if (report.format().isJson()) {
      report
          .json()
          .open()
          .put("line", finding.line())
          .put("kind", kind)
          .put("detail", finding.detail())
          .end();
    } else {
      report.page().paragraph("line " + finding.line() + ": " + kind + ": " + finding.detail());
    }
    report.flush();
  }

  /** How many entries of a kind there have been. */
  public long total(Finding.Kind kind) {
    return totals.getOrDefault(kind, 0L);
  }

  private long total(String kind) {
    return total(Finding.Kind.valueOf(kind.toUpperCase(Locale.ROOT)));
  }

  /** How a list was read, in words. */
  public static String words(Reading reading) {
    List<String> passed =
        reading.passedOver().entrySet().stream()
            .map(kind -> English.counted(kind.getValue(), kind.getKey()))
            .toList();
    return (reading.entries() == 0 && !reading.isAllSkipped()
            ? EMPTY
            : "Read as " + reading.format() + ".")
        + (reading.leftAlone().isEmpty()
            ? ""
            : " Left alone: "
                + reading.leftAlone().stream().map(Text::quoted).collect(Collectors.joining(", "))
                + ".")
        + (passed.isEmpty() ? "" : " Passed over: " + String.join(", ", passed) + ".")
        + (reading.isAllSkipped() ? " Nothing was left to check." : "")
        + (reading.stopped() ? " It comes from a stopped search, and is not whole." : "")
        + reading.notes().stream().map(note -> " " + note).collect(Collectors.joining())
        + words(reading.unread());
  }

  private static String words(Unread unread) {
    List<String> places = new ArrayList<>();
    unread
        .quoted()
        .forEach(
            item ->
                places.add(
                    "line "
                        + item.line()
                        + ", "
                        + String.join(" ", item.numerals())
                        + " in "
                        + item.place()));
    if (!unread.furtherLines().isEmpty()) {
      places.add("and more on lines " + String.join(", ", unread.furtherLines()));
    }
    return places.isEmpty() ? "" : " Not read: " + String.join("; ", places) + ".";
  }

  /** Writes how the list was read, and the totals. */
  public void finish(Reading reading, Optional<String> stop) {
    begin();
    if (report.format().isJson()) {
      Json json = report.format() == Format.JSON ? report.json().end() : report.json().document();
      kinds.forEach(kind -> json.put(kind, String.valueOf(total(kind))));
      json.put("input", reading.format())
          .put("left_alone", reading.leftAlone())
          .flag("input_stopped", reading.stopped());
      json.put(
          "passed_over",
          String.valueOf(reading.passedOver().values().stream().mapToLong(Long::longValue).sum()));
      List<String> notes = new ArrayList<>(reading.notes());
      if (misread) {
        notes.add(0, MISREAD);
      }
      if (reading.entries() == 0 && !reading.isAllSkipped()) {
        notes.add(EMPTY);
      }
      json.put("notes", notes).array("unread");
      for (Unread.Item item : reading.unread().quoted()) {
        json.open()
            .put("line", item.line())
            .put("numerals", item.numerals())
            .put("place", item.place())
            .end();
      }
      json.end().put("unread_lines", reading.unread().furtherLines());
      JsonFields.ending(json, new Ending(Method.of("verifier"), false, stop)).end();
    } else {
      if (report.format().isPage()) {
        report.page().paragraph(words(reading));
      }
      String counts =
          kinds.stream().map(kind -> total(kind) + " " + kind).collect(Collectors.joining(", "));
      report
          .page()
          .paragraph(
              counts + stop.map(cause -> " so far; stopped: " + cause).orElse("") + ".",
              stop.isPresent());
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
      JsonFields.ending(json, new Ending(Method.of("verifier"), false, Optional.empty())).end();
    } else {
      verdict.text().lines().forEach(report.page()::paragraph);
    }
  }
}
