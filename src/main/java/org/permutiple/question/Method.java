package org.permutiple.question;

import java.util.Arrays;
import java.util.stream.Collectors;

/**
 * How an answer was reached. Several engines are joined by {@code +}.
 *
 * @param engine the engine that gave it
 * @param checkedBy the engine that gave it again, or an empty text if it was not double-checked
 * @param complete false if the engine may have missed permutiples
 * @param shared what the double-check had in common with the first answer; usually an empty text
 */
public record Method(String engine, String checkedBy, boolean complete, String shared) {
  /** The method of an answer that needed no engine. */
  public static final Method NONE = new Method("", "", true);

  /** A method whose double-check, if it has one, shares nothing. */
  public Method(String engine, String checkedBy, boolean complete) {
    this(engine, checkedBy, complete, "");
  }

  /** The method of an answer that rests on both. */
  public Method and(Method other) {
    return new Method(
        union(engine, other.engine),
        union(checkedBy, other.checkedBy),
        complete && other.complete,
        union(shared, other.shared));
  }

  private static String union(String one, String other) {
    if (one.isEmpty() || other.isEmpty() || one.equals(other)) {
      return one.isEmpty() ? other : one;
    }
    return Arrays.stream((one + "+" + other).split("\\+"))
        .distinct()
        .collect(Collectors.joining("+"));
  }

  /** The engine's name, or {@code none} if no search was run. */
  public String name() {
    return engine.isEmpty() ? "none" : engine;
  }
}
