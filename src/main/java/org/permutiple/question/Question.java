package org.permutiple.question;

import static org.permutiple.math.BadInputException.requireNonNull;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.StreamSupport;
import org.permutiple.math.BadInputException;
import org.permutiple.math.Numeral;
import org.permutiple.math.Ratio;
import org.permutiple.model.columns.Side;
import org.permutiple.model.condition.Condition;
import org.permutiple.model.condition.kind.Bound;
import org.permutiple.model.condition.kind.Carries;
import org.permutiple.model.condition.kind.DigitPattern;
import org.permutiple.model.condition.kind.Distinct;
import org.permutiple.model.condition.kind.Divisor;
import org.permutiple.model.condition.kind.Primitive;
import org.permutiple.model.condition.kind.Where;
import org.permutiple.model.condition.kind.Within;
import org.permutiple.model.condition.kind.Without;
import org.permutiple.model.problem.Multipliers;
import org.permutiple.model.problem.Quorum;
import org.permutiple.model.query.Draft;
import org.permutiple.model.query.Handle;
import org.permutiple.model.query.Query;
import org.permutiple.model.query.SearchLimits;
import org.permutiple.model.sigma.Cyclic;
import org.permutiple.support.notation.Numerals;

/**
 * Which permutiples are wanted. A question is immutable, and means something by construction.
 *
 * <p>Several bases, multipliers or lengths make a <em>sweep</em>, with one answer for each {@link
 * Case}.
 */
@SuppressWarnings("exports") // Its parent is hidden on purpose, and has nothing to call.
public final class Question extends Handle {
  private static final long serialVersionUID = 1L;

  /** In a pattern, a position that may hold any digit. */
  public static final int ANY = Numerals.ANY;

  /** In a pattern, any run of digits, also an empty one. */
  public static final int RUN = Numerals.RUN;

  private Question(Query inside) {
    super(inside);
  }

  static List<Integer> whole(List<Ratio> ratios) {
    for (Ratio n : ratios) {
      if (!n.isWhole()) {
        throw new IllegalStateException("multiplier " + n + " is not whole; use ratios()");
      }
    }
    return ratios.stream().map(n -> n.numerator().intValueExact()).toList();
  }

  /** A list that is not null, and holds no null. */
  static <T> List<T> requireItems(List<T> list, String name) {
    requireNonNull(list, name).forEach(item -> requireNonNull(item, name + "'s item"));
    return list;
  }

  /** Starts a question in base 10, about every multiplier. */
  public static Builder builder() {
    return new Builder();
  }

  /** Whether the multiplicand may start with 0. */
  public boolean leadingZeros() {
    return Query.of(this).leadingZeros();
  }

  /** The bases, in the order asked. */
  public List<Integer> bases() {
    return Query.of(this).bases();
  }

  /** The multipliers asked, ascending if they must work together; empty for all of them. */
  public List<Ratio> ratios() {
    return Query.of(this).multipliers().named();
  }

  /**
   * The {@link #ratios} as whole numbers.
   *
   * @throws IllegalStateException if one is a fraction
   */
  public List<Integer> multipliers() {
    return whole(ratios());
  }

  /**
   * The multipliers that are tried in one base.
   *
   * @throws IllegalStateException if one is a fraction
   */
  public List<Integer> multipliers(int base) {
    return whole(Query.of(this).multipliers(base));
  }

  /** The lengths asked; empty if none was. */
  public List<Integer> lengths() {
    return Query.of(this).lengths();
  }

  /** Whether one row may hold several multipliers. */
  public boolean isJoint() {
    return Query.of(this).isJoint();
  }

  /** Whether the digits are given. */
  public boolean hasGivenDigits() {
    return Query.of(this).hasGivenDigits();
  }

  /** Whether the digits are those of the base, once each. */
  public boolean isPandigital() {
    return Query.of(this).pandigital();
  }

  /** Whether there is more than one answer. */
  public boolean isSweep() {
    return Query.of(this).isSweep();
  }

