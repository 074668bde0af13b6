package org.permutiple.model.problem;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.permutiple.math.Column;
import org.permutiple.math.ConjugacyClass;
import org.permutiple.math.Numeral;
import org.permutiple.math.Permutation;
import org.permutiple.math.Ratio;
import org.permutiple.model.columns.ColumnBag;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.columns.Direction;
import org.permutiple.model.columns.Side;
import org.permutiple.model.condition.ByDefinition;
import org.permutiple.model.condition.Condition;
import org.permutiple.model.condition.Conditions;
import org.permutiple.model.condition.Frame;
import org.permutiple.model.condition.kind.Bound;
import org.permutiple.model.condition.kind.Divisor;
import org.permutiple.model.condition.kind.Within;
import org.permutiple.model.graph.Trellis;
import org.permutiple.model.sigma.Sigma;

/**
 * What an engine solves: one base, one length, and multipliers that must all work. A question is a
 * disjoint union of problems. A multiplier works if its equation is true and meets the conditions.
 *
 * @param frame the base, the length, the side and the leading-zero rule
 * @param tried the multipliers that must work, or every whole one
 * @param excluded the multipliers that must not
 * @param quorum where every whole multiplier is tried, how many must work
 * @param digits the digits, in their reference order, if they are given
 * @param beta the base permutation, if one is given
 * @param conditions the side conditions, each in its form for this length
 * @param bare whether it is a double-check's, which may not use the digit sum
 * @param direction the order of its solutions. Wherever an engine speaks of the least or of
 *     ascending, that is meant
 */
