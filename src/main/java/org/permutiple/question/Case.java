package org.permutiple.question;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.permutiple.math.ConjugacyClass;
import org.permutiple.math.Numeral;
import org.permutiple.math.Permutation;

/**
 * One step of a sweep, with one answer. Only {@link #base}, {@link #multipliers} and {@link
 * #length} belong to the public API.
 */
public final class Case implements Serializable {
  private static final long serialVersionUID = 1L;
  private final Question question;
  private final int base;
  private final List<Integer> multipliers;
  private final @Nullable Numeral digits;

  /** 0 where the question does not fix it. */
  private final int length;

  Case(Question question, int base, List<Integer> multipliers, @Nullable Integer sweptLength) {
    this.question = question;
    this.base = base;
    this.multipliers = multipliers;
    this.digits = question.reference(base).orElse(null);
    Conditions conditions = question.conditions;
    int stated = Math.max(conditions.pattern().size(), conditions.carries().size());
    stated = digits != null ? digits.length() : sweptLength != null ? sweptLength : stated;
    length = stated > 0 || question.sigma == null ? stated : question.sigma.fixedLength().orElse(0);
  }

  /** The base. */
  public int base() {
    return base;
  }

  /** The one multiplier, or the several that a multiplicand is tried with. */
  public List<Integer> multipliers() {
    return multipliers;
  }

  /** The number of digits, if the question fixes it. */
  public OptionalInt length() {
    return length == 0 ? OptionalInt.empty() : OptionalInt.of(length);
  }

  /** The question this is a case of. */
  public Question question() {
    return question;
  }

  /** How many of the multipliers must work. */
  public Quorum quorum() {
    return question.quorum;
  }

  /** The side conditions. */
  public Conditions conditions() {
    return question.conditions;
  }

  /** The given digits, in their reference order. */
  public Optional<Numeral> digits() {
    return Optional.ofNullable(digits);
  }

  /** The digit permutation asked for. */
  public Optional<PermutationRule> sigma() {
    return Optional.ofNullable(question.sigma);
  }

  /** The class that β names, if β is given. */
  public Optional<ConjugacyClass> givenClass() {
    return question.beta == null || digits == null
        ? Optional.empty()
        : Optional.of(
            new ConjugacyClass(digits, multipliers.get(0), question.beta.at(digits.length())));
  }

  /** The least length that can hold an answer. */
  public int shortest() {
    int bySigma = sigma().map(PermutationRule::leastLength).orElse(1);
    return length().orElse(Math.max(bySigma, conditions().from().size()));
  }

  /** The greatest length that can hold an answer, unless there is no such bound. */
  public OptionalInt longest() {
    if (length > 0) {
      return length();
    }
    int bound = conditions().to().isEmpty() ? Integer.MAX_VALUE : conditions().to().size();
    bound = conditions().distinct() ? Math.min(bound, base) : bound;
    return bound == Integer.MAX_VALUE ? OptionalInt.empty() : OptionalInt.of(bound);
  }

  /** Whether a member of a class may fail some condition other than the leading-zero rule. */
  public boolean restrictsMembers() {
    Conditions asked = conditions();
    return question.isJoint()
        || question.sigma != null
        || (asked.distinct() && digits != null)
        || !asked.pattern().isEmpty()
        || !asked.carries().isEmpty()
        || asked.spansPositions();
  }

  /**
   * The case at one length, with every multiplier required. It is empty if the bounds bar the
   * length, or the digits repeat and may not, so no engine meets such a problem.
   */
  public Optional<Problem> frame(int at) {
    if (conditions().distinct() && digits != null && Set.copyOf(digits.digits()).size() < at) {
      return Optional.empty();
    }
    Permutation beta = question.beta == null ? null : question.beta.at(at);
    Permutation sigma = question.sigma == null ? null : question.sigma.at(at);
    return conditions()
        .atLength(base, at)
        .map(local -> new Problem(base, multipliers, List.of(), at, digits, beta, sigma, local));
  }

  /**
   * Disjoint problems whose union is this case at one length. For "exactly K" there is one for each
   * set of K multipliers, with all others excluded. For "at least K" the set is the K least that
   * work, so only the others below its greatest are excluded.
   */
  public List<Problem> problems(int at) {
    List<Problem> problems = new ArrayList<>();
    Problem frame = frame(at).orElse(null);
    int size = quorum().least(multipliers.size());
    int[] chosen = new int[size];
    Arrays.setAll(chosen, i -> i);
    for (int moved = 0; frame != null && moved >= 0; moved = advance(chosen)) {
      List<Integer> set = Arrays.stream(chosen).mapToObj(multipliers::get).toList();
      int end = quorum().kind() == Quorum.Kind.EXACTLY ? multipliers.size() : chosen[size - 1];
      List<Integer> excluded = new ArrayList<>(multipliers.subList(0, end));
      excluded.removeAll(set);
      if (frame.sigma() != null && !frame.leadingZeros()) {
        // σ fixes the product, so only one multiplier can work for a multiplicand above 0.
        excluded.clear();
      }
      problems.add(
          new Problem(
              base, set, excluded, at, digits, frame.beta(), frame.sigma(), frame.conditions()));
    }
    return problems;
  }

  /** Steps to the next set in lexicographic order; returns the place that moved, or −1. */
  private int advance(int[] chosen) {
    int place = chosen.length - 1;
    while (place >= 0 && chosen[place] == multipliers.size() - chosen.length + place) {
      place--;
    }
    for (int i = place; place >= 0 && i < chosen.length; i++) {
      chosen[i] = i == place ? chosen[i] + 1 : chosen[i - 1] + 1;
    }
    return place;
  }
}
