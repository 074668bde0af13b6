package org.permutiple.model.query;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.permutiple.math.BadInputException;
import org.permutiple.math.Numeral;
import org.permutiple.math.Ratio;
import org.permutiple.model.condition.Condition;
import org.permutiple.model.condition.Conditions;
import org.permutiple.model.condition.Limiting;
import org.permutiple.model.condition.ValueLimit;
import org.permutiple.model.condition.kind.Within;
import org.permutiple.model.condition.kind.Without;
import org.permutiple.model.problem.Multipliers;
import org.permutiple.model.problem.Quorum;
import org.permutiple.support.limits.Limits;
import org.permutiple.support.notation.Numerals;
import org.permutiple.support.notation.Rule;

/** Refuses, by name, the questions that mean nothing. */
final class QueryRules {

  private final Query query;
  private final Conditions conditions;
  private final int greatestBase;

  private QueryRules(Query query) {
    this.query = query;
    conditions = query.conditions();
    greatestBase = Collections.max(query.bases());
  }

  /** Checks a question. */
  static void check(Query query) {
    QueryRules rules = new QueryRules(query);
    rules.checkBasesAndMultipliers();
    rules.checkCombinations();
    rules.checkDigits();
    rules.checkLengths();

    if (query.isJoint()) {
      rules.checkQuorum();
    }
  }

  static void refuseIf(boolean wrong, String message) {
    if (wrong) {
      throw new BadInputException(message);
    }
  }

  private void checkBasesAndMultipliers() {
    int leastBase = Collections.min(query.bases());
    refuseIf(
        leastBase < 2 || (leastBase == 2 && !query.triesEvery() && query.multipliers(2).isEmpty()),
        "base " + leastBase + " has no multiplier with 1 < n < b; use 3 or more");
    Limits.require("the base", greatestBase, Limits.BASE);
    if (query.multipliers().isNamed() && query.multipliers(greatestBase).isEmpty()) {
      throw new BadInputException(
          "multiplier "
              + Collections.min(query.multipliers().named())
              + " is not below base "
              + greatestBase
              + "; choose 1 < n < b, or add --any-multiplier and --leading-zeros"
              + " (but classes and --beta need n < b)");
    }
  }

  private void checkCombinations() {
    refuseIf(
        query.pandigital() && !query.digits().isEmpty(),
        "--digits cannot go with --pandigital; choose one");
    for (Without barred : conditions.offering(Without.class)) {
      refuseIf(query.pandigital(), pandigitalWithout(barred));
    }
    String quorum = query.quorum().option();
    if (query.beta() != null) {
      refuseIf(
          !query.hasGivenDigits(),
          "--beta refers to given digits; add --digits or --pandigital, or use --sigma");
      refuseIf(
          query.isJoint(),
          "--beta cannot go with " + quorum + ": a base permutation belongs to one multiplier");
      query.requirePapersMultipliers("--beta");
    }
    String several = " cannot go with --together, --at-least or --exactly: ";
    refuseIf(
        query.isJoint() && !query.givenCarries().isEmpty(),
        "--carries" + several + "carries belong to one multiplier");
    refuseIf(
        query.isJoint() && query.puzzle().isPresent(),
        "--puzzle" + several + "a puzzle is one multiplication");
    checkCarries(query, query.multipliers().named());
  }

  /** Refuses negative carries, unless one of some multipliers is a fraction. */
  static void checkCarries(Query query, List<Ratio> multipliers) {
    refuseIf(
        query.givenCarries().stream().anyMatch(carry -> carry < 0)
            && !multipliers.isEmpty()
            && multipliers.stream().allMatch(Ratio::isWhole),
        "--carries cannot be negative where the multiplier is whole");
  }

