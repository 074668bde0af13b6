package org.permutiple.report;

import java.util.Optional;
import org.permutiple.question.Method;
import org.permutiple.report.page.Page;

/**
 * How a stream of rows ended.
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

  /** Writes the last words of a page, after a total such as "16 rows". */
  public void write(Page page, String total) {
    String words =
        total
            + (limited ? ", up to --limit" : "")
            + stop.map(cause -> " so far; stopped: " + cause).orElse("")
            + ". "
            + Phrases.method(method);
    page.paragraph(words, stop.isPresent());
  }
}
