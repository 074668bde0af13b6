package org.permutiple.search;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.permutiple.math.Cursor;
import org.permutiple.question.Effort;
import org.permutiple.question.Engine;
import org.permutiple.question.Meter;
import org.permutiple.question.Part;
import org.permutiple.question.Problem;
import org.permutiple.question.Split;
import org.permutiple.question.Verifier;

/** Tries every multiplicand against the definition. It prunes nothing. */
public final class BruteEngine implements Engine {
  @Override
  public String name() {
    return "brute";
  }

  /** One part for each leading digit. */
  @Override
  public Split<Cursor> rows(Problem problem, Effort effort) {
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
    private final Meter meter;
    private final int[] supply;
    private final int[] digits;
    private int position;

    Odometer(Problem problem, int leading, Effort effort) {
      verifier = Verifier.of(problem);
      meter = new Meter(effort);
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
