package org.permutiple.solve.search.descent;

import java.util.Locale;
import org.permutiple.model.problem.Problem;
import org.permutiple.solve.search.fingerprint.Fingerprints;

/**
 * What a {@link Descent} may prune by. Each is a redundant rule of the model, and they are asked in
 * this order, cheapest first.
 */
public enum Pruning {
  /** The {@link Prefix} counts digits. */
  DIGITS_OWED(
      "From the left, each numeral owes the digits that only the other has so far, and must have"
          + " room left to pay them."),
  /** The {@link Prefix} follows the trellis of the conditions, and {@link StillToCome} reads it. */
  LOOK_AHEAD(
      "From the left, the conditions must still be able to hold, with the digits that are owed."),
  /** The {@link Relaxation}. */
  BALANCE(
      "The columns still to come must even out the digits of the two numerals, and join the"
          + " present carry to carry 0. That is a system of linear equations in how often each"
          + " column is used, and it must have a solution, if only in fractions."),
  /** {@link OpenTail}. */
  OPEN_TAIL("The digits that are owed can be paid in the last few columns."),
  /** {@link FingerprintPruner}. */
  FINGERPRINTS(
      "Some upper half and some lower half of the columns still to come must pay each other's"
          + " digits.");

  /** Numerals up to this length were measured to be faster without a relaxation. */
  static final int LONGEST_PLAIN = 12;

  /** Several multipliers make each position about so much harder. */
  private static final double JOINT_WEIGHT = 1.5;

  private final String sentence;

  Pruning(String sentence) {
    this.sentence = sentence;
  }

  /** What it says. */
  public String sentence() {
    return sentence;
  }

  /** Whether it is worth asking in the search of a problem. */
  public boolean suits(Problem problem) {
    return switch (this) {
      case DIGITS_OWED -> true;
      case LOOK_AHEAD -> ConditionTrellis.of(problem).trellis() != null;
      case BALANCE -> problem.beta() == null && weighs(problem);
      case OPEN_TAIL -> OpenTail.suits(problem) && !BALANCE.suits(problem);
      case FINGERPRINTS -> Fingerprints.suit(problem, problem.columns());
    };
  }

  /**
   * Whether the relaxation pays. Where the search looks ahead in conditions it has fewer columns to
   * balance with, and pays at half the length.
   */
  private static boolean weighs(Problem problem) {
    return (isLong(problem) || (LOOK_AHEAD.suits(problem) && problem.length() > LONGEST_PLAIN / 2))
        && Relaxation.fits(problem, problem.columns(), Relaxation.Size.LARGE);
  }

  static boolean isLong(Problem problem) {
    return problem.length() * (problem.isJoint() ? JOINT_WEIGHT : 1) > LONGEST_PLAIN;
  }

  /** Its name as a rule. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
