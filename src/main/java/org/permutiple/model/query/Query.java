package org.permutiple.model.query;

import static org.permutiple.math.BadInputException.requireNonNull;

import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.permutiple.math.BadInputException;
import org.permutiple.math.Numeral;
import org.permutiple.math.Ratio;
import org.permutiple.model.columns.Direction;
import org.permutiple.model.columns.Side;
import org.permutiple.model.condition.Condition;
import org.permutiple.model.condition.Conditions;
import org.permutiple.model.condition.ValueLimit;
import org.permutiple.model.condition.kind.Bound;
import org.permutiple.model.condition.kind.Carries;
import org.permutiple.model.condition.kind.Divisor;
import org.permutiple.model.condition.kind.Puzzle;
import org.permutiple.model.condition.kind.Within;
import org.permutiple.model.problem.Multipliers;
import org.permutiple.model.problem.Quorum;
import org.permutiple.model.sigma.Sigma;
import org.permutiple.support.notation.PuzzleText;
import org.permutiple.support.notation.Rule;

/**
 * What is inside a question.
 *
 * @param bases the bases, in the order asked
 * @param multipliers the multipliers asked, ascending if they work together
 * @param anyMultiplier whether whole multipliers may reach the base
 * @param quorum how many of them must work
 * @param lengths the lengths asked, if any
 * @param digits the given digits, leading first, if any
 * @param pandigital whether the digits are those of the base, once each
 * @param beta the base permutation, if one is given
 * @param side the numeral that the question is about
 * @param zeros the leading-zero rule, if one was asked for
 * @param conditions the side conditions
 * @param direction the order in which examples are met
 */
