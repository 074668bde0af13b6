package org.permutiple.model.condition;

import org.permutiple.math.Numeral;

/** A condition that says only that the subject is at least, or at most, some number. */
public interface ValueLimit {
  /** Whether the number is the greatest subject, and not the least. */
  boolean upper();

  /** The number, in a base. */
  Numeral in(int base);
}
