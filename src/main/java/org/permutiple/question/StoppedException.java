package org.permutiple.question;

import java.util.Objects;

/** A search was cut short by time, memory or a signal, so its answer is not known. */
public final class StoppedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** A stop whose message says what caused it. */
  public StoppedException(String cause) {
    super(cause, null, false, false);
  }

  /** What caused the stop, in words. */
  public String cause() {
    return Objects.requireNonNull(getMessage());
  }

  /** The stop that running out of memory becomes. */
  public static StoppedException outOfMemory() {
    return new StoppedException(
        "out of memory; give Java a larger heap (PERMUTIPLE_OPTS=-Xmx8g), use fewer --threads,"
            + " or try --engine backtrack, which needs almost none");
  }
}
