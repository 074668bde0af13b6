package org.permutiple.search.brute;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.permutiple.columns.Cursor;
import org.permutiple.condition.Condition;
import org.permutiple.engine.Engine;
import org.permutiple.engine.NodeCounter;
import org.permutiple.engine.Part;
import org.permutiple.engine.Problem;
import org.permutiple.engine.SearchBudget;
import org.permutiple.engine.Split;
import org.permutiple.engine.Trait;
import org.permutiple.limits.Limits;
import org.permutiple.verify.Verifier;
import org.permutiple.verify.WholeMultipliers;

/** Tries every numeral against the definition. It prunes nothing. */
public final class BruteEngine implements Engine {
  @Override
  public Set<Trait> traits() {
    return EnumSet.allOf(Trait.class);
  }

  @Override
  public boolean accepts(Condition condition, Problem problem) {
    return true;
  }

  @Override
  public Optional<String> refusal(Problem problem) {
    return !problem.triesEvery()
            || WholeMultipliers.reaches(problem.conditions(), problem.base(), problem.length())
        ? Optional.empty()
        : Optional.of("it tries every multiplier only for numerals below " + Limits.SCANNED);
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

  /** One part for each leading digit. */
  @Override
  public Split<Cursor> rows(Problem problem, SearchBudget effort) {
    int[] supply = problem.supply();
    return new Split<>(
        IntStream.range(0, problem.base())
            .filter(digit -> supply[digit] > 0)
            .mapToObj(Part::of)
            .toList(),
        (part, local) -> new Odometer(problem, part.choices().get(0), local));
  }

  /** Every numeral that the supply of digits allows, after one leading digit. */
  private static final class Odometer implements Cursor {
    private final Verifier verifier;
    private final NodeCounter meter;
    private final int[] supply;
    private final int[] digits;
    private int position;

    Odometer(Problem problem, int leading, SearchBudget effort) {
      verifier = Verifier.of(problem);
      meter = new NodeCounter(effort, problem.triesEvery() ? 10_000 : 50);
      supply = problem.supply();
      digits = new int[problem.length()];
      Arrays.fill(digits, -1);
      position = digits.length - 1;
      digits[position--] = leading;
      supply[leading]--;
    }

    @Override
    public boolean next() {
      while (position < digits.length - 1) {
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
      do {
        digit++;
      } while (digit < supply.length && supply[digit] == 0);
      if (digit < supply.length) {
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
