package org.permutiple.solve.engine;

/**
 * A piece of reasoning that saves an engine work. Two engines that lean on one could be wrong in
 * the same way.
 */
public enum Shortcut {
  BEST_FORMULA("the BEST formula"),
  SINGLE_GRAPH("the one graph of the digits"),
  REFLECTION("reflection"),
  HALVES("the table of halves"),
  ROTATION("rotation"),
  POSITION_RULES("the model's rules for each position"),
  LEADING_DIGIT_SEARCH("the search from the leading digit");

  private final String words;

  Shortcut(String words) {
    this.words = words;
  }

  /** What a double-check calls it. */
  @Override
  public String toString() {
    return words;
  }
}
