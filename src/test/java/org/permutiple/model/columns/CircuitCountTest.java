package org.permutiple.model.columns;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Class sizes beyond machine words. */
class CircuitCountTest {
  /**
   * The complete graph with loops on v vertices, each arc m times, has m^(v−1)·v^(v−2)
   * arborescences.
   */
  @ParameterizedTest
  @CsvSource({"2,1", "4,1", "2,6", "3,40", "12,1", "25,3"})
  void theCompleteCarryGraph(int v, int m) {
    Columns columns = new Columns(v * v, v);
    int[] listed =
        IntStream.range(0, v * v * m)
            .map(i -> i / m)
            .map(arc -> arc / v * v * v + arc % v)
            .toArray();
    IntFunction<BigInteger> factorial =
        k ->
            IntStream.rangeClosed(1, k)
                .mapToObj(BigInteger::valueOf)
                .reduce(BigInteger.ONE, BigInteger::multiply);
    BigInteger trees = BigInteger.valueOf(m).pow(v - 1).multiply(BigInteger.valueOf(v).pow(v - 2));
    BigInteger expected =
        trees
            .multiply(BigInteger.valueOf(v * m))
            .multiply(factorial.apply(v * m - 1).pow(v))
            .divide(factorial.apply(m).pow(v * v));
    assertEquals(
        expected, new CircuitCount(columns, () -> {}).of(ColumnBag.of(columns, listed), true));
  }
}
