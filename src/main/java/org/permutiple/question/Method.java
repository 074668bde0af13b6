package org.permutiple.question;

import java.util.Arrays;
import java.util.stream.Collectors;

/**
 * How an answer was reached. Several engines are joined by {@code +}.
 *
 * @param engine the engine that gave it
 * @param checkedBy the engine that gave it again, or an empty text if it was not double-checked
 * @param complete false if the engine may have missed permutiples
 */
public record Method(String engine, String checkedBy, boolean complete) {
  /** The method of an answer that needed no engine. */
  public static final Method NONE = new Method("", "", true);

  /** The method of an answer that rests on both. */
  public Method and(Method other) {
    // A record's own equals is slow to link, and every command comes here.
    return engine.equals(other.engine)
            && checkedBy.equals(other.checkedBy)
            && complete == other.complete
        ? this
        : new Method(
            union(engine, other.engine),
            union(checkedBy, other.checkedBy),
            complete && other.complete);
  }

  private static String union(String one, String other) {
    return Arrays.stream((one + "+" + other).split("\\+"))
        .filter(name -> !name.isEmpty())
        .distinct()
        .collect(Collectors.joining("+"));
  }

  /** The engine's name, or {@code none} if no search was run. */
  public String name() {
    return engine.isEmpty() ? "none" : engine;
  }
}
