package org.permutiple.model.problem;

/** The ways in which a problem can be more than one whole multiplier below the base. */
public enum Trait {
  SEVERAL("several multipliers at once"),
  EXCLUDED("multipliers that must not work"),
  WIDE("a fraction or a multiplier past the base"),
  EVERY("--any-multiplier without -n"),
  BETA("--beta"),
  GIVEN("given digits"),
  BY_PRODUCT("--by product"),
  DESCENDING("largest");

  private final String words;

  Trait(String words) {
    this.words = words;
  }

  /** What an engine that lacks it does not take. */
  public String words() {
    return words;
  }
}
