package org.permutiple.question;

import static org.permutiple.math.BadInputException.requireNonNull;

import java.io.Serializable;
import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.permutiple.math.Permutation;
import org.permutiple.support.notation.Rule;

/** A permutation that may apply at many lengths: "reverse" is one rule, at every length. */
public final class PermutationRule implements Serializable {
  private static final long serialVersionUID = 2L;

  final Rule inside;

  private PermutationRule(Rule inside) {
    this.inside = inside;
  }

  /** The paper's ρ. */
  public static PermutationRule reverse() {
    return new PermutationRule(Rule.reverse());
  }

  /** A power of the paper's ψ: −1 moves the multiplicand's last digit to the front. */
  public static PermutationRule rotation(long power) {
    return new PermutationRule(Rule.rotation(power));
  }

  /** One cycle, at every length that has its positions. */
  public static PermutationRule cycle(List<Integer> points) {
    return new PermutationRule(Rule.cycle(Question.requireItems(points, "cycle")));
  }

  /** One permutation, at its own length only. */
  public static PermutationRule of(Permutation permutation) {
    return new PermutationRule(Rule.of(requireNonNull(permutation, "permutation")));
  }

  /** The product of rules, composed right to left; of no rules, the identity. */
  public static PermutationRule product(List<PermutationRule> rules) {
    return new PermutationRule(
        Rule.product(
            Question.requireItems(rules, "list of rules").stream()
                .map(rule -> rule.inside)
                .toList()));
  }

  /** The only length the rule applies at, if it has one. */
  public OptionalInt fixedLength() {
    return inside.fixedLength();
  }

  /** The least length that has every position the rule names. */
  public int leastLength() {
    return inside.leastLength();
  }

  /** The permutation at one length. */
  public Permutation at(int length) {
    return inside.at(length);
  }

  /** The k for which the rule is ψᵏ at every length, if it is a product of rotations alone. */
  public OptionalLong rotationPower() {
    return inside.rotationPower();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PermutationRule that && inside.equals(that.inside);
  }

  @Override
  public int hashCode() {
    return inside.hashCode();
  }

  /** The rule as the command line reads it. */
  @Override
  public String toString() {
    return inside.toString();
  }
}