public record Problem(
    Frame frame,
    Multipliers tried,
    List<Ratio> excluded,
    Quorum quorum,
    @Nullable Numeral digits,
    @Nullable Permutation beta,
    Conditions conditions,
    boolean bare,
    Direction direction)
    implements Serializable {
  /** Copies the list. */
  public Problem {
    excluded = List.copyOf(excluded);
  }

  /** The multipliers that must work. A problem that {@link #triesEvery} names none. */
  public List<Ratio> multipliers() {
    return tried.named();
  }

  /** The base, b. */
  public int base() {
    return frame.base();
  }

  /** The number of digits, L. */
  public int length() {
    return frame.length();
  }

  /** Whether a multiplicand may start with 0. */
  public boolean leadingZeros() {
    return frame.leadingZeros();
  }

  /** The first multiplier, which is the only one unless the problem {@link #isJoint}. */
  public Ratio ratio() {
    return multipliers().get(0);
  }

  /** The multiplier, where it is whole. */
  public int multiplier() {
    if (!ratio().isWhole()) {
      throw new IllegalStateException(ratio() + " is no whole multiplier");
    }
    return ratio().numerator().intValue();
  }

  /** How many carries the first multiplier has: n, or a + d − 1 for a fraction a/d. */
  public int carryCount() {
    return ratio().numerator().intValue() + ratio().denominator().intValue() - 1;
  }

  /** Whether several multipliers must work at once. */
  public boolean isJoint() {
    return multipliers().size() > 1;
  }

  /** Whether every whole multiplier is tried. */
  public boolean triesEvery() {
    return tried == Multipliers.All.WHOLE;
  }

  /** Whether it has a trait. */
  public boolean has(Trait trait) {
    return switch (trait) {
      case SEVERAL -> isJoint();
      case EXCLUDED -> !excluded.isEmpty();
      case WIDE -> !multipliers().stream().allMatch(n -> n.isDigitOf(base()));
      case EVERY -> triesEvery();
      case BETA -> beta != null;
      case GIVEN -> digits != null;
      case BY_PRODUCT -> frame.side() == Side.PRODUCT;
      case DESCENDING -> direction == Direction.DESCENDING;
    };
  }

  /** The possible columns. */
  public Columns columns() {
    return new Columns(base(), multipliers(), frame.side());
  }

  /** The possible columns of the first multiplier, whose classes hold every solution. */
  public Columns classColumns() {
    return new Columns(base(), List.of(ratio()), frame.side());
  }

  /** The digits, which must be given. */
  public Numeral givenDigits() {
    return Objects.requireNonNull(digits);
  }

  /** The class that β names, if β is given. */
  public Optional<ConjugacyClass> givenClass() {
    return Optional.ofNullable(beta).map(b -> new ConjugacyClass(givenDigits(), multiplier(), b));
  }

  /** Its columns, unless one of them is impossible. */
  public Optional<ColumnBag> givenBag() {
    return givenClass().flatMap(ColumnBag::of).map(bag -> bag.numberedBy(classColumns()));
  }

  /** What it asks of σ. */
  public Sigma sigma() {
    return Sigma.of(conditions);
  }

  /** The digit permutation, if one is given. */
  public Optional<Permutation> givenSigma() {
    return sigma().at(length());
  }

  /**
   * Its trellis under some of its conditions, unless one has no automaton or there are more arcs
   * than so many.
   */
  public Optional<Trellis> trellis(Columns columns, Conditions followed, long most) {
    return followed
        .product(columns, supply(), leadingZeros())
        .flatMap(product -> Trellis.of(product, length(), most))
        .map(Trellis::reduced);
  }

  /** Whether the digits are given, and none of them repeats. */
  public boolean hasDistinctDigits() {
    return digits != null && Arrays.stream(digits.histogram()).allMatch(count -> count <= 1);
  }

  /** Whether they are also a set that fits one machine word, under a multiplier below the base. */
  public boolean fitsBitSets() {
    return base() <= Long.SIZE && hasDistinctDigits() && !triesEvery() && ratio().isDigitOf(base());
  }

  /** The most times each digit can occur. */
  public int[] supply() {
    return digits != null ? digits.histogram() : conditions.supply(base(), length());
  }

  /** Whether something other than the leading-zero rule tells members of a class apart. */
  public boolean cutsClasses() {
    return isJoint() || !excluded.isEmpty() || conditions.any(Condition.Scope.ORDER);
  }

  /** Whether it has one multiplier, and no condition that the {@link #supply} does not state. */
  public boolean isPlain() {
    return !cutsClasses() && !conditions.any(Condition.Scope.COLUMNS) && !triesEvery();
  }

  /** A multiplier that the digit sum rules out: b − 1 must divide (a − d)·Σ digits. */
  public Optional<Ratio> ruledOutByDigitSum() {
    if (digits == null || bare) {
      return Optional.empty();
    }
    long sum = Arrays.stream(digits.positions()).asLongStream().sum() % (base() - 1);
    return multipliers().stream()
        .filter(n -> n.numerator().subtract(n.denominator()).longValue() * sum % (base() - 1) != 0)
        .findFirst();
  }

  /** This problem under other conditions. */
  public Problem under(Conditions changed) {
    return new Problem(frame, tried, excluded, quorum, digits, beta, changed, bare, direction);
  }

  /** This problem for given digits, which the supply must allow. It then has no more to say. */
  public Problem given(Numeral chosen) {
    return new Problem(
        frame,
        tried,
        excluded,
        quorum,
        chosen,
        beta,
        conditions.keeping(condition -> condition.scope() != Condition.Scope.SUPPLY),
        bare,
        direction);
  }

  /**
   * This problem for other numerals. Its digits must be open, and its conditions serve every
   * length.
   */
  public Problem in(Frame other) {
    return new Problem(other, tried, excluded, quorum, digits, beta, conditions, bare, direction);
  }

  /** This problem, with only these columns. */
  public Problem within(Set<Column> allowed) {
    return under(conditions.and(new Within(allowed, List.of())));
  }

  /**
   * This problem of one multiplier a/d, with the divisor that every subject has. The numerals are
   * d·K and a·K, and as they have one digit sum, b − 1 divides (a − d)·K.
   */
  public Problem withKnownDivisor() {
    long multiple =
        frame.side().subject(ratio().numerator(), ratio().denominator()).longValueExact();
    return under(conditions.and(new Divisor(multiple * digitSumStep())));
  }

  /** The least K above 0 for which b − 1 divides (a − d)·K; the others are its multiples. */
  public long digitSumStep() {
    BigInteger modulus = BigInteger.valueOf(base() - 1L);
    return modulus
        .divide(modulus.gcd(ratio().numerator().subtract(ratio().denominator())))
        .longValueExact();
  }

  /** Whether some condition asks about a whole class. */
  public boolean readsClass() {
    return conditions.readClass();
  }

  /** The problem that an engine is given: without such conditions. */
  public Problem searched() {
    return readsClass()
        ? under(conditions.keeping(condition -> condition.inClass().isEmpty()))
        : this;
  }

  /** This problem, for the subjects that come no later than one which meets its bounds. */
  public Problem upTo(Numeral bound) {
    return under(
        conditions.with(
            new Bound(direction == Direction.ASCENDING, bound.digits(), Bound.Form.DIGITS)));
  }

  /** The subject whose digits, leading digit first, have these ranks. */
  public Numeral ranked(List<Integer> ranks) {
    return Numeral.of(base(), direction.ranks(ranks, base()));
  }

  /** This problem for other multipliers, under its own conditions. */
  public Problem with(List<Ratio> required, List<Ratio> barred) {
    return new Problem(
        frame, Multipliers.of(required), barred, quorum, digits, beta, conditions, bare, direction);
  }

  /**
   * This problem for a double-check: without the digit sum, and each condition by its definition.
   */
  public Problem bared() {
    return new Problem(
        frame,
        tried,
        excluded,
        quorum,
        digits,
        beta,
        conditions.map(condition -> Optional.of(new ByDefinition(condition))),
        true,
        direction);
  }

  /** The text that checkpoints know the problem by; it must not change between releases. */
  @Override
  public String toString() {
    return "b="
        + base()
        + " n="
        + (triesEvery() ? ("any " + quorum.option()).strip() : multipliers())
        + (excluded.isEmpty() ? "" : " not=" + excluded)
        + " length="
        + length()
        + (digits == null ? "" : " digits=" + digits)
        + (beta == null ? "" : " beta=" + beta)
        + conditions.key(frame.side(), leadingZeros())
        + (bare ? " bare" : "")
        + (has(Trait.DESCENDING) ? " descending" : "");
  }
}
