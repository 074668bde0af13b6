package org.permutiple.audit.complete;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.permutiple.audit.Finding;
import org.permutiple.audit.Listed;
import org.permutiple.math.Numeral;
import org.permutiple.support.limits.Limits;

/**
 * The terms that a list lacks. They are held back until its end, since a term that is only out of
 * order is not missing.
 *
 * <p>Their number is limited: one term that is far too large would have no end of them before it.
 */
final class Missing {
  private final Map<Object, Finding> findings = new LinkedHashMap<>();
  private int named;

  /** Names a row that belongs before a term. The key tells it from every other row. */
  void before(Listed term, Object key, String words) {
    named++;
    findings.put(key, new Finding(term.line(), Finding.Kind.MISSING, words));
  }

  /** Notes that the list has a row after all. */
  void withdraw(Object key) {
    findings.remove(key);
  }

  /** Forgets them all, as the list is compared anew in another order. */
  void clear() {
    findings.clear();
    named = 0;
  }

  /** Whether the comparison is given up. */
  boolean isFull() {
    return named >= Limits.MISSING_TERMS;
  }

  Collection<Finding> findings() {
    return findings.values();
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
