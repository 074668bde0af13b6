package org.permutiple.solve.search.brute;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.permutiple.model.columns.Cursor;
import org.permutiple.model.columns.Direction;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.problem.Trait;
import org.permutiple.model.verify.Verifier;
import org.permutiple.model.verify.WholeMultipliers;
import org.permutiple.solve.engine.Algorithm;
import org.permutiple.solve.engine.Cost;
import org.permutiple.solve.engine.EngineKind;
import org.permutiple.solve.engine.Estimate;
import org.permutiple.solve.engine.Goal;
import org.permutiple.solve.engine.NodeCounter;
import org.permutiple.solve.engine.Part;
import org.permutiple.solve.engine.SearchBudget;
import org.permutiple.solve.engine.Split;
import org.permutiple.support.limits.Limits;

/**
 * Tries every numeral against the definition. It prunes nothing. It is the second opinion on small
 * questions, and the lesson's slowest rival.
 */
public final class BruteSearch implements Algorithm {
  private static final double NUMERALS_PER_PART = 100_000;

  @Override
  public EngineKind engine() {
    return EngineKind.BRUTE;
  }

  @Override
  public Set<Trait> traits() {
    return EnumSet.allOf(Trait.class);
  }

  @Override
  public Optional<String> refusal(Problem problem) {
    if (!problem.triesEvery()) {
      return Optional.empty();
    }
    boolean reaches =
        WholeMultipliers.reaches(problem.conditions(), problem.base(), problem.length())
            && numerals(problem) <= (double) Limits.SCANNED;
    return reaches
        ? Optional.empty()
        : Optional.of("it tries every multiplier only for numerals below " + Limits.SCANNED);
  }

  @Override
  public boolean numbersJointCarries() {
    return false;
  }

  @Override
  public Cost cost(Goal goal, Problem problem, Estimate estimate) {
    return problem.triesEvery() && problem.digits() != null
        ? new Cost(Cost.Standing.LIKELY, "given digits have few orders")
        : Cost.FALLBACK;
  }

  /**
   * How many numerals it would try: the orders of given digits, and at most so many of open ones.
   */
  private static double numerals(Problem problem) {
    int[] supply = Arrays.stream(problem.supply()).filter(count -> count > 0).toArray();
    double numerals = 1;
    if (problem.digits() != null) {
      int placed = 0;
      for (int count : supply) {
        for (int copy = 1; copy <= count; copy++) {
          numerals = numerals * ++placed / copy;
        }
      }
      return numerals;
    }
    boolean distinct = Arrays.stream(supply).allMatch(count -> count == 1);
    for (int placed = 0; placed < problem.length(); placed++) {
      numerals *= Math.max(0, supply.length - (distinct ? placed : 0));
    }
    return numerals;
  }

  @Override
  public Split<BigInteger> count(Problem problem, SearchBudget effort) {
    return rows(problem, effort)
        .map(
            (rows, unused) -> {
              long count = 0;
              while (rows.next()) {
                count +=
                    problem.triesEvery()
                        ? problem.quorum().rows(((Odometer) rows).verifier.multipliers())
                        : 1;
              }
              return BigInteger.valueOf(count);
            });
  }

  /** A part is the first few digits. */
  @Override
  public Split<Cursor> rows(Problem problem, SearchBudget effort) {
    return new Split<>(
        Split.deepen(
            Split.wanted(numerals(problem), NUMERALS_PER_PART),
            problem.length(),
            effort,
            depth -> problem.direction().of(prefixes(problem, depth))),
        (part, local) -> new Odometer(problem, part.choices(), local));
  }

  private static List<Part> prefixes(Problem problem, int depth) {
    int[] supply = problem.supply();
    List<Part> parts = List.of(Part.WHOLE);
    for (int placed = 0; placed < depth; placed++) {
      parts =
          parts.stream()
              .flatMap(
                  part ->
                      IntStream.range(0, supply.length)
                          .filter(
                              digit -> Collections.frequency(part.choices(), digit) < supply[digit])
                          .mapToObj(part::then))
              .limit(Split.MOST_PARTS + 1L)
              .toList();
    }
    return parts;
  }

  /** Every numeral that the supply of digits allows, after some leading digits. */
  private static final class Odometer implements Cursor {
    private final Verifier verifier;
    private final NodeCounter meter;
    private final int[] supply;
    private final int[] digits;
    private final int fixedFrom;
    private final Direction direction;
    private int position;

    Odometer(Problem problem, List<Integer> leading, SearchBudget effort) {
      verifier = Verifier.of(problem);
      meter = new NodeCounter(effort, problem.triesEvery() ? 10_000 : 50);
      direction = problem.direction();
      supply = problem.supply();
      digits = new int[problem.length()];
      Arrays.fill(digits, -1);
      position = digits.length - 1;
      for (int digit : leading) {
        digits[position--] = digit;
        supply[digit]--;
      }
      fixedFrom = position + 1;
    }

    @Override
    public boolean next() {
      while (position < fixedFrom) {
        meter.node();
        if (position >= 0) {
          turn();
        } else {
          position = 0;
          if (verifier.accepts(digits)) {
            meter.flush();
            return true;
          }
          meter.deadEnd();
        }
      }
      meter.flush();
      return false;
    }

    private void turn() {
      int digit = digits[position];
      if (digit >= 0) {
        supply[digit]++;
      }
      int rank = digit < 0 ? 0 : direction.rank(digit, supply.length) + 1;
      while (rank < supply.length && supply[direction.rank(rank, supply.length)] == 0) {
        rank++;
      }
      if (rank < supply.length) {
        digit = direction.rank(rank, supply.length);
        supply[digit]--;
        digits[position--] = digit;
      } else {
        digits[position++] = -1;
      }
    }

    @Override
    public int[] digits() {
      return digits;
    }
  }
}
