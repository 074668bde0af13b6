package org.permutiple.model.condition;

import java.util.List;
import org.permutiple.math.Ratio;

/** A condition that can mean nothing, or be past a limit. Each method refuses that by name. */
public interface Validated {
  /** In a base. */
  default void validate(int base) {}

  /** At one length and for one multiplier. This may take seconds. */
  default void validate(Frame frame, Ratio multiplier) {}

  /** For the multipliers of a question that has one base, and names them. */
  default void validate(int base, List<Ratio> multipliers) {}
}
