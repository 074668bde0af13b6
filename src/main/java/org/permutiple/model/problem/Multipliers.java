package org.permutiple.model.problem;

import java.io.Serializable;
import java.util.List;
import org.permutiple.math.Ratio;

/**
 * The multipliers of a question, a case or a problem: some that are named, or one of two kinds of
 * all.
 */
public sealed interface Multipliers extends Serializable {
  /** The two kinds of all. */
  enum All implements Multipliers {
    /** Every whole n with 1 &lt; n &lt; b. A case names them, once its base is known. */
    BELOW_BASE,
    /** Every whole n above 1, which are too many to name. */
    WHOLE
  }

  /**
   * Just these.
   *
   * @param ratios them, in order
   */
  record Named(List<Ratio> ratios) implements Multipliers {
    /** Copies the list. */
    public Named {
      ratios = List.copyOf(ratios);
    }
  }

  /** Just these. */
  static Multipliers of(List<Ratio> ratios) {
    return new Named(ratios);
  }

  /** Whether they are named. */
  default boolean isNamed() {
    return this instanceof Named;
  }

  /** Those that are named. The two kinds of all name none. */
  default List<Ratio> named() {
    return this instanceof Named some ? some.ratios : List.of();
  }

  /** Whether a claim may have this multiplier, as far as naming goes. */
  default boolean allows(Ratio n) {
    return !isNamed() || named().contains(n);
  }

  /** Whether none is a fraction. */
  default boolean areWhole() {
    return named().stream().allMatch(Ratio::isWhole);
  }
}
