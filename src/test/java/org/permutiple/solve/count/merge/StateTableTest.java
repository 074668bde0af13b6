package org.permutiple.solve.count.merge;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.permutiple.model.columns.Sum;

/** The table against a map, for each layout of its entries. */
class StateTableTest {
  private static BigInteger count(long[] entries, int from, int limbs) {
    return IntStream.range(0, limbs)
        .mapToObj(k -> BigInteger.valueOf(entries[from + k]).shiftLeft(StateTable.LIMB * k))
        .reduce(BigInteger.ZERO, BigInteger::add);
  }

  private static Map<List<Long>, BigInteger> sums(long[] entries, int words, int limbs) {
    Map<List<Long>, BigInteger> sums = new HashMap<>();
    for (int at = 0; at < entries.length; at += words + limbs) {
      sums.merge(
          Arrays.stream(entries, at, at + words).boxed().toList(),
          count(entries, at + words, limbs),
          BigInteger::add);
    }
    return sums;
  }

  @ParameterizedTest
  @CsvSource({"1,1", "2,1", "1,2", "3,3"})
  void itSumsEqualKeysAndJoinsThoseThatMakeAWhole(int words, int limbs) {
    Random random = new Random(22);
    int stride = words + limbs;
    long[] entries = new long[200 * stride];
    // Low limbs are full, so that they carry; the highest has room.
    Arrays.setAll(
        entries,
        i ->
            i % stride < words
                ? 1 + random.nextInt(4)
                : random.nextLong(1L << (i % stride == stride - 1 ? 50 : StateTable.LIMB)));
    StateTable table = new StateTable(words, stride);
    table.reset(200);
    table.addAll(entries, entries.length);
    Map<List<Long>, BigInteger> expected = sums(entries, words, limbs);
    assertEquals(expected.size(), table.size());
    assertEquals(expected, sums(table.entries(), words, limbs));

    Sum joined = new Sum();
    table.join(
        entries, entries.length, LongStream.generate(() -> 6).limit(words).toArray(), joined);
    BigInteger products = BigInteger.ZERO;
    for (Map.Entry<List<Long>, BigInteger> one : expected.entrySet()) {
      products =
          products.add(
              one.getValue()
                  .multiply(
                      expected.getOrDefault(
                          one.getKey().stream().map(word -> 6 - word).toList(), BigInteger.ZERO)));
    }
    assertEquals(products, joined.value());
  }
}
