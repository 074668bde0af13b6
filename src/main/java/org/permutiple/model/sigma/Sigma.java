package org.permutiple.model.sigma;

import java.util.Optional;
import java.util.OptionalLong;
import org.permutiple.math.Permutation;
import org.permutiple.model.condition.Condition;
import org.permutiple.model.condition.Conditions;
import org.permutiple.support.notation.Rule;

/**
 * What a question asks of σ: nothing, one rule, or any rotation. It ties distant positions
 * together, so no automaton follows it, and it has methods of its own. Those read it here. To every
 * other engine, {@link GivenSigma} and {@link Cyclic} are conditions like the rest.
 */
public sealed interface Sigma permits Sigma.Free, GivenSigma, Cyclic {
  /** Any σ will do. */
  enum Free implements Sigma {
    ANY
  }

  /**
   * What some conditions ask of σ. A double-check's ask nothing, as they hide all but their
   * definitions.
   */
  static Sigma of(Conditions conditions) {
    for (Condition condition : conditions) {
      if (condition instanceof Sigma sigma) {
        return sigma;
      }
    }
    return Free.ANY;
  }

  /** Whether any σ will do. */
  default boolean isFree() {
    return this instanceof Free;
  }

  /** Whether any rotation will do. */
  default boolean isCyclic() {
    return this instanceof Cyclic;
  }

  /** The one rule, if one is given. */
  default Optional<Rule> given() {
    return this instanceof GivenSigma sigma ? Optional.of(sigma.rule()) : Optional.empty();
  }

  /** Whether the rule is the reversal, at every length. */
  default boolean isReversal() {
    return given().equals(Optional.of(Rule.reverse()));
  }

  /** The k for which the rule is ψᵏ at every length, if it is. */
  default OptionalLong rotation() {
    return given().map(Rule::rotationPower).orElse(OptionalLong.empty());
  }

  /** The one permutation at a length, if a rule is given. */
  default Optional<Permutation> at(int length) {
    return this instanceof GivenSigma sigma
        ? Optional.of(sigma.permutation(length))
        : Optional.empty();
  }
}
