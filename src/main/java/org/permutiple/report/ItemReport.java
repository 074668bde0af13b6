package org.permutiple.report;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.permutiple.report.page.Csv;
import org.permutiple.report.page.Fields;
import org.permutiple.report.page.Json;
import org.permutiple.report.page.Page;

/**
 * An answer whose items are written as they come. A subclass gives each item as {@link Fields}, as
 * a bare line, and on a {@link Page}; only this class knows which of them the format wants.
 *
 * <p>Nothing is written before the first item, so that a refusal stands alone.
 */
public abstract class ItemReport<T> {
  protected final Report report;
  private final String array;
  private final List<String> columns;
  private boolean begun;

  /**
   * Starts an answer.
   *
   * @param array the name of the items in a document; empty if the fields of its one item are the
   *     document's own
   * @param columns the fields that are columns of CSV
   */
  protected ItemReport(Report report, String array, List<String> columns) {
    this.report = report;
    this.array = array;
    this.columns = columns;
  }

  /** Writes what comes before the items, unless that is done. */
  public final void begin() {
    if (begun) {
      return;
    }
    begun = true;
    switch (report.format().view()) {
      case PAGE -> title(report.page());
      case CELLS -> report.out.line(Csv.row(columns));
      case TERMS -> beforeTerms();
      case DOCUMENT -> {
        report.json().open(report.document(head()));
        if (!array.isEmpty()) {
          report.json().array(array);
        }
      }
      default -> {}
    }
  }

  /** Writes one item. */
  public void add(T item) {
    begin();
    switch (report.format().view()) {
      case PAGE -> show(item, report.page());
      case LINES -> lines(item, report.out::line);
      case CELLS -> rows(item, row -> report.out.line(Csv.row(columns, row)));
      case TERMS -> term(item);
      case RECORDS -> record(item, report.json());
      case DOCUMENT -> inDocument(item, report.json());
      default -> {}
    }
  }

  /** Ends the answer. */
  public final void finish(Ending ending) {
    begin();
    switch (report.format().view()) {
      case PAGE -> total(report.page(), ending);
      case LINES -> lastLine(ending).ifPresent(report.out::line);
      case CELLS, TERMS -> lastLine(ending).ifPresent(line -> report.out.line("# " + line));
      case RECORDS -> lastRecord(ending).map(report::document).ifPresent(report.json()::value);
      case DOCUMENT -> {
        Json json = array.isEmpty() ? report.json() : report.json().end();
        json.add(tail(ending)).end();
      }
      default -> {}
    }
    if (ending.limited()) {
      report.aside("--limit was reached, so there may be more");
    }
  }

  /** The fields of a document before its items. */
  protected Fields head() {
    return new Fields();
  }

  /** An item for a program to read. */
  protected Fields fields(T item) {
    throw lacks(View.RECORDS);
  }

  /** The fields of a document after its items. */
  protected Fields tail(Ending ending) {
    return ending.fields();
  }

  /** Writes an item as JSON. */
  protected void record(T item, Json json) {
    json.value(fields(item));
  }

  /** Writes an item within a document. */
  protected void inDocument(T item, Json json) {
    if (array.isEmpty()) {
      json.add(fields(item));
    } else {
      record(item, json);
    }
  }

  /** The rows of CSV that an item makes. */
  protected void rows(T item, Consumer<Fields> rows) {
    rows.accept(fields(item));
  }

  /** The bare lines that an item makes. */
  protected abstract void lines(T item, Consumer<String> lines);

  /** The line after the items' lines or rows. Usually only a partial answer has one. */
  protected Optional<String> lastLine(Ending ending) {
    return ending.mark();
  }

  /** The same for lines of JSON. */
  protected Optional<Fields> lastRecord(Ending ending) {
    return Optional.of(ending).filter(Ending::isPartial).map(Ending::fields);
  }

  /** Writes what comes before the terms of a b-file. */
  protected void beforeTerms() {}

  /** Writes an item as a term. */
  protected void term(T item) {
    throw lacks(View.TERMS);
  }

  /** Writes what comes before the items of a page. */
  protected void title(Page page) {}

  /** Writes an item on a page. */
  protected void show(T item, Page page) {
    throw lacks(View.PAGE);
  }

  /** Writes what comes after the items of a page. */
  protected void total(Page page, Ending ending) {}

  private IllegalStateException lacks(View view) {
    return new IllegalStateException(getClass().getSimpleName() + " has no view " + view);
  }
}
