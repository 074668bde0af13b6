package org.permutiple.report.verb;

import java.util.Optional;
import org.permutiple.model.query.Query;
import org.permutiple.report.AnswerFields;
import org.permutiple.report.Ending;
import org.permutiple.report.Phrases;
import org.permutiple.report.Report;

/** An answer that was stopped before it had any item. */
public final class StoppedReport {
  private StoppedReport() {}

  /** Writes it, under the title that the answer would have had. */
  public static void write(Report report, String title, Query question, String cause) {
    Ending ending = Ending.of(Optional.of(cause));
    report.write(
        () -> AnswerFields.rules(question).with(ending.fields()),
        page ->
            page.heading(1, title)
                .paragraph(Phrases.question(question))
                .notice("stopped: " + cause),
        () -> ending.mark().stream().toList());
  }
}
