package org.permutiple.report;

import org.permutiple.report.page.Csv;

/** A header, and then rows of cells. */
final class CsvLayout implements Layout {
  @Override
  public void begin(Report report, ItemReport<?> content) {
    report.out.line(Csv.row(content.columns()));
  }

  @Override
  public <T> void add(Report report, ItemReport<T> content, T item) {
    content.cells(item, cells -> report.out.line(Csv.row(cells)));
  }

  @Override
  public void markStopped(Report report, String cause) {
    report.out.line("# " + Layout.stopped(cause));
  }
}
