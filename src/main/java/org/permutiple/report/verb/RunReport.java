package org.permutiple.report.verb;

import java.util.Optional;
import org.permutiple.question.Method;
import org.permutiple.report.Ending;
import org.permutiple.report.Format;
import org.permutiple.report.JsonFields;
import org.permutiple.report.Phrases;
import org.permutiple.report.Report;
import org.permutiple.report.page.Json;

/** The answer to {@code run}: each question's own answer, under its title and with its verdict. */
public final class RunReport {
  private final Report report;
  private int questions;
  private int failed;

  /** Starts the answers. */
  public RunReport(Report report) {
    this.report = report;
    if (report.format() == Format.JSON) {
      report.json().document().array("questions");
    }
  }

  /** Announces a question; its own report comes next. */
  public void begin(String place, String title) {
    questions++;
    if (report.format() == Format.JSON) {
      report.json().open().put("place", place).put("title", title).name("answer");
    } else if (report.format().isPage()) {
      report.page().heading(1, title.isEmpty() ? place : title + " (" + place + ")");
      report.page().demote(true);
    } else if (report.format() == Format.PLAIN) {
      report.page().paragraph("# " + (title.isEmpty() ? place : title));
    }
  }

  /**
   * Ends a question.
   *
   * @param verdict none, met, failed or undecided
   * @param detail what was expected and what came, where it failed
   */
  public void end(String verdict, String detail) {
    failed += verdict.equals("failed") ? 1 : 0;
    if (report.format() == Format.JSON) {
      Json json = report.json().put("expectation", verdict);
      (detail.isEmpty() ? json : json.put("detail", detail)).end();
    } else if (report.format().isPage()) {
      report.page().demote(false);
      if (!verdict.equals("none")) {
        report
            .page()
            .paragraph("Expectation " + verdict + (detail.isEmpty() ? "." : ": " + detail + "."));
      }
    }
    report.flush();
  }

  /** Writes the totals. */
  public void finish(Method method, Optional<String> stop) {
    report.markStopped(stop);
    if (report.format() == Format.JSONL && stop.isPresent()) {
      JsonFields.ending(report.json().document(), new Ending(method, false, stop)).end();
    }
    if (report.format() == Format.JSON) {
      JsonFields.ending(report.json().end().put("failed", failed), new Ending(method, false, stop))
          .end();
    } else if (report.format().isPage()) {
      report
          .page()
          .heading(1, "Result")
          .paragraph(
              Phrases.plural(questions, "question")
                  + ", "
                  + Phrases.plural(failed, "failed expectation")
                  + stop.map(cause -> "; stopped: " + cause).orElse("")
                  + ".");
    }
  }
}
