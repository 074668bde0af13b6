package org.permutiple.model.condition;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.permutiple.math.Numeral;
import org.permutiple.math.Ratio;
import org.permutiple.model.columns.Side;
import org.permutiple.model.condition.kind.Bound;
import org.permutiple.model.condition.kind.DigitPattern;
import org.permutiple.model.condition.kind.Distinct;
import org.permutiple.model.condition.kind.Divisor;
import org.permutiple.model.condition.kind.Where;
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

  /** On the true multiplications by 2 in base 4, whatever their digits. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "q[2] > p[-2] or L = 1",
        "sum(q) = 5 or q[0] = p[-1]",
        "forall(j in 0..L-1)(q[j-1] <= q[j] or out[j+1] = 1)",
        "exists(j in 1..L-2)(q[j] = q[-2])",
        "forall(j in 0..L-2)(sum(k in 0..1)(q[j+k]) <= 3)",
        "sum(j in 0..L-1)(3 div q[j]) >= 4",
        "count(q, q[-2]) = 2",
        "value(p) mod 5 = max(c)",
        "value(p) mod 5 = 1 -> min(q) = 0",
        "2 * count(q, 1) - uses(2, 3) < L",
        "(sum(c) + 1) mod 3 != 2",
        "not forall(j in 0..L-1)(q[j] != p[j])"
      })
  void anExpressionsAutomatonAndSumSayWhatItDoes(String text) {
    Where where = Where.read(text).get(0);
    Alphabet alphabet = new Alphabet(4, Side.MULTIPLICAND, Ratio.of(2));
    Automaton automaton = where.automaton(alphabet).orElse(null);
    BalanceRow sum = where.row(alphabet).orElse(null);
    assertTrue(automaton != null || sum != null);
    for (int length = 1; length <= 5; length++) {
      for (long value = 0; 2 * value < Oracle.power(4, length); value++) {
        int[] p = Oracle.digits(2 * value, 4, length);
        int[] q = Oracle.digits(value, 4, length);
        long state = 0;
        long total = 0;
        for (int j = length - 1; j >= 0; j--) {
          state = automaton == null ? 0 : automaton.next(state, p[j], q[j], p[j] % 2);
          total += sum == null ? 0 : sum.share().of(p[j], q[j], p[j] % 2);
        }
        boolean holds =
            where.holds(new Row(new Frame(4, length, Side.MULTIPLICAND, true), p, Ratio.of(2), q));
        assertTrue(automaton == null || automaton.accepts(state) == holds, value + " at " + length);
        assertTrue(sum == null || isMet(sum, total) == holds, value + " at " + length);
      }
    }
  }

  private static boolean isMet(BalanceRow row, long sum) {
    long excess = row.modulus() > 0 ? (sum - row.total()) % row.modulus() : sum - row.total();
    return switch (row.relation()) {
      case EQUAL -> excess == 0;
      case UNEQUAL -> excess != 0;
      case AT_MOST -> excess <= 0;
      case AT_LEAST -> excess >= 0;
    };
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
