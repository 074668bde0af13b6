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
  private final Fields head;
  private boolean begun;
  private long items;

  /**
   * Starts an answer.
   *
   * @param array the name of the items in a document; empty if the fields of its one item are the
   *     document's own
   * @param columns the fields that are columns of CSV
   * @param head the fields of a document before its items
   */
  protected ItemReport(Report report, String array, List<String> columns, Fields head) {
    this.report = report;
    this.array = array;
    this.columns = columns;
    this.head = head;
  }

  /** The same, with no such fields. */
  protected ItemReport(Report report, String array, List<String> columns) {
    this(report, array, columns, new Fields());
  }

  /** Writes what comes before the items, unless that is done. */
  public final void begin() {
    if (begun) {
      return;
    }
    begun = true;
    switch (report.format()) {
      case CSV -> report.out.line(Csv.row(columns));
      case BFILE -> beforeTerms();
      case JSON -> {
        report.json().open(report.document(head));
        if (!array.isEmpty()) {
          report.json().array(array);
        }
      }
      default -> report.show(this::title);
    }
  }

  /** Writes one item. */
  public void add(T item) {
    begin();
    items++;
    switch (report.format()) {
      case PLAIN -> lines(item, report.out::line);
      case CSV -> rows(item, row -> report.out.line(Csv.row(columns, row)));
      case BFILE -> term(item);
      case JSONL -> record(item, report.json());
      case JSON -> inDocument(item, report.json());
      default -> report.show(page -> show(item, page));
    }
  }

  /** The number of items so far. */
  public final long items() {
    return items;
  }

  /** Ends the answer. */
  public final void finish(Ending ending) {
    begin();
    switch (report.format()) {
      case PLAIN -> lastLine(ending).ifPresent(report.out::line);
      case CSV, BFILE -> lastLine(ending).ifPresent(line -> report.out.line("# " + line));
      case JSONL -> lastRecord(ending).map(report::document).ifPresent(report.json()::value);
      case JSON -> {
        Json json = array.isEmpty() ? report.json() : report.json().end();
        json.add(tail(ending)).end();
      }
      default -> report.show(page -> total(page, ending));
    }
    if (ending.limited()) {
      report.aside("--limit was reached, so there may be more");
    }
  }

  /**
   * Writes something between the items, as a record, a bare line or on a page. A document must have
   * it in its {@link #tail}.
   */
  protected final void between(Fields record, String line, Consumer<Page> shown) {
    switch (report.format()) {
      case JSONL -> report.json().value(record);
      case PLAIN -> report.out.line(line);
      default -> report.show(shown);
    }
  }

  /** An item for a program to read. */
  protected Fields fields(T item) {
    throw unwritten();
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
    throw unwritten();
  }

  /** Writes what comes before the items of a page. */
  protected void title(Page page) {}

  /** Writes an item on a page. */
  protected void show(T item, Page page) {
    throw unwritten();
  }

  /** Writes what comes after the items of a page. */
  protected void total(Page page, Ending ending) {}

  private IllegalStateException unwritten() {
    return new IllegalStateException(getClass().getSimpleName() + " is never " + report.format());
  }
}
