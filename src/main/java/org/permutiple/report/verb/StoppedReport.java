package org.permutiple.report.verb;

import java.util.Optional;
import java.util.function.Consumer;
import org.permutiple.model.query.Query;
import org.permutiple.report.Ending;
import org.permutiple.report.ItemReport;
import org.permutiple.report.Phrases;
import org.permutiple.report.Report;
import org.permutiple.report.page.Page;

/** An answer that was stopped before it had any item. */
public final class StoppedReport extends ItemReport<Void> {
  private final String title;
  private final Query question;

  private StoppedReport(Report report, String title, Query question) {
    super(report);
    this.title = title;
    this.question = question;
  }

  /** Writes it, under the title that the answer would have had. */
  public static void write(Report report, String title, Query question, String cause) {
    new StoppedReport(report, title, question).finish(Ending.of(Optional.of(cause)));
  }

  @Override
  protected Optional<String> array() {
    return Optional.empty();
  }

  @Override
  protected void records(Void none, Records records) {}

  @Override
  protected void lines(Void none, Consumer<String> lines) {}

  @Override
  protected void title(Page page) {
    page.heading(1, title).paragraph(Phrases.question(question));
  }

  @Override
  protected void total(Page page, Ending ending) {
    page.notice("stopped: " + ending.stop().orElseThrow());
  }
}
