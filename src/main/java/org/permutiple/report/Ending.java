package org.permutiple.report;

import java.util.Optional;
import org.permutiple.question.Method;
import org.permutiple.report.page.Fields;
import org.permutiple.report.page.Page;

/**
 * How an answer ended. It is partial if it was stopped, or if its engine may have missed rows.
 *
 * @param method how its rows were found
 * @param limited whether it reached the limit on rows
 * @param stop what cut it short, if anything
 */
public record Ending(Method method, boolean limited, Optional<String> stop) {
  /** An answer that no limit has cut, and that names no engine. */
  public static Ending of(Optional<String> stop) {
    return new Ending(Method.NONE, false, stop);
  }

  /** Whether rows may be missing that were asked for. */
  public boolean isPartial() {
    return stop.isPresent() || !method.complete();
  }

  /** The word for it in the field {@code status}. */
  public String status() {
    return stop.isPresent() ? "stopped" : method.complete() ? "complete" : "incomplete";
  }

  /** The last fields of its document. */
  public Fields fields() {
    return AnswerFields.method(method)
        .flag("limited", limited)
        .put("cause", stop)
        .put("status", status());
  }

  /** The line that marks a partial answer where no field can. It must not look like cells. */
  public Optional<String> mark() {
    String cause = Phrases.ascii(stop.orElse("the paper's method may have missed some"));
    return Optional.of(status() + ": " + cause.replace(',', ';')).filter(unused -> isPartial());
  }

  /** Writes the last words of a page, after a total such as "16 rows". */
  public void write(Page page, String total) {
    String words =
        total
            + (limited ? ", up to --limit" : "")
            + stop.map(cause -> " so far; stopped: " + cause).orElse("");
    page.paragraph(words + "." + Phrases.method(page, method), isPartial());
  }
}
