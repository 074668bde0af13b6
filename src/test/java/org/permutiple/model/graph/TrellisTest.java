package org.permutiple.model.graph;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.condition.Conditions;
import org.permutiple.model.condition.kind.Divisor;
import org.permutiple.testing.Oracle;

/** The trellis and the balance, against plain multiplication. */
class TrellisTest {
  private static final Columns TRIPLES = new Columns(10, 3);

  private static Product product(long divisor, int length) {
    Conditions conditions = Conditions.NONE.and(new Divisor(divisor));
    return conditions.product(TRIPLES, conditions.supply(10, length), false).orElseThrow();
  }

  private static LongStream paths(Trellis trellis, int layer, int node, long above) {
    int[] arcs = trellis.arcs(layer, node);
    return layer == 0
        ? LongStream.of(above)
        : IntStream.range(0, arcs.length / 2)
            .boxed()
            .flatMapToLong(
                a ->
                    paths(
                        trellis,
                        layer - 1,
                        arcs[2 * a + 1],
                        10 * above + TRIPLES.digit(arcs[2 * a])));
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 7, 12, 125, 1_001})
  void itsPathsAreTheMultiplicationsThatMeetTheConditions(long divisor) {
    Trellis whole = Trellis.of(product(divisor, 4), 4, 100_000).orElseThrow();
    long[] expected = LongStream.rangeClosed(1_000, 3_333).filter(k -> k % divisor == 0).toArray();
    assertArrayEquals(expected, paths(whole, 4, 0, 0).toArray());
    assertArrayEquals(expected, paths(whole.reduced(), 4, 0, 0).toArray());
  }

  @Test
  void reducingKeepsOnlyWhatTheFutureNeeds() {
    assertEquals(3 * 7, Trellis.of(product(7, 12), 12, 100_000).orElseThrow().reduced().nodes(6));
    assertEquals(
        3, Trellis.of(product(1_000_000, 20), 20, 1_000).orElseThrow().reduced().nodes(12));
    assertTrue(Trellis.of(product(5_000, 4), 4, 100_000).orElseThrow().reduced().isEmpty());
    assertEquals(Optional.empty(), Trellis.of(product(1_001, 12), 12, 100_000));
  }

  @Test
  void theColumnsOfAMultiplicationBalanceExactlyWhenItIsAPermutiple() {
    Balance balance = new Balance(TRIPLES, false);
    for (int k = 1_000; k <= 3_333; k++) {
      int[] rows = new int[balance.rows()];
      for (int j = 0, carry = 0; j < 4; j++) {
        int column = 3 * Oracle.digits(k, 10, 4)[j] + carry;
        IntStream.of(balance.gains(column)).forEach(row -> rows[row]++);
        IntStream.of(balance.losses(column)).forEach(row -> rows[row]--);
        carry = column / 10;
      }
      assertEquals(Oracle.isPermutiple(k, 3, 10, 4), IntStream.of(rows).allMatch(row -> row == 0));
    }
  }
}
