package org.permutiple.report;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.permutiple.report.page.Json;
import org.permutiple.report.page.Page;

/**
 * An answer whose items are written as they come. A subclass says what it has in each {@link View}
 * that its verb takes, and the format's {@link Layout} says how that is written.
 *
 * <p>Nothing is written before the first item, so that a refusal stands alone.
 */
public abstract class ItemReport<T> {
  protected final Report report;
  private boolean begun;

  /** Takes the fields of one JSON object at a time. */
  public interface Records extends Consumer<Consumer<Json>> {}

  protected ItemReport(Report report) {
    this.report = report;
  }

  /** Writes what comes before the items, unless that is done. */
  public final void begin() {
    if (!begun) {
      begun = true;
      report.format().layout().begin(report, this);
    }
  }

  /** Writes one item. */
  public void add(T item) {
    begin();
    report.format().layout().add(report, this, item);
  }

  /** Ends the answer. */
  public final void finish(Ending ending) {
    begin();
    report.format().layout().end(report, this, ending);
  }

  /** Whether each item is a whole answer, with a status of its own. */
  protected boolean itemsAreAnswers() {
    return false;
  }

  /** The fields of a document before its items. */
  protected void firstFields(Json json) {}

  /** The name of the array of items; nothing if the one item's fields are the document's own. */
  protected abstract Optional<String> array();

  /** The objects that an item makes. */
  protected abstract void records(T item, Records records);

  /** An item in the array of a document. */
  protected void inArray(T item, Json json) {
    records(item, fields -> json.open().fill(fields));
  }

  /** The fields of a document after its items. */
  protected void lastFields(Json json, Ending ending) {
    JsonFields.ending(json, ending);
  }

  /** The bare lines that an item makes. */
  protected abstract void lines(T item, Consumer<String> lines);

  /** The names of its columns of cells. */
  protected List<String> columns() {
    throw lacks(View.CELLS);
  }

  /** The rows of cells that an item makes. */
  protected void cells(T item, Consumer<List<String>> rows) {
    throw lacks(View.CELLS);
  }

  /** Writes what comes before the terms of a sequence. */
  protected void beforeTerms() {
    throw lacks(View.TERMS);
  }

  /** Writes an item as a term. */
  protected void term(T item) {
    throw lacks(View.TERMS);
  }

  /** Writes what comes before the items of a page. */
  protected void title(Page page) {
    throw lacks(View.PAGE);
  }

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
