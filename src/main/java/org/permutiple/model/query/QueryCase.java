package org.permutiple.model.query;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.permutiple.math.BadInputException;
import org.permutiple.math.ConjugacyClass;
import org.permutiple.math.Numeral;
import org.permutiple.math.Permutation;
import org.permutiple.math.Ratio;
import org.permutiple.model.columns.Side;
import org.permutiple.model.condition.Condition;
import org.permutiple.model.condition.Conditions;
import org.permutiple.model.condition.Frame;
import org.permutiple.model.problem.Multipliers;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.problem.Quorum;
import org.permutiple.model.sigma.GivenSigma;
import org.permutiple.model.sigma.RotationBlocks;
import org.permutiple.model.sigma.Sigma;

/**
 * What is inside a case: one step of a sweep, which is a disjoint union of problems at each length.
 *
 * @param query the question this is a case of
 * @param base b
 * @param tried the one multiplier, or the several that a numeral is tried with, or every whole one
 * @param fixed the number of digits, or 0 where the question does not fix it
 */
public record QueryCase(Query query, int base, Multipliers tried, int fixed)
    implements Serializable {
  /** The inside of a case. */
  public static QueryCase of(Handle subject) {
    return (QueryCase) subject.content;
  }

  /** This case of a question that differs only in its conditions or its leading-zero rule. */
  public QueryCase of(Query changed) {
    return new QueryCase(
        changed,
        base,
        changed.triesEvery() == query.triesEvery() ? tried : changed.tried(base),
        fixed);
  }

  /** The multipliers that are named. */
  public List<Ratio> multipliers() {
    return tried.named();
  }

  /** The number of digits, if the question fixes it. */
  public OptionalInt length() {
    return fixed == 0 ? OptionalInt.empty() : OptionalInt.of(fixed);
  }

  /** The given digits, in their reference order. */
  public Optional<Numeral> digits() {
    return query.reference(base);
  }

  /** The class that β names, if β is given. */
  public Optional<ConjugacyClass> givenClass() {
    return Optional.ofNullable(query.beta())
        .map(
            beta ->
                new ConjugacyClass(
                    digits().orElseThrow(),
                    multipliers().get(0).numerator().intValue(),
                    beta.at(fixed)));
  }

  /** The least length that can hold an answer. */
  public int shortest() {
    return fixed > 0 ? fixed : query.conditions().shortest(base);
  }

  /** The greatest length that can hold an answer, unless there is no such bound. */
  public OptionalInt longest() {
    if (fixed > 0) {
      return length();
    }
    int bound = Math.min(query.conditions().longest(base), longestBlock());
    bound = Math.min(bound, UpperBound.of(this).map(UpperBound::longest).orElse(bound));
    return bound == Integer.MAX_VALUE ? OptionalInt.empty() : OptionalInt.of(bound);
  }

  /**
   * Under a rotation each example is one block repeated. Where repeats are barred, no example is
   * longer than a block.
   */
  private int longestBlock() {
    OptionalLong power = query.sigma().rotation();
    if (power.isEmpty() || !tried.isNamed() || !query.conditions().barRepeats()) {
      return Integer.MAX_VALUE;
    }
    return multipliers().stream()
        .mapToInt(n -> RotationBlocks.longest(base, n, power.getAsLong()))
        .max()
        .orElse(Integer.MAX_VALUE);
  }

  /** Refuses a case that cannot be searched whole. */
  public void requireBounded() {
    if (longest().isEmpty()) {
      throw new BadInputException(
          UpperBound.of(this)
              .flatMap(UpperBound::obstacle)
              .map(
                  option ->
                      "--to does not bound the length here, as under "
                          + option
                          + " a number may need any number of leading zeros; add --length")
              .orElse(
                  "this question has no bound on its length; add --length, --to, --digits or"
                      + " --pandigital"));
    }
  }

  /** Whether a member of a class may fail something other than the leading-zero rule. */
  public boolean restrictsMembers() {
    return query.isJoint()
        || (query.side() == Side.PRODUCT && query.leadingZeros())
        || query.conditions().stream()
            .anyMatch(
                condition -> condition.scope() != Condition.Scope.SUPPLY || query.hasGivenDigits());
  }

  /**
   * The case at one length, with every multiplier required. It is empty if a condition bars the
   * length or the given digits, so no engine meets such a problem.
   */
  public Optional<Problem> whole(int at) {
    if (at < query.conditions().shortest(base) || !digitsAreAllowed()) {
      return Optional.empty();
    }
    Frame frame = new Frame(base, at, query.side(), query.leadingZeros());
    Permutation beta = query.beta() == null ? null : query.beta().at(at);
    return Optional.of(
        new Problem(
            frame,
            tried,
            List.of(),
            query.quorum(),
            digits().orElse(null),
            beta,
            withImpliedSigma(query.conditions()).at(frame),
            false,
            query.direction()));
  }

  /** A search gains most from knowing σ. */
  private static Conditions withImpliedSigma(Conditions asked) {
    return asked.stream()
        .flatMap(condition -> condition.impliedSigma().stream())
        .filter(unused -> Sigma.of(asked).isFree())
        .findFirst()
        .map(rule -> asked.with(new GivenSigma(rule, null)))
        .orElse(asked);
  }

  /** The case at one length with no side condition, which is never empty. */
  public Problem unconditioned(int at) {
    return of(query.with(query.leadingZeros(), Conditions.NONE)).whole(at).orElseThrow();
  }

  private boolean digitsAreAllowed() {
    if (!query.hasGivenDigits() || query.conditions().isEmpty()) {
      return true;
    }
    int[] counts = digits().orElseThrow().histogram();
    int[] room = query.conditions().supply(base, fixed);
    return IntStream.range(0, base).allMatch(digit -> counts[digit] <= room[digit]);
  }

  /**
   * Disjoint problems whose union is this case at one length. For "exactly K" there is one for each
   * set of K multipliers, with all others excluded. For "at least K" the set is the K least that
   * work, so only the others below its greatest are excluded.
   */
  public List<Problem> problems(int at) {
    Problem whole = whole(at).orElse(null);
    if (whole == null || whole.triesEvery()) {
      return Stream.ofNullable(whole).toList();
    }
    // σ fixes the partner, so only one multiplier can work for a subject above 0.
    boolean exclusive = whole.givenSigma().isPresent() && !whole.frame().subjectMayStartWithZero();
    Optional<UpperBound> bound = UpperBound.of(this);
    List<Problem> problems = new ArrayList<>();
    for (List<Ratio> set : sets()) {
      int end =
          query.quorum().kind() == Quorum.Kind.EXACTLY
              ? multipliers().size()
              : multipliers().indexOf(set.get(set.size() - 1));
      List<Ratio> excluded = new ArrayList<>(multipliers().subList(0, exclusive ? 0 : end));
      excluded.removeAll(set);
      Problem problem = whole.with(set, excluded);
      bound
          .map(own -> own.unrepeated(problem))
          .orElse(Optional.of(problem))
          .ifPresent(problems::add);
    }
    return problems;
  }

  /** Every set of as many multipliers as must work, in lexicographic order. */
  public List<List<Ratio>> sets() {
    List<List<Ratio>> sets = new ArrayList<>();
    int[] chosen = IntStream.range(0, query.quorum().least(multipliers().size())).toArray();
    for (int moved = 0; moved >= 0; moved = advance(chosen)) {
      sets.add(Arrays.stream(chosen).mapToObj(multipliers()::get).toList());
    }
    return sets;
  }

  /** Steps to the next set in lexicographic order; returns the place that moved, or −1. */
  private int advance(int[] chosen) {
    int place = chosen.length - 1;
    while (place >= 0 && chosen[place] == multipliers().size() - chosen.length + place) {
      place--;
    }
    for (int i = place; place >= 0 && i < chosen.length; i++) {
      chosen[i] = i == place ? chosen[i] + 1 : chosen[i - 1] + 1;
    }
    return place;
  }
}
