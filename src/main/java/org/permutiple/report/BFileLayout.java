package org.permutiple.report;

/** The terms of a sequence, as a {@link BFile}. */
final class BFileLayout implements Layout {
  @Override
  public void begin(Report report, ItemReport<?> content) {
    content.beforeTerms();
  }

  @Override
  public <T> void add(Report report, ItemReport<T> content, T item) {
    content.term(item);
  }

  @Override
  public void markStopped(Report report, String cause) {
    report.out.line("# " + Layout.stopped(cause));
  }
}
