package org.permutiple.proof;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.permutiple.columns.Side;
import org.permutiple.condition.Condition;
import org.permutiple.condition.Conditions;
import org.permutiple.condition.kind.Bound;
import org.permutiple.condition.kind.DigitPattern;
import org.permutiple.condition.kind.Distinct;
import org.permutiple.condition.kind.Divisor;
import org.permutiple.condition.kind.Without;
import org.permutiple.limits.Limits;
import org.permutiple.math.BadInputException;
import org.permutiple.math.Numeral;
import org.permutiple.math.Ratio;
import org.permutiple.query.Query;
import org.permutiple.query.QueryCase;
import org.permutiple.question.Question;
import org.permutiple.question.Solution;

/** The first lines of a proof: what it is about. docs/proofs.md has the format. */
public final class ProofClaim {
  private static final Set<String> CONDITIONS =
      Set.of("distinct", "without", "pattern", "from", "to", "divisible-by");

  private ProofClaim() {}

  /** Refuses, by name, a question that a proof cannot state. */
  public static void require(Query query) {
    QueryCase subject = query.first();
    refuseIf(
        query.isSweep(),
        "a sweep; give one base, one multiplier and one length at most, or join the multipliers by"
            + " --at-least 1");
    refuseIf(query.side() == Side.PRODUCT, "--by product");
    refuseIf(
        query.triesEvery()
            || !subject.multipliers().stream().allMatch(n -> n.isDigitOf(subject.base())),
        "a multiplier that is not whole and below the base");
    refuseIf(
        query.beta() != null, "--beta, whose \"none\" comes with evidence that check confirms");
    for (Condition condition : query.conditions()) {
      refuseIf(!CONDITIONS.contains(condition.name()), "--" + condition.name());
      refuseIf(
          condition instanceof DigitPattern pattern
              && Collections.frequency(pattern.symbols(), Question.RUN) > 1,
          "a pattern with more than one *");
    }
    Limits.require(
        "the length in a proof", subject.longest().orElse(subject.shortest()), Limits.PROOF_DIGITS);
    List<Ratio> all = subject.multipliers();
    int size = query.quorum().least(all.size());
    Limits.require(
        "the number of multipliers that work at once in a proof", size, Limits.PROOF_DIGITS);
    long states =
        all.stream().skip(all.size() - size).mapToLong(n -> n.numerator().longValue()).sum();
    Limits.require(
        "the base × the sum × the number of the multipliers in a proof",
        states * subject.base() * size,
        Limits.PROOF_CARRIES);
  }

  private static void refuseIf(boolean asked, String what) {
    if (asked) {
      throw new BadInputException("--proof cannot go with " + what);
    }
  }

  static String line(Object word, Collection<?> items) {
    return Stream.concat(Stream.of(word), items.stream())
        .map(Object::toString)
        .collect(Collectors.joining(" ", "", "\n"));
  }

  /** The lines that say that an example is the least of these lengths, or that they have none. */
  static String of(QueryCase subject, int first, int last, Optional<Solution> least) {
    Query query = subject.query();
    int base = subject.base();
    int size = subject.multipliers().size();
    StringBuilder text = new StringBuilder("permutiple-proof 1\nbase " + base + "\n");
    text.append(line("multipliers", subject.multipliers()));
    text.append(
        line(
            "working", List.of(query.quorum().least(size), Math.min(size, query.quorum().most()))));
    text.append(line("lengths", List.of(first, last)))
        .append(query.leadingZeros() ? "leading-zeros\n" : "");
    subject.digits().ifPresent(digits -> text.append(line("digits", digits.digits())));
    Conditions conditions = query.conditions();
    conditions.get(Distinct.class).ifPresent(unused -> text.append("distinct\n"));
    conditions
        .get(Without.class)
        .ifPresent(barred -> text.append(line("without", barred.digits())));
    conditions
        .get(DigitPattern.class)
        .ifPresent(
            pattern ->
                text.append(
                    line(
                        "pattern",
                        pattern.symbols().stream()
                            .map(
                                s ->
                                    s == Question.ANY
                                        ? "?"
                                        : s == Question.RUN ? "*" : s.toString())
                            .toList())));
    for (Condition condition : conditions) {
      if (condition instanceof Bound bound) {
        text.append(line(bound.name(), List.of(Numeral.of(base, bound.in(base)).value())));
      }
    }
    conditions
        .get(Divisor.class)
        .ifPresent(divisor -> text.append(line("divisible-by", List.of(divisor.divisor()))));
    return text.append(least.map(example -> "least " + example + "\n").orElse("none\n")).toString();
  }
}
