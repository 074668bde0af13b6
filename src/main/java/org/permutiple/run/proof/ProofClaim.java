package org.permutiple.run.proof;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.permutiple.math.BadInputException;
import org.permutiple.math.Ratio;
import org.permutiple.model.columns.Side;
import org.permutiple.model.condition.Condition;
import org.permutiple.model.condition.Provable;
import org.permutiple.model.query.Query;
import org.permutiple.model.query.QueryCase;
import org.permutiple.question.Solution;
import org.permutiple.support.limits.Limits;

/** The first lines of a proof: what it is about. docs/proofs.md has the format. */
public final class ProofClaim {
  /** The conditions of a claim, in the order of its lines. */
  private static final List<String> ORDER =
      List.of("distinct", "without", "pattern", "from", "to", "divisible-by", "sigma");

  private ProofClaim() {}

  /** Refuses, by name, a question that a proof cannot state. */
  public static void require(Query query) {
    QueryCase thisCase = query.first();
    refuseIf(
        query.isSweep(),
        "a sweep; give one base, one multiplier and one length at most, or join the multipliers by"
            + " --at-least 1");
    refuseIf(query.side() == Side.PRODUCT, "--by product");
    refuseIf(
        query.triesEvery()
            || !thisCase.multipliers().stream().allMatch(n -> n.isDigitOf(thisCase.base())),
        "a multiplier that is not whole and below the base");
    refuseIf(
        query.beta() != null, "--beta, whose \"none\" comes with evidence that check confirms");
    conditions(thisCase);
    Limits.require(
        "the length in a proof",
        thisCase.longest().orElse(thisCase.shortest()),
        Limits.PROOF_DIGITS);
    List<Ratio> all = thisCase.multipliers();
    int size = query.quorum().least(all.size());
    Limits.require(
        "the number of multipliers that work at once in a proof", size, Limits.PROOF_DIGITS);
    long states =
        all.stream().skip(all.size() - size).mapToLong(n -> n.numerator().longValue()).sum();
    Limits.require(
        "the base × the sum × the number of the multipliers in a proof",
        states * thisCase.base() * size,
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

  /**
   * The lines that say that an example is the least of some lengths, or that they have none.
   *
   * @param lengths the first and the last, or "any"
   */
  static String of(QueryCase thisCase, List<?> lengths, Optional<Solution> least) {
    Query query = thisCase.query();
    int size = thisCase.multipliers().size();
    StringBuilder text = new StringBuilder("permutiple-proof 3\nbase " + thisCase.base() + "\n");
    text.append(line("multipliers", thisCase.multipliers()));
    text.append(
        line(
            "working", List.of(query.quorum().least(size), Math.min(size, query.quorum().most()))));
    text.append(line("lengths", lengths)).append(query.leadingZeros() ? "leading-zeros\n" : "");
    thisCase.digits().ifPresent(digits -> text.append(line("digits", digits.digits())));
    return text.append(conditions(thisCase))
        .append(least.map(example -> "least " + example + "\n").orElse("none\n"))
        .toString();
  }

  /** The lines of the conditions. It refuses one that the checker does not know. */
  private static String conditions(QueryCase thisCase) {
    SortedMap<Integer, String> lines = new TreeMap<>();
    for (Condition condition : thisCase.query().conditions()) {
      refuseIf(!(condition instanceof Provable), "--" + condition.name());
      lines.put(
          ORDER.indexOf(condition.name()),
          line(condition.name(), ((Provable) condition).claim(thisCase.base())));
    }
    return String.join("", lines.values());
  }
}
