package org.permutiple.model.condition;

import java.util.List;

/** A condition that the proof checker knows. docs/proofs.md has the format. */
public interface Provable {
  /**
   * The words that follow its name in a proof's claim. It refuses, by name, a form that the checker
   * does not know.
   */
  List<?> claim(int base);

  /** Whether the checker tests it on prefixes, and not only on whole numerals. */
  default boolean isTestedEarly() {
    return true;
  }
}
