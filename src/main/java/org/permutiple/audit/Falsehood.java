package org.permutiple.audit;

import java.util.LinkedHashMap;
import java.util.Map;

/** Ends the check of a claim that can be read, and is not true. Its message says why. */
public final class Falsehood extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Where the claim fails, by name, for a program to read. */
  public final transient Map<String, Object> facts = new LinkedHashMap<>();

  private final boolean isPermutiple;

  /** With the cause in words. */
  public Falsehood(String cause) {
    this(cause, false);
  }

  /** Of a claim that may be a permutiple, and fail only an option of the question. */
  Falsehood(String cause, boolean isPermutiple) {
    super(cause, null, false, false);
    this.isPermutiple = isPermutiple;
  }

  /** Makes the present entry false, unless something holds. */
  public static void unless(boolean holds, String cause) {
    if (!holds) {
      throw new Falsehood(cause);
    }
  }

  Falsehood with(String name, Object fact) {
    facts.put(name, fact);
    return this;
  }

  /** What it says of a claim, to follow the claim in a sentence. */
  public String predicate() {
    return isPermutiple ? "is a permutiple, but not one that was asked for" : "is not a permutiple";
  }
}
