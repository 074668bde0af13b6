package org.permutiple.model.theory.derive;

/** The ways the paper makes a new permutiple from a known one. */
public enum Construction {
  GIVEN("given", "given"),
  ROTATION("corollary-7", "Corollary 7: rotation at a zero carry"),
  SAME_CARRIES("corollary-8", "Corollary 8: same carries"),
  ROTATED_CARRIES("theorem-6", "Theorem 6: same carries, then a rotation"),
  SAME_CLASS("corollary-12", "Corollary 12: same class"),
  OTHER_CLASS("corollary-14", "Corollary 14: another class"),
  EVERY_CLASS("theorem-16", "Corollary 14, Theorem 16: another class"),
  REFLECTION("reflection", "reflection, then a rotation");

  private final String key;
  private final String words;

  Construction(String key, String words) {
    this.key = key;
    this.words = words;
  }

  /** Its name in JSON and CSV. */
  public String key() {
    return key;
  }

  /** Its name in a table. */
  public String words() {
    return words;
  }
}
