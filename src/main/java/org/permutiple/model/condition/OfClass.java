package org.permutiple.model.condition;

/**
 * A condition that may ask about a whole class. No engine sees it until {@link #inClass} has given
 * it the facts.
 */
public interface OfClass {
  /** Whether it still needs {@link ClassFacts}. */
  boolean readsClass();

  /** It, for the members of one class. */
  Condition inClass(ClassFacts facts);

  /** Whether any condition still needs them. */
  static boolean isOpen(Condition condition) {
    return condition instanceof OfClass own && own.readsClass();
  }
}