  /** The cases, nested by base, then multiplier, then length. They are made as they are needed. */
  public Iterable<Case> cases() {
    return () ->
        StreamSupport.stream(Query.of(this).cases().spliterator(), false).map(Case::new).iterator();
  }

  @Override
  public String toString() {
    return Query.of(this).toString();
  }

  /** Collects a question. Digits are given leading digit first, as they are written. */
  @SuppressWarnings("exports") // As for the question itself.
  public static final class Builder extends Handle {
    private static final long serialVersionUID = 1L;

    private final Draft draft;

    private Builder() {
      super(new Draft());
      draft = Draft.of(this);
    }

    /** The base, or the bases of a sweep. */
    public Builder base(int... values) {
      draft.bases = unique(values);
      return this;
    }

    /** The multiplier, or several. A sweep skips those that are not below the base. */
    public Builder multiplier(int... values) {
      for (int n : listed(values)) {
        if (n < 2) {
          throw new BadInputException("the multiplier must be at least 2, not " + n);
        }
      }
      return multipliers(Arrays.stream(values).mapToObj(Ratio::of).toList());
    }

    /**
     * Sets multipliers of which some may be fractions. Barred leading zeros are barred on both
     * numerals.
     */
    public Builder multipliers(List<Ratio> values) {
      draft.multipliers = Multipliers.of(nonEmpty(values).stream().distinct().toList());
      return this;
    }

    /** Lifts n &lt; b: the multipliers named are kept, and with none named every whole n counts. */
    public Builder anyMultiplier() {
      draft.anyMultiplier = true;
      return this;
    }

    /**
     * Makes the product the subject, which is otherwise the multiplicand. The order of rows,
     * bounds, patterns, divisors and the grouping of multipliers refer to the subject. A product
     * that is the subject never starts with 0.
     */
    public Builder byProduct() {
      draft.side = Side.PRODUCT;
      return this;
    }

    private Builder with(Condition condition) {
      draft.conditions = draft.conditions.with(condition);
      return this;
    }

    /** The number of digits, or the lengths of a sweep. */
    public Builder length(int... values) {
      draft.lengths = unique(values);
      return this;
    }

    /** Exactly these digits; their order is the reference that β refers to. */
    public Builder digits(int... values) {
      draft.digits = listed(values);
      return this;
    }

    /** Each digit of the base once, with reference b − 1, …, 1, 0. */
    public Builder pandigital() {
      draft.pandigital = true;
      return this;
    }

    /** Only the class with this base permutation. */
    public Builder beta(PermutationRule rule) {
      draft.beta = requireNonNull(rule, "rule").inside;
      return this;
    }

    /** Only permutiples with multiplicand[j] = product[σ(j)]. */
    public Builder sigma(PermutationRule rule) {
      draft.sigma(requireNonNull(rule, "rule").inside);
      return this;
    }

    /** Only permutiples whose σ is some rotation. Each multiplier may have its own. */
    public Builder cyclic() {
      return with(new Cyclic());
    }

    /** Only these carries, c_k, …, c_0. */
    public Builder carries(int... values) {
      return with(new Carries(listed(values)));
    }

    /**
     * A puzzle in letters, such as {@code ABCDE x 4 = EDCBA}. It gives the multiplier and the
     * length, and bars leading zeros by default. Its letters are names in each {@link #where} that
     * follows.
     */
    public Builder puzzle(String text) {
      draft.puzzle(requireNonNull(text, "puzzle"));
      return this;
    }

    /**
     * Only rows whose columns lie on these digit cycles, where each digit stands in the product
     * under the next.
     */
    public Builder within(List<List<Integer>> cycles) {
      requireItems(cycles, "list of cycles").forEach(cycle -> requireItems(cycle, "cycle"));
      return with(Within.cycles(cycles));
    }

    /** No digit repeats. */
    public Builder distinct() {
      return with(new Distinct());
    }

    /**
     * Whether no digit repeats. With false, even the different letters of a puzzle may be one
     * digit.
     */
    public Builder distinct(boolean required) {
      draft.lettersMayRepeat = !required;
      draft.conditions = draft.conditions.without(new Distinct().name());
      return required ? distinct() : this;
    }

