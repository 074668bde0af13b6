package org.permutiple.report;

import org.permutiple.report.page.Json;

/** One JSON document, with the items in an array between its first and its last fields. */
final class JsonLayout implements Layout {
  @Override
  public void begin(Report report, ItemReport<?> content) {
    content.firstFields(report.json().document());
    content.array().ifPresent(report.json()::array);
  }

  @Override
  public <T> void add(Report report, ItemReport<T> content, T item) {
    Json json = report.json();
    if (content.array().isPresent()) {
      content.inArray(item, json);
    } else {
      content.records(item, fields -> fields.accept(json));
    }
  }

  @Override
  public void end(Report report, ItemReport<?> content, Ending ending) {
    Json json = content.array().isPresent() ? report.json().end() : report.json();
    content.lastFields(json, ending);
    json.end();
  }
}
