package org.permutiple.audit.complete;

import java.util.function.Consumer;
import org.permutiple.audit.Finding;
import org.permutiple.audit.Listed;
import org.permutiple.math.Numeral;
import org.permutiple.support.limits.Limits;

/**
 * Names the terms that a list lacks. One term that is far too large would otherwise have no end of
 * them before it.
 */
final class Missing {
  private final Consumer<Finding> sink;
  private int named;

  Missing(Consumer<Finding> sink) {
    this.sink = sink;
  }

  /** Names one that belongs before a term. */
  void before(Listed term, String words) {
    named++;
    sink.accept(new Finding(term.line(), Finding.Kind.MISSING, words));
  }

  boolean isFull() {
    return named >= Limits.MISSING_TERMS;
  }

  /**
   * A subject as the list would have it: with its decimal value, where that is not how it is spelt.
   */
  static String spelt(Numeral subject) {
    return subject.base() == 10
        ? subject.toString()
        : subject + " (" + subject.value() + " in decimal)";
  }
}
