package org.permutiple.math;

/** Input that means nothing or is past a stated limit. The message names the cause. */
public final class BadInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** A refusal whose message is fit to show to a user. */
  public BadInputException(String message) {
    super(message);
  }
}
