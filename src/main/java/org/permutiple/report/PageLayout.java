package org.permutiple.report;

import org.permutiple.report.page.Page;

/** A title, the items and a total, on any kind of {@link Page}. */
final class PageLayout implements Layout {
  @Override
  public void begin(Report report, ItemReport<?> content) {
    content.title(report.page());
  }

  @Override
  public <T> void add(Report report, ItemReport<T> content, T item) {
    content.show(item, report.page());
  }

  @Override
  public void end(Report report, ItemReport<?> content, Ending ending) {
    content.total(report.page(), ending);
  }

  @Override
  public void markStopped(Report report, String cause) {
    report.page().notice("stopped: " + cause);
  }
}
