package org.permutiple.model.condition;

import java.util.Optional;
import java.util.function.Function;
import org.permutiple.math.Ratio;
import org.permutiple.support.notation.Rule;

/**
 * A condition that takes a simpler form once the length, or the class, is known. Searches are given
 * that form.
 */
public interface Specialized {
  /** It, for one length; nothing if it bars no numeral there. */
  Optional<Condition> at(Frame frame);

  /** A σ that every row which meets it has. */
  default Optional<Rule> impliedSigma() {
    return Optional.empty();
  }

  /**
   * Its form for the members of one class, if it asks about a whole class. No search sees it
   * before.
   */
  default Optional<Function<ClassFacts, Condition>> inClass() {
    return Optional.empty();
  }

  /** Whether it bars a whole class by these facts alone, whatever its digits and their order. */
  default boolean barsClass(ClassFacts facts, Frame frame, Ratio multiplier) {
    return false;
  }

  /** How a condition becomes a simpler one within a class, if it does. */
  static Optional<Function<ClassFacts, Condition>> inClass(Condition condition) {
    return condition instanceof Specialized own ? own.inClass() : Optional.empty();
  }
}
