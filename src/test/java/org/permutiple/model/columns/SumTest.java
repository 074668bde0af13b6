package org.permutiple.model.columns;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Sums that cross the end of a machine word. */
class SumTest {
  @Test
  void termsAndProductsOfEverySizeAddExactly() {
    Random random = new Random(3);
    Sum sum = new Sum();
    BigInteger expected = BigInteger.ZERO;
    for (int i = 0; i < 10_000; i++) {
      long one = random.nextLong() >>> (1 + random.nextInt(63));
      long other = random.nextLong() >>> (1 + random.nextInt(63));
      sum.add(one);
      sum.addProduct(one, other);
      BigInteger first = BigInteger.valueOf(one);
      expected = expected.add(first).add(first.multiply(BigInteger.valueOf(other)));
      assertEquals(expected, sum.value());
    }
  }
}
