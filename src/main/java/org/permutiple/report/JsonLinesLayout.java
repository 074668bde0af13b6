package org.permutiple.report;

import org.permutiple.report.page.Json;

/** One JSON object a line. Only an answer that is not whole has a last line to say so. */
final class JsonLinesLayout implements Layout {
  @Override
  public <T> void add(Report report, ItemReport<T> content, T item) {
    Json json = report.json();
    content.records(
        item, fields -> (content.itemsAreAnswers() ? json.document() : json.open()).fill(fields));
  }

  @Override
  public void end(Report report, ItemReport<?> content, Ending ending) {
    if (ending.stop().isPresent() && !content.itemsAreAnswers()) {
      JsonFields.ending(report.json().document(), ending).end();
    }
  }

  /** A failure may have left the JSON writer within an object, so this line does without it. */
  @Override
  public void markStopped(Report report, String cause) {
    report.out.line(
        "{\"format\":1,\"engine\":\"none\",\"cause\":\"" + cause + "\",\"status\":\"stopped\"}");
  }
}
