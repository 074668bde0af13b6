package org.permutiple.question;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.permutiple.math.BadInputException;
import org.permutiple.math.Numeral;

/**
 * Which permutiples are wanted. A question is immutable, and means something by construction.
 *
 * <p>Several bases, multipliers or lengths make a <em>sweep</em>, with one answer for each {@link
 * Case}.
 */
public final class Question implements Serializable {
  private static final long serialVersionUID = 1L;

  /** In a pattern, a position that may hold any digit. */
  public static final int ANY = -1;

  final List<Integer> bases;
  final List<Integer> multipliers;
  final List<Integer> lengths;
  final List<Integer> digits;
  final boolean pandigital;
  final @Nullable PermutationRule beta;
  final @Nullable PermutationRule sigma;
  final Quorum quorum;
  final Conditions conditions;
  private final boolean zerosAsked;

  private Question(Builder from) {
    bases = from.bases;
    multipliers = from.multipliers;
    lengths = from.lengths;
    digits = from.digits;
    pandigital = from.pandigital;
    beta = from.beta;
    sigma = from.sigma;
    quorum = from.quorum;
    zerosAsked = Boolean.TRUE.equals(from.leadingZeros);
    boolean zeros = from.leadingZeros == null ? hasGivenDigits() : from.leadingZeros;
    conditions =
        new Conditions(
            zeros, from.distinct, from.pattern, from.carries, from.from, from.to, from.divisor);
  }

  private Question(Question from, Conditions changed) {
    bases = from.bases;
    multipliers = from.multipliers;
    lengths = from.lengths;
    digits = from.digits;
    pandigital = from.pandigital;
    beta = from.beta;
    sigma = from.sigma;
    quorum = from.quorum;
    zerosAsked = false;
    conditions = changed;
  }

  /** The question as {@code smallest} takes it. Not part of the public API. */
  public Question withoutLeadingZeros() {
    if (zerosAsked) {
      throw new BadInputException(
          "--leading-zeros cannot go with smallest, which has none; use list --limit 1");
    }
    return new Question(this, conditions.withoutLeadingZeros());
  }

  /** Starts a question in base 10, about every multiplier. */
  public static Builder builder() {
    return new Builder();
  }

  /** Whether the multiplicand may start with 0. */
  public boolean leadingZeros() {
    return conditions.leadingZeros();
  }

  /** The bases, in the order asked. */
  public List<Integer> bases() {
    return bases;
  }

  /** The multipliers asked, ascending if they must work together; empty for all of them. */
  public List<Integer> multipliers() {
    return multipliers;
  }

  /** The lengths asked; empty if none was. */
  public List<Integer> lengths() {
    return lengths;
  }

  /** Whether one row may hold several multipliers. */
  public boolean isJoint() {
    return quorum.isJoint();
  }

  /** Whether the digits are given. */
  public boolean hasGivenDigits() {
    return pandigital || !digits.isEmpty();
  }

  /** Whether the digits are those of the base, once each. */
  public boolean isPandigital() {
    return pandigital;
  }

  /** Whether there is more than one answer. */
  public boolean isSweep() {
    return bases.size() > 1
        || lengths.size() > 1
        || (!isJoint() && multipliers(bases.get(0)).size() > 1);
  }

  /** The cases, nested by base, then multiplier, then length. They are made as they are needed. */
  public Iterable<Case> cases() {
    return () -> new Sweep(this);
  }

  /** Refuses a question that cannot be searched whole. Not part of the public API. */
  public void requireBounded() {
    if (cases().iterator().next().longest().isEmpty()) {
      throw new BadInputException(
          "this question has no bound on its length; add --length, --to, --digits or --pandigital");
    }
  }

  /** The multipliers that are tried in one base. */
  public List<Integer> multipliers(int base) {
    return multipliers.isEmpty()
        ? IntStream.range(2, base).boxed().toList()
        : multipliers.stream().filter(n -> n < base).toList();
  }

  Optional<Numeral> reference(int base) {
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
        + (multipliers.isEmpty() ? "all" : multipliers)
        + (isJoint() ? " " + quorum.option() : "")
        + (lengths.isEmpty() ? "" : " length=" + lengths)
        + (pandigital ? " pandigital" : "")
        + (digits.isEmpty() ? "" : " digits=" + digits)
        + (beta == null ? "" : " beta=" + beta)
        + (sigma == null ? "" : " sigma=" + sigma)
        + " "
        + conditions;
  }

