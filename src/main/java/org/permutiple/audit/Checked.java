package org.permutiple.audit;

import java.util.Optional;

/**
 * How a readable entry has come out, unless it is false.
 *
 * @param gap why some of it could not be tested; nothing if all of it is true
 */
public record Checked(Optional<String> gap) {
  /** All that it says is true. */
  public static final Checked TRUE = new Checked(Optional.empty());

  /** Nothing in it is false, but it could not all be tested. */
  public static Checked not(String why) {
    return new Checked(Optional.of(why));
  }

  /** The result of an entry that makes both claims. */
  public Checked and(Checked later) {
    return later.gap.isPresent() ? later : this;
  }
}
