package org.permutiple.math;

import org.jspecify.annotations.Nullable;

/** Input that means nothing or is past a stated limit. The message names the cause. */
public final class BadInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** A refusal whose message is fit to show to a user. */
  public BadInputException(String message) {
    super(message);
  }

  /** An argument, which is refused by its name if it is null. */
  public static <T> T requireNonNull(@Nullable T argument, String name) {
    if (argument == null) {
      throw new BadInputException("the " + name + " is null");
    }
    return argument;
  }
}