    /** Only rows that are not two permutiples side by side. */
    public Builder primitive() {
      return with(new Primitive());
    }

    /** These digits do not occur. */
    public Builder without(int... values) {
      return with(new Without(listed(values)));
    }

    /**
     * The subject's digits, with {@link Question#ANY} for any one and {@link Question#RUN} for any
     * run.
     */
    public Builder pattern(int... values) {
      return with(new DigitPattern(listed(values)));
    }

    /** The digits of the least subject. */
    public Builder from(int... values) {
      return with(new Bound(false, stripped(values), Bound.Form.DIGITS));
    }

    /** The value of the least subject, in every base. */
    public Builder from(BigInteger value) {
      return with(new Bound(false, decimal(value), Bound.Form.DECIMAL));
    }

    /** The digits of the greatest subject. */
    public Builder to(int... values) {
      return with(new Bound(true, stripped(values), Bound.Form.DIGITS));
    }

    /** The value of the greatest subject, in every base. */
    public Builder to(BigInteger value) {
      return with(new Bound(true, decimal(value), Bound.Form.DECIMAL));
    }

    /** Only subjects that this number divides. */
    public Builder divisibleBy(long value) {
      draft.conditions = draft.conditions.without(new Divisor(value).name());
      return value == 1 ? this : with(new Divisor(value));
    }

    /** Only rows that meet an expression, such as {@code sum(c) = 8}. Each call adds one. */
    public Builder where(String expression) {
      Where.read(requireNonNull(expression, "expression"), draft.letters)
          .forEach(clause -> draft.conditions = draft.conditions.and(clause));
      return this;
    }

    /** Subjects that work for all the multipliers. */
    public Builder together() {
      return quorum(new Quorum(Quorum.Kind.TOGETHER, 0));
    }

    /** Subjects that work for at least so many of the multipliers. */
    public Builder atLeast(int count) {
      return quorum(new Quorum(Quorum.Kind.AT_LEAST, count));
    }

    /** Subjects that work for exactly so many of the multipliers. */
    public Builder exactly(int count) {
      return quorum(new Quorum(Quorum.Kind.EXACTLY, count));
    }

    /** Allows or bars leading zeros. By default they are allowed only with given digits. */
    public Builder leadingZeros(boolean allowed) {
      draft.leadingZeros = allowed;
      return this;
    }

    /**
     * The question.
     *
     * @throws BadInputException if it means nothing, or is past a limit
     */
    public Question build() {
      Query query = draft.query();
      SearchLimits.check(query);
      try {
        SearchLimits.checkHardestCase(query);
      } catch (StoppedException e) {
        // Only a command's time limit stops this. Its search then stops at once, and says so in its
        // format.
        return new Question(query);
      }
      return new Question(query);
    }

    private Builder quorum(Quorum rule) {
      if (draft.quorum.isJoint() && !draft.quorum.equals(rule)) {
        throw new BadInputException(
            draft.quorum.option() + " cannot go with " + rule.option() + "; choose one");
      }
      draft.quorum = rule;
      return this;
    }

    private static <T> List<T> nonEmpty(List<T> values) {
      if (requireItems(values, "list").isEmpty()) {
        throw new BadInputException("an empty list says nothing; give at least one value");
      }
      return values;
    }

    private static List<Integer> listed(int[] values) {
      return nonEmpty(Arrays.stream(requireNonNull(values, "array")).boxed().toList());
    }

    private static List<Integer> decimal(BigInteger bound) {
      return Numeral.valueOf(requireNonNull(bound, "bound"), 10).digits();
    }

    private static List<Integer> unique(int[] values) {
      return listed(values).stream().distinct().toList();
    }

    private static List<Integer> stripped(int[] values) {
      List<Integer> digits = listed(values).stream().dropWhile(digit -> digit == 0).toList();
      return digits.isEmpty() ? List.of(0) : digits;
    }
  }
}