  private String pandigitalWithout(Without barred) {
    List<Integer> others =
        IntStream.range(0, greatestBase)
            .boxed()
            .filter(digit -> !barred.digits().contains(digit))
            .toList();
    boolean canSpell =
        query.bases().size() == 1
            && greatestBase <= Numeral.LARGEST_LETTER_BASE
            && !others.isEmpty();
    return "--pandigital uses every digit, so it contradicts --without; for each of the other"
        + " digits once, "
        + (canSpell ? "write --digits " + Numerals.spelt(others) : "name them by --digits");
  }

  private void checkDigits() {
    int base = query.leastUsedBase();
    Conditions.requireDigits("digits", query.digits(), base);
    conditions.forEach(condition -> condition.validate(base));
    if (query.bases().size() == 1 && !query.triesEvery()) {
      conditions
          .offering(Within.class)
          .forEach(within -> within.requirePossible(base, query.multipliers(base)));
    }
    List<Numeral> bounds =
        conditions.offering(ValueLimit.class).stream().map(bound -> bound.in(base)).toList();
    refuseIf(
        bounds.size() == 2 && bounds.get(0).compareTo(bounds.get(1)) > 0,
        "--from is greater than --to; swap them");
  }

  private void checkLengths() {
    Map<String, Integer> stated = new LinkedHashMap<>();
    if (query.pandigital()) {
      stated.put("--pandigital", query.leastUsedBase());
      stated.put("--pandigital in base " + greatestBase, greatestBase);
    }
    stated.put("--digits", query.digits().size());
    for (Condition condition : conditions) {
      if (condition instanceof Limiting limit) {
        stated.put("--" + condition.name(), limit.exactLength());
      }
    }
    stated.values().removeIf(length -> length == 0);
    if (!query.lengths().isEmpty()) {
      refuseIf(Collections.min(query.lengths()) < 1, "--length must be at least 1");
      stated.put("--length", Collections.min(query.lengths()));
      stated.put("the longest --length", Collections.max(query.lengths()));
    }
    Rule sigma = query.sigma().given().orElse(null);
    int ownSweep = query.pandigital() || !query.lengths().isEmpty() ? 2 : 0;
    Map.Entry<String, Integer> first = null;
    for (Map.Entry<String, Integer> entry : stated.entrySet()) {
      first = first == null ? entry : first;
      refuseIf(
          stated.size() > ownSweep && !entry.getValue().equals(first.getValue()),
          first.getKey()
              + " has "
              + first.getValue()
              + " digits, but "
              + entry.getKey()
              + " has "
              + entry.getValue()
              + "; make them agree");
      checkLength(entry.getValue());
      checkRule("--beta", query.beta(), entry.getValue());
      checkRule("--sigma", sigma, entry.getValue());
    }
    if (stated.isEmpty()) {
      checkLength(query.longestNamed());
      checkRule("--sigma", sigma, sigma == null ? 1 : sigma.leastLength());
    }
  }

  private static void checkLength(int length) {
    Limits.require("the length", length, Limits.DIGITS);
  }

  private static void checkRule(String option, @Nullable Rule rule, int length) {
    try {
      if (rule != null) {
        rule.at(length);
      }
    } catch (BadInputException e) {
      throw new BadInputException(option + ": " + e.getMessage());
    }
  }

  private void checkQuorum() {
    Quorum quorum = query.quorum();
    refuseIf(
        quorum.kind() == Quorum.Kind.TOGETHER && query.multipliers() == Multipliers.All.WHOLE,
        "--together cannot go with --any-multiplier unless -n names the multipliers");
    List<Ratio> multipliers = query.multipliers(greatestBase);
    int needed = quorum.least(multipliers.size());
    refuseIf(needed < 1, quorum.option() + " asks for no multiplier; use 1 or more");
    if (query.triesEvery()) {
      return;
    }
    refuseIf(
        needed > multipliers.size(),
        quorum.option()
            + " asks for more than the "
            + multipliers.size()
            + " multipliers there are");
    refuseIf(
        !query.cases().iterator().hasNext(),
        quorum.option()
            + " needs every multiplier to be below the base, "
            + greatestBase
            + ", or else --any-multiplier");
  }
}
