package org.permutiple.model.condition;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.permutiple.math.Numeral;
import org.permutiple.math.Ratio;
import org.permutiple.model.columns.Side;
import org.permutiple.model.condition.kind.Bound;
import org.permutiple.model.condition.kind.DigitPattern;
import org.permutiple.model.condition.kind.Distinct;
import org.permutiple.model.condition.kind.Divisor;
import org.permutiple.model.condition.kind.Without;
import org.permutiple.model.graph.Automaton;
import org.permutiple.testing.Oracle;

/**
 * Each automaton against its condition's definition, on every numeral of every short length. None
 * is told the length.
 */
class AutomataTest {
  @Test
  void anAutomatonAcceptsJustWhatItsConditionHoldsOf() {
    Random random = new Random(20);
    int accepted = 0;
    for (int round = 0; round < 150; round++) {
      int base = 3 + random.nextInt(2);
      int[] planted = random.ints(1 + random.nextInt(4), 0, base).toArray();
      Class<?> kind =
          List.of(Bound.class, DigitPattern.class, Divisor.class, Distinct.class, Without.class)
              .get(round % 5);
      Condition condition = Nearby.MAKERS.get(kind).apply(row(base, planted), random);
      Automaton automaton =
          condition.automaton(new Alphabet(base, Side.MULTIPLICAND, Ratio.of(2))).orElseThrow();
      for (int length = 1; length <= 5; length++) {
        for (long value = 0; value < Oracle.power(base, length); value++) {
          int[] digits = Oracle.digits(value, base, length);
          long free = 0;
          long timed = 0;
          for (int j = length - 1; j >= 0; j--) {
            free = free == Automaton.DEAD ? free : automaton.next(free, digits[j], digits[j], 0);
            timed =
                timed == Automaton.DEAD
                    ? timed
                    : automaton.nextAt(j, timed, digits[j], digits[j], 0);
          }
          boolean holds = condition.holds(row(base, digits));
          assertEquals(holds, free != Automaton.DEAD && automaton.accepts(free), condition::key);
          assertEquals(holds, timed != Automaton.DEAD, condition::key);
          accepted += holds ? 1 : 0;
        }
      }
    }
    assertTrue(accepted > 1_000);
  }

  private static Row row(int base, int[] digits) {
    return new Row(
        new Frame(base, digits.length, Side.MULTIPLICAND, true), digits, Ratio.of(2), digits);
  }

  @Test
  void aDivisorOfFourteenDigitsDoesNotOverflow() {
    long divisor = 99_999_999_999_973L;
    Automaton automaton =
        new Divisor(divisor)
            .automaton(new Alphabet(10, Side.MULTIPLICAND, Ratio.of(2)))
            .orElseThrow();
    Numeral multiple =
        Numeral.valueOf(
            BigInteger.valueOf(divisor).multiply(BigInteger.valueOf(987_654_321_987L)), 10);
    long state = 0;
    for (int j = multiple.length() - 1; j >= 0; j--) {
      state = automaton.nextAt(j, state, 0, multiple.digit(j), 0);
      assertNotEquals(Automaton.DEAD, state);
    }
  }
}
