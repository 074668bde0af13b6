package org.permutiple.solve.count.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.permutiple.Cli;
import org.permutiple.Permutiples;
import org.permutiple.math.Ratio;
import org.permutiple.question.Formula;
import org.permutiple.question.Outcome;
import org.permutiple.question.PermutationRule;
import org.permutiple.question.Question;
import org.permutiple.question.Settings;
import org.permutiple.support.linear.Recurrence;

/** Generating functions, against counts that were not used to find them. */
class FormulasTest {
  private static List<BigInteger> series(Formula formula, int terms) {
    List<BigInteger> series = new ArrayList<>();
    for (int power = 0; power < terms; power++) {
      BigInteger term =
          power < formula.numerator().size() ? formula.numerator().get(power) : BigInteger.ZERO;
      for (int k = 1; k <= power && k < formula.denominator().size(); k++) {
        term = term.subtract(formula.denominator().get(k).multiply(series.get(power - k)));
      }
      series.add(term);
    }
    return series;
  }

  @Test
  void theReversalsOfFour() {
    JsonNode answer = Cli.run("count -n 4 --sigma reverse --formula --format json").exits(0).json();
    assertEquals(
        "formula [0,0,0,0,1,1] [1,0,-1,0,-1]",
        (answer.get("status") + " " + answer.get("numerator") + " " + answer.get("denominator"))
            .replace("\"", ""));
    Cli.run("count -n 4 --formula").exits(2).says("--sigma");
    Cli.run("count -n 4 --sigma reverse --without 0 --formula").exits(2).says("--without");
  }

  @Test
  void seededFormulasGiveTheCountsOfShortAndOfLongNumerals() {
    Random random = new Random(30);
    for (int round = 0; round < 60; round++) {
      int base = 3 + random.nextInt(9);
      Ratio n =
          random.nextBoolean()
              ? Ratio.of(2 + random.nextInt(base - 2))
              : List.of(Ratio.of(3, 2), Ratio.of(2, 3), Ratio.of(5, 3)).get(random.nextInt(3));
      PermutationRule rule =
          random.nextBoolean()
              ? PermutationRule.reverse()
              : PermutationRule.rotation(random.nextInt(5) - 2);
      Question.Builder asked =
          Question.builder()
              .base(base)
              .multipliers(List.of(n))
              .sigma(rule)
              .leadingZeros(random.nextBoolean());
      Formula formula = new Permutiples().formula(asked.build()).get(0);
      int far = 2 * formula.states() + 7;
      List<BigInteger> series = series(formula, far + 1);
      for (int length : new int[] {1, 2, 3, 4, far - 1, far}) {
        Permutiples counter =
            new Permutiples(Settings.defaults().withEngine(length < 5 ? "brute" : "automaton"));
        assertEquals(
            new Outcome.Counted(series.get(length)),
            counter.count(asked.length(length).build()).get(0).outcome(),
            asked.build()::toString);
      }
    }
  }

  @Test
  void aRecurrenceMayHaveLargeCoefficients() {
    BigInteger large = BigInteger.TEN.pow(50);
    assertEquals(
        List.of(BigInteger.ONE, large.negate()),
        Recurrence.denominator(IntStream.range(0, 4).mapToObj(large::pow).toList()));
  }
}