public record Query(
    List<Integer> bases,
    Multipliers multipliers,
    boolean anyMultiplier,
    Quorum quorum,
    List<Integer> lengths,
    List<Integer> digits,
    boolean pandigital,
    @Nullable Rule beta,
    Side side,
    @Nullable Boolean zeros,
    Conditions conditions,
    Direction direction)
    implements Serializable {
  /** The inside of a question. */
  public static Query of(Handle question) {
    return (Query) requireNonNull(question, "question").content;
  }

  /** Whether the digits are given. */
  public boolean hasGivenDigits() {
    return pandigital || !digits.isEmpty();
  }

  /** Whether a multiplicand may start with 0. */
  public boolean leadingZeros() {
    return zeros == null ? hasGivenDigits() && puzzle().isEmpty() : zeros;
  }

  /** Whether one row may hold several multipliers. */
  public boolean isJoint() {
    return quorum.isJoint();
  }

  /**
   * Whether every whole multiplier counts. Without leading zeros, only those below the base can.
   */
  public boolean triesEvery() {
    return multipliers == Multipliers.All.WHOLE && leadingZeros();
  }

  /** The multipliers that are tried in one base. */
  public Multipliers tried(int base) {
    if (multipliers.isNamed()) {
      return Multipliers.of(
          multipliers.named().stream()
              .filter(n -> anyMultiplier || !n.isWhole() || n.isDigitOf(base))
              .toList());
    }
    return triesEvery()
        ? multipliers
        : Multipliers.of(IntStream.range(2, base).mapToObj(Ratio::of).toList());
  }

  /** Those of them that are named. */
  public List<Ratio> multipliers(int base) {
    return tried(base).named();
  }

  /** What it asks of σ. */
  public Sigma sigma() {
    return Sigma.of(conditions);
  }

  /** The carries that it gives, leading position first; empty if it gives none. */
  public List<Integer> givenCarries() {
    return conditions.offering(Carries.class).stream()
        .flatMap(given -> given.carries().stream())
        .toList();
  }

  /** Its other conditions. */
  public Conditions withoutCarries() {
    return conditions.keeping(condition -> !(condition instanceof Carries));
  }

  /** The puzzle that it is, if it is one. */
  public Optional<PuzzleText> puzzle() {
    return conditions.offering(Puzzle.class).stream().map(Puzzle::text).findFirst();
  }

  /** Whether it is a puzzle whose different letters are different digits. */
  public boolean hasDistinctLetters() {
    return conditions.offering(Puzzle.class).stream().anyMatch(Puzzle::distinct);
  }

  /** Whether there is more than one answer. */
  public boolean isSweep() {
    return bases.size() > 1
        || lengths.size() > 1
        || (!isJoint() && multipliers(bases.get(0)).size() > 1);
  }

  /**
   * The cases, nested by base, then multiplier, then length. They are made as they are needed: a
   * sweep over bases can have millions.
   */
  public Iterable<QueryCase> cases() {
    // An iterator holds all that one element of a stream's source gives, so each level has its own.
    return () ->
        StreamSupport.stream(bases.stream().flatMap(this::casesIn).spliterator(), false)
            .flatMap(this::atEachLength)
            .iterator();
  }

  /** The cases of one base, but for the lengths asked. */
  private Stream<QueryCase> casesIn(int base) {
    int length = statedLength(base);
    if (triesEvery()) {
      return Stream.of(new QueryCase(this, base, multipliers, length));
    }
    List<Ratio> tried = multipliers(base);
    if (!isJoint()) {
      return tried.stream().map(n -> new QueryCase(this, base, Multipliers.of(List.of(n)), length));
    }
    int wanted = multipliers.isNamed() ? multipliers.named().size() : tried.size();
    return tried.size() >= Math.max(1, quorum.least(wanted))
        ? Stream.of(new QueryCase(this, base, Multipliers.of(tried), length))
        : Stream.empty();
  }

  /** The length that the digits or a condition fix, or 0. */
  private int statedLength(int base) {
    if (hasGivenDigits()) {
      return pandigital ? base : digits.size();
    }
    int ofSigma = sigma().given().map(rule -> rule.fixedLength().orElse(0)).orElse(0);
    return Math.max(conditions.exactLength(), ofSigma);
  }

  private Stream<QueryCase> atEachLength(QueryCase one) {
    return lengths.isEmpty()
        ? Stream.of(one)
        : lengths.stream().map(length -> new QueryCase(this, one.base(), one.tried(), length));
  }

  /** The first case. */
  public QueryCase first() {
    return bases.stream()
        .flatMap(this::casesIn)
        .flatMap(this::atEachLength)
        .findFirst()
        .orElseThrow();
  }

  /**
   * The question as {@code smallest} and {@code largest} take it: no leading zero unless asked, and
   * never all zeros.
   */
  public Query forSmallest() {
    return with(Boolean.TRUE.equals(zeros), conditions).aboveZero();
  }

  /** This question, for the subjects that are not all zeros. */
  public Query aboveZero() {
    boolean zeroIsBarred =
        !leadingZeros() || side == Side.PRODUCT || conditions.barZero(Collections.max(bases));
    return zeroIsBarred
        ? this
        : with(true, conditions.with(new Bound(false, List.of(1), Bound.Form.DIGITS)));
  }

  /** This question under another leading-zero rule and other conditions. */
  public Query with(boolean allowed, Conditions changed) {
    return with(allowed, changed, direction);
  }

  private Query with(@Nullable Boolean allowed, Conditions changed, Direction wanted) {
    return new Query(
        bases,
        multipliers,
        anyMultiplier,
        quorum,
        lengths,
        digits,
        pandigital,
        beta,
        side,
        allowed,
        changed,
        wanted);
  }

  /** This question under one condition alone. */
  public Query under(Condition only) {
    return with(leadingZeros(), Conditions.NONE.and(only));
  }

  /** This question, for the subjects that are multiples of a number. */
  public Query forMultiplesOf(long divisor) {
    return with(leadingZeros(), conditions.and(new Divisor(divisor)));
  }

  /** This question, with its examples in some order. */
  public Query toward(Direction wanted) {
    return with(zeros, conditions, wanted);
  }

  /**
   * Its first case, for a verb that states one model. It refuses a question with several bases or
   * lengths, or none.
   */
  public QueryCase oneFrame(String verb) {
    QueryCase first = first();
    if (bases.size() > 1 || lengths.size() > 1 || first.length().isEmpty()) {
      throw new BadInputException(
          verb
              + " needs one base and one length; give --length, --digits or --pandigital, and no"
              + " range");
    }
    if (triesEvery()) {
      throw new BadInputException(
          verb + " cannot go with --any-multiplier unless -n names the multipliers");
    }
    requireNoClassFacts();
    return first;
  }

  /** Refuses a question that cannot be searched whole. */
  public void requireBounded() {
    first().requireBounded();
    // A bound that comes from a rotation depends on the base and the multiplier.
    if (!sigma().isFree() && first().length().isEmpty()) {
      cases().forEach(QueryCase::requireBounded);
    }
  }

  /**
   * Refuses, for one of the paper's own verbs or options, a multiplier that the paper does not
   * have.
   */
  public void requirePapersMultipliers(String what) {
    int base = Collections.min(bases);
    for (Ratio n : multipliers.named()) {
      if (!n.isWhole() || (anyMultiplier && !n.isDigitOf(base))) {
        throw new BadInputException(
            what + " keeps to a whole n with 1 < n < b, so it cannot go with multiplier " + n);
      }
    }
    if (multipliers == Multipliers.All.WHOLE) {
      throw new BadInputException(
          what + " keeps to a whole n with 1 < n < b, so it cannot go with --any-multiplier");
    }
  }

  /** The given digits in one base, in their reference order. */
  public Optional<Numeral> reference(int base) {
    if (pandigital) {
      return Optional.of(Numeral.fromPositions(base, IntStream.range(0, base).toArray()));
    }
    return digits.isEmpty() ? Optional.empty() : Optional.of(Numeral.of(base, digits));
  }

  /** The text that checkpoints know the question by; it must not change between releases. */
  @Override
  public String toString() {
    return "b="
        + bases
        + " n="
        + (multipliers.isNamed() ? multipliers.named() : "all")
        + (anyMultiplier ? " any-multiplier" : "")
        + (isJoint() ? " " + quorum.option() : "")
        + (lengths.isEmpty() ? "" : " length=" + lengths)
        + (pandigital ? " pandigital" : "")
        + (digits.isEmpty() ? "" : " digits=" + digits)
        + (beta == null ? "" : " beta=" + beta)
        + conditions.key(side, leadingZeros());
  }

  /** Refuses, for any verb but {@code classes}, a condition that asks about a whole class. */
  public void requireNoClassFacts() {
    if (conditions.readClass()) {
      throw new BadInputException(
          "--where: size, order and cycles belong to a class, so they go only with classes, and"
              + " with one multiplier at a time");
    }
  }

  /** The least base that the sweep does not skip. Digits and bounds must suit it. */
  int leastUsedBase() {
    return !multipliers.isNamed()
        ? Collections.min(bases)
        : bases.stream()
            .sorted()
            .filter(b -> !multipliers(b).isEmpty())
            .findFirst()
            .orElse(Collections.max(bases));
  }

  /** The greatest length that one of its conditions names. */
  int longestNamed() {
    int base = leastUsedBase();
    int longest = conditions.shortest(base);
    for (ValueLimit bound : conditions.offering(ValueLimit.class)) {
      longest = Math.max(longest, bound.in(base).length());
    }
    return longest;
  }

  /** The digit cycles that the columns must lie on; none if the question names none. */
  public List<List<Integer>> digitCycles() {
    return conditions().offering(Within.class).stream()
        .flatMap(within -> within.cycles().stream())
        .toList();
  }
}