  /** Collects a question. Digits are given leading digit first, as they are written. */
  public static final class Builder {
    private List<Integer> bases = List.of(10);
    private List<Integer> multipliers = List.of();
    private List<Integer> lengths = List.of();
    private List<Integer> digits = List.of();
    private List<Integer> pattern = List.of();
    private List<Integer> carries = List.of();
    private List<Integer> from = List.of();
    private List<Integer> to = List.of();
    private boolean pandigital;
    private boolean distinct;
    private long divisor = 1;
    private Quorum quorum = Quorum.EACH;
    private @Nullable PermutationRule beta;
    private @Nullable PermutationRule sigma;
    private @Nullable Boolean leadingZeros;

    private Builder() {}

    /** The base, or the bases of a sweep. */
    public Builder base(int... values) {
      bases = unique(values);
      return this;
    }

    /** The multiplier, or several. A sweep skips those that are not below the base. */
    public Builder multiplier(int... values) {
      multipliers = unique(values);
      return this;
    }

    /** The number of digits, or the lengths of a sweep. */
    public Builder length(int... values) {
      lengths = unique(values);
      return this;
    }

    /** Exactly these digits; their order is the reference that β refers to. */
    public Builder digits(int... values) {
      digits = listed(values);
      return this;
    }

    /** Each digit of the base once, with reference b − 1, …, 1, 0. */
    public Builder pandigital() {
      pandigital = true;
      return this;
    }

    /** Only the class with this base permutation. */
    public Builder beta(PermutationRule rule) {
      beta = rule;
      return this;
    }

    /** Only permutiples with multiplicand[j] = product[σ(j)]. */
    public Builder sigma(PermutationRule rule) {
      sigma = rule;
      return this;
    }

    /** Only these carries, c_k, …, c_0. */
    public Builder carries(int... values) {
      carries = listed(values);
      return this;
    }

    /** No digit repeats. */
    public Builder distinct() {
      distinct = true;
      return this;
    }

    /** The multiplicand's digits, with {@link Question#ANY} where any will do. */
    public Builder pattern(int... values) {
      pattern = listed(values);
      return this;
    }

    /** The digits of the least multiplicand. */
    public Builder from(int... values) {
      from = stripped(values);
      return this;
    }

    /** The digits of the greatest multiplicand. */
    public Builder to(int... values) {
      to = stripped(values);
      return this;
    }

    /** Only multiplicands that this number divides. */
    public Builder divisibleBy(long value) {
      divisor = value;
      return this;
    }

    /** Multiplicands that work for all the multipliers. */
    public Builder together() {
      return quorum(new Quorum(Quorum.Kind.TOGETHER, 0));
    }

    /** Multiplicands that work for at least so many of the multipliers. */
    public Builder atLeast(int count) {
      return quorum(new Quorum(Quorum.Kind.AT_LEAST, count));
    }

    /** Multiplicands that work for exactly so many of the multipliers. */
    public Builder exactly(int count) {
      return quorum(new Quorum(Quorum.Kind.EXACTLY, count));
    }

    /** Allows or bars leading zeros. By default they are allowed only with given digits. */
    public Builder leadingZeros(boolean allowed) {
      leadingZeros = allowed;
      return this;
    }

    /**
     * The question.
     *
     * @throws BadInputException if it means nothing, or is past a limit
     */
    public Question build() {
      if (quorum.isJoint()) {
        multipliers = multipliers.stream().sorted().toList();
      }
      Question question = new Question(this);
      new QuestionRules(question).check();
      return question;
    }

    private Builder quorum(Quorum rule) {
      if (quorum.isJoint() && !quorum.equals(rule)) {
        throw new BadInputException(
            quorum.option() + " cannot go with " + rule.option() + "; choose one");
      }
      quorum = rule;
      return this;
    }

    private static List<Integer> listed(int[] values) {
      if (values.length == 0) {
        throw new BadInputException("an empty list says nothing; give at least one value");
      }
      return Arrays.stream(values).boxed().toList();
    }

    private static List<Integer> unique(int[] values) {
      return listed(values).stream().distinct().toList();
    }

    private static List<Integer> stripped(int[] values) {
      int zeros = 0;
      while (zeros < values.length - 1 && values[zeros] == 0) {
        zeros++;
      }
      return listed(Arrays.copyOfRange(values, zeros, values.length));
    }
  }
}
