package org.permutiple.model.query;

import java.math.BigInteger;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.permutiple.math.Ratio;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.columns.Side;
import org.permutiple.model.condition.Frame;
import org.permutiple.support.limits.Limits;

/**
 * Refuses the questions that mean something, but cannot be searched. {@code check} searches
 * nothing, and is free of these.
 */
public final class SearchLimits {
  private SearchLimits() {}

  /** The limits that take no time to test. */
  public static void check(Query query) {
    checkMultipliers(query);
    if (!query.hasGivenDigits()) {
      Limits.require(
          "the length of a search without given digits", longestStated(query), Limits.OPEN_DIGITS);
    }
    if (query.isJoint() && !query.triesEvery()) {
      checkSets(query);
    }
  }

  private static void checkMultipliers(Query query) {
    int base = Collections.max(query.bases());
    QueryRules.checkCarries(query, query.multipliers(base));
    for (Ratio n : query.multipliers().named()) {
      if (!n.isWhole() || (query.anyMultiplier() && !n.isDigitOf(base))) {
        QueryRules.refuseIf(
            n.numerator().max(n.denominator()).compareTo(BigInteger.valueOf(Limits.MULTIPLIER)) > 0,
            "multiplier " + n + " is past the limit of " + Limits.MULTIPLIER);
        QueryRules.refuseIf(
            !Columns.fit(base, List.of(n), Side.MULTIPLICAND),
            "multiplier " + n + " has too many columns in base " + base);
      }
    }
  }

  /** The greatest length that the question names, or that one of its conditions does. */
  private static int longestStated(Query query) {
    return query.lengths().isEmpty()
        ? query.first().length().orElseGet(query::longestNamed)
        : Collections.max(query.lengths());
  }

  private static void checkSets(Query query) {
    int base = Collections.max(query.bases());
    List<Ratio> multipliers = query.multipliers(base);
    int needed = query.quorum().least(multipliers.size());
    BigInteger sets = BigInteger.ONE;
    for (int k = 0; k < Math.min(needed, multipliers.size() - needed); k++) {
      sets =
          sets.multiply(BigInteger.valueOf(multipliers.size() - k))
              .divide(BigInteger.valueOf(k + 1));
      QueryRules.refuseIf(
          sets.longValue() > Limits.MULTIPLIER_SETS,
          query.quorum().option()
              + " chooses among more sets of multipliers than the limit of "
              + Limits.MULTIPLIER_SETS
              + "; name fewer with -n");
    }
    if (needed > 1) {
      long sum =
          multipliers.stream()
              .skip(multipliers.size() - needed)
              .mapToLong(n -> n.numerator().longValue())
              .sum();
      Limits.require(
          "the base × the sum of the joint multipliers", sum * base, Limits.JOINT_COLUMNS);
    }
  }

  /**
   * Puts the conditions to the greatest base and length, with the greatest multiplier and with a
   * fraction. That may take seconds.
   */
  public static void checkHardestCase(Query query) {
    if (query.conditions().isEmpty()) {
      return;
    }
    int base = Collections.max(query.bases());
    int given = query.pandigital() ? base : query.digits().size();
    Frame frame =
        new Frame(base, Math.max(longestStated(query), given), query.side(), query.leadingZeros());
    List<Ratio> all = query.multipliers(base);
    Stream.concat(
            all.stream().filter(n -> !n.isWhole()).limit(1),
            all.stream().max(Comparator.naturalOrder()).stream())
        .forEach(n -> query.conditions().forEach(condition -> condition.validate(frame, n)));
  }
}
