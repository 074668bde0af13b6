package org.permutiple.report;

import java.util.Optional;
import org.permutiple.question.Method;

/**
 * How a stream of rows ended.
 *
 * @param method how its rows were found
 * @param limited whether it reached the limit on rows
 * @param stop what cut it short, if anything
 */
public record Ending(Method method, boolean limited, Optional<String> stop) {
  /** The last words of a page, after a total such as "16 rows". */
  public String words(String total) {
    return total
        + (limited ? ", up to --limit" : "")
        + stop.map(cause -> " so far; stopped: " + cause).orElse("")
        + ". "
        + Phrases.method(method);
  }
}
