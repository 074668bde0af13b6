package org.permutiple.solve.families;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.permutiple.math.BadInputException;
import org.permutiple.math.Permutation;
import org.permutiple.math.Ratio;
import org.permutiple.model.columns.Side;
import org.permutiple.model.condition.Condition;
import org.permutiple.model.query.Query;
import org.permutiple.model.sigma.Sigma;
import org.permutiple.support.limits.Limits;

/**
 * One multiplier and one length, in every base or in one.
 *
 * @param multiplier a/d
 * @param length L
 * @param leadingZeros whether a numeral may start with 0
 * @param leastBase the least base that counts
 * @param sigmas the permutations of which one must be σ; empty if any will do
 * @param carries the carries, leading position first; empty if any will do
 * @param base the one base, if one is given
 */
public record FamilyProblem(
    Ratio multiplier,
    int length,
    boolean leadingZeros,
    long leastBase,
    List<Permutation> sigmas,
    List<Integer> carries,
    OptionalLong base) {
  /**
   * The problems of a question, whatever its own base. It refuses, by name, what a family cannot
   * follow.
   */
  public static List<FamilyProblem> of(Query query, OptionalLong base) {
    refuseIf(
        !query.multipliers().isNamed(), "needs the multipliers, as each base has others; give -n");
    refuseIf(
        query.hasGivenDigits(),
        "cannot go with --digits or --pandigital: its digits depend on the base");
    refuseIf(query.isJoint(), "cannot go with " + query.quorum().option());
    refuseIf(query.side() == Side.PRODUCT, "cannot go with --by product");
    refuseIf(query.first().length().isEmpty(), "needs a length; give --length");
    for (Condition condition : query.withoutCarries()) {
      refuseIf(
          !(condition instanceof Sigma),
          "cannot go with "
              + condition.option()
              + "; of the conditions it takes --sigma and --carries");
    }
    List<Integer> lengths =
        query.lengths().isEmpty() ? List.of(query.first().length().getAsInt()) : query.lengths();
    List<FamilyProblem> problems = new ArrayList<>();
    for (Ratio n : query.multipliers().named()) {
      long leastBase = n.isWhole() && !query.anyMultiplier() ? n.numerator().longValue() + 1 : 2;
      for (int length : base.orElse(leastBase) < leastBase ? List.<Integer>of() : lengths) {
        List<Permutation> sigmas =
            query.sigma().isCyclic()
                ? IntStream.range(0, length).mapToObj(k -> Permutation.rotation(length, k)).toList()
                : query.sigma().given().map(rule -> rule.at(length)).stream().toList();
        problems.add(
            new FamilyProblem(
                    n, length, query.leadingZeros(), leastBase, sigmas, query.givenCarries(), base)
                .withinLimits());
      }
    }
    refuseIf(problems.isEmpty(), "needs a multiplier below the base, or else --any-multiplier");
    return problems;
  }

  private static void refuseIf(boolean wrong, String message) {
    if (wrong) {
      throw new BadInputException("families " + message);
    }
  }

  /**
   * A modulus divides the product of aᵏ − dᵏ over the different lengths k of σ's cycles, and all
   * arithmetic is in 64 bits.
   */
  private FamilyProblem withinLimits() {
    Limits.require("the length of a family", length, Limits.POSITION_DIGITS);
    int exponent = sigmas.isEmpty() ? length : 0;
    for (Permutation sigma : sigmas) {
      exponent = Math.max(exponent, sigma.cycleType().stream().distinct().reduce(0, Integer::sum));
    }
    BigInteger larger = multiplier.numerator().max(multiplier.denominator());
    BigInteger bound = larger.pow(exponent).multiply(multiplier.denominator());
    String which = "of multiplier " + multiplier + " and length " + length;
    refuseIf(
        bound.compareTo(BigInteger.valueOf(Limits.FAMILY_MODULUS)) > 0,
        which + " could have a modulus past the limit of " + Limits.FAMILY_MODULUS);
    return this;
  }

  int a() {
    return multiplier.numerator().intValue();
  }

  int d() {
    return multiplier.denominator().intValue();
  }
}
