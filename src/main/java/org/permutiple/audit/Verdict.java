package org.permutiple.audit;

import java.util.List;
import org.permutiple.math.Equation;

/** Whether a {@link Claim} is true, and if not, where it fails. */
public sealed interface Verdict {
  /** Where a false claim fails, in words; empty for a true one. */
  default String why() {
    if (this instanceof WrongColumn wrong) {
      return "at position "
          + wrong.position
          + " (0 is the units), digit "
          + wrong.digit
          + " and carry "
          + wrong.carry
          + " give product digit "
          + wrong.expected
          + ", but "
          + wrong.written
          + " is written";
    }
    if (this instanceof DigitsDiffer differ) {
      return "the product is right, but the digits differ: only the product has "
          + differ.onlyProduct
          + ", and only the multiplicand "
          + differ.onlyMultiplicand;
    }
    if (this instanceof NotAsked other) {
      return other.cause;
    }
    return this instanceof RuledOut ruled ? ruled.cause : "";
  }

  /** What it says of a claim, to follow the claim in a sentence. */
  default String predicate() {
    if (this instanceof NotAsked) {
      return "is a permutiple, but not one that was asked for";
    }
    return this instanceof Holds ? "is a permutiple" : "is not a permutiple";
  }

  /**
   * It is true.
   *
   * @param equations the equation; or for a lone number its equations, as product first
   */
  record Holds(List<Equation> equations) implements Verdict {}

  /**
   * The multiplication is wrong.
   *
   * @param position the first wrong column, counted from the units
   * @param digit the multiplicand's digit there
   * @param carry the carry it receives
   * @param expected the product digit these give
   * @param written the product digit claimed
   */
  record WrongColumn(int position, int digit, long carry, int expected, int written)
      implements Verdict {}

  /**
   * The multiplication is right, but the digits are not the same.
   *
   * @param onlyProduct the digits that the multiplicand lacks
   * @param onlyMultiplicand the digits that the product lacks
   */
  record DigitsDiffer(List<Integer> onlyProduct, List<Integer> onlyMultiplicand)
      implements Verdict {}

  /**
   * It fails for another cause.
   *
   * @param cause the cause, in words
   */
  record RuledOut(String cause) implements Verdict {}

  /**
   * It is a permutiple, but fails an option of the question.
   *
   * @param cause what it fails, in words
   */
  record NotAsked(String cause) implements Verdict {}
}
