package org.permutiple.question;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.permutiple.math.Columns;
import org.permutiple.math.ConjugacyClass;
import org.permutiple.math.Numeral;
import org.permutiple.math.Permutation;
import org.permutiple.math.Reason;

/**
 * What an engine solves: one base, one length, and multipliers that must all work. A {@link
 * Question} is a disjoint union of problems.
 *
 * @param base b
 * @param multipliers the multipliers that must work
 * @param excluded the multipliers that must not
 * @param length the number of digits
 * @param digits the digits, in their reference order, if they are given
 * @param beta the base permutation, if one is given
 * @param sigma the digit permutation, if one is given
 * @param conditions the side conditions, with bounds padded to the length
 */
public record Problem(
    int base,
    List<Integer> multipliers,
    List<Integer> excluded,
    int length,
    @Nullable Numeral digits,
    @Nullable Permutation beta,
    @Nullable Permutation sigma,
    Conditions conditions)
    implements Serializable {

  /** Copies the lists. */
  public Problem {
    multipliers = List.copyOf(multipliers);
    excluded = List.copyOf(excluded);
  }

  /** The first multiplier, which is the only one unless the problem {@link #isJoint}. */
  public int multiplier() {
    return multipliers.get(0);
  }

  /** Whether several multipliers must work at once. */
  public boolean isJoint() {
    return multipliers.size() > 1;
  }

  /** Whether the multiplicand may start with 0. */
  public boolean leadingZeros() {
    return conditions.leadingZeros();
  }

  /** The possible columns. */
  public Columns columns() {
    return new Columns(base, multipliers);
  }

  /** The possible columns of the first multiplier, whose classes hold every solution. */
  public Columns classColumns() {
    return new Columns(base, multiplier());
  }

  /** The digits, which must be given. */
  public Numeral givenDigits() {
    return Objects.requireNonNull(digits);
  }

  /** The class that β names, if β is given. */
  public Optional<ConjugacyClass> givenClass() {
    return Optional.ofNullable(beta).map(b -> new ConjugacyClass(givenDigits(), multiplier(), b));
  }

  /** Whether the digits are a set that fits one machine word. */
  public boolean fitsBitSets() {
    return base <= Long.SIZE
        && digits != null
        && Arrays.stream(digits.histogram()).allMatch(count -> count <= 1);
  }

  /** The most times each digit can occur. */
  public int[] supply() {
    if (digits != null) {
      return digits.histogram();
    }
    int[] supply = new int[base];
    Arrays.fill(supply, conditions.distinct() ? 1 : length);
    return supply;
  }

  /** Whether some condition other than the leading-zero rule tells members of a class apart. */
  public boolean cutsClasses() {
    return sigma != null
        || isJoint()
        || !excluded.isEmpty()
        || !conditions.pattern().isEmpty()
        || !conditions.carries().isEmpty()
        || conditions.spansPositions();
  }

  /** The proof by the digit sum that there is no solution, where it applies. */
  public Optional<Reason.DigitSum> digitSumRefutation() {
    if (digits == null) {
      return Optional.empty();
    }
    long sum = Arrays.stream(digits.positions()).asLongStream().sum();
    return multipliers.stream()
        .map(n -> new Reason.DigitSum(base, n, sum))
        .filter(Reason.DigitSum::refutes)
        .findFirst();
  }

  /** The same problem, for multiplicands up to one that meets its bounds. */
  public Problem upTo(Numeral bound) {
    return new Problem(
        base, multipliers, excluded, length, digits, beta, sigma, conditions.upTo(bound.digits()));
  }

  /** The same conditions, for one multiplier alone. */
  public Problem alone(int multiplier) {
    return new Problem(
        base, List.of(multiplier), List.of(), length, digits, beta, sigma, conditions);
  }

  /** The text that checkpoints know the problem by; it must not change between releases. */
  @Override
  public String toString() {
    return "b="
        + base
        + " n="
        + multipliers
        + (excluded.isEmpty() ? "" : " not=" + excluded)
        + " length="
        + length
        + (digits == null ? "" : " digits=" + digits)
        + (beta == null ? "" : " beta=" + beta)
        + (sigma == null ? "" : " sigma=" + sigma)
        + " "
        + conditions;
  }
}
