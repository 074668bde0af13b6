package org.permutiple.audit;

import java.util.Locale;

/**
 * What checking one entry of a list found.
 *
 * @param line the entry's line, from 1
 * @param kind how it came out
 * @param detail why, unless it is true
 */
public record Finding(long line, Kind kind, String detail) {
  /** How an entry can come out. */
  public enum Kind {
    TRUE,
    FALSE,
    UNREADABLE,
    /** It is readable, but only a search could confirm it: a count, or a "none" by exhaustion. */
    UNCHECKED,
    /** It is no entry, but one that should stand before this line. */
    MISSING;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  @Override
  public String toString() {
    return "line " + line + ": " + kind + ": " + detail;
  }
}
