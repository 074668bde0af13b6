package org.permutiple.audit;

/** Ends the check of an entry that can be read, and is not true. */
public final class Falsehood extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** With the cause in words. */
  public Falsehood(String cause) {
    super(cause, null, false, false);
  }

  /** Makes the present entry false, unless something holds. */
  public static void unless(boolean holds, String cause) {
    if (!holds) {
      throw new Falsehood(cause);
    }
  }
}
