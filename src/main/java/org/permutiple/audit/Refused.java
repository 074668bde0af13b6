package org.permutiple.audit;

import org.permutiple.math.BadInputException;

/** Ends the reading of a whole list, where a {@link BadInputException} would end only an entry. */
public final class Refused extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** With the cause in words. */
  public Refused(String cause) {
    super(cause);
  }
}
