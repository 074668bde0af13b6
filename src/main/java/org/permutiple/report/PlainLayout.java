package org.permutiple.report;

/** A line for each item, and nothing else. */
final class PlainLayout implements Layout {
  @Override
  public <T> void add(Report report, ItemReport<T> content, T item) {
    content.lines(item, report.out::line);
  }

  @Override
  public void markStopped(Report report, String cause) {
    report.out.line(Layout.stopped(cause));
  }
}
