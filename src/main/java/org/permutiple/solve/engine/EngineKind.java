package org.permutiple.solve.engine;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.permutiple.math.BadInputException;
import org.permutiple.question.Settings;

/** The engines. An engine is the name of a group of {@link Algorithm}s. */
public enum EngineKind {
  POSITIONS,
  CLASSES,
  DESCENT,
  MERGE,
  JOIN,
  AUTOMATON,
  PAPER,
  BACKTRACK,
  BRUTE,
  CIRCUIT,
  MULTIPLES,
  SIGMA;

  /** The engine with a name, or nothing for {@code auto}. */
  public static Optional<EngineKind> named(String name) {
    for (EngineKind kind : values()) {
      if (kind.toString().equals(name)) {
        return Optional.of(kind);
      }
    }
    if (name.equals(Settings.AUTO)) {
      return Optional.empty();
    }
    throw new BadInputException(
        "there is no engine '" + name + "'; choose auto, " + String.join(", ", names()));
  }

  /** Every name but {@code auto}. */
  public static List<String> names() {
    return Stream.of(values()).map(EngineKind::toString).toList();
  }

  /** Whether it can list solutions, and not only count them. */
  public boolean lists() {
    return this != MERGE && this != JOIN && this != CIRCUIT;
  }

  /** The name users choose it by. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
