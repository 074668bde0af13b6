package org.permutiple.solve.decide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.permutiple.Cli;
import org.permutiple.Permutiples;
import org.permutiple.question.Identity;
import org.permutiple.question.Question;
import org.permutiple.support.linear.Lattice;
import org.permutiple.testing.Oracle;

/** The identities, against the permutiples that a brute force finds. */
class IdentitiesTest {
  private static List<Identity> of(int base, int n) {
    return new Permutiples().identities(Question.builder().base(base).multiplier(n).build());
  }

  @Test
  void baseTenHasFiveEquationsForTwoAndFiveAndOneForFour() {
    assertEquals(
        List.of(5L, 0L, 1L, 5L, 0L, 0L, 0L, 0L),
        IntStream.rangeClosed(2, 9)
            .mapToObj(n -> of(10, n).stream().filter(one -> one.modulus() == 0).count())
            .toList());
    assertEquals(
        List.of(0L, 1L, -1L, 0L, -2L, 2L, 0L, 1L, -1L, 0L), of(10, 4).get(0).coefficients());
  }

  /** The counts of the short permutiples span just the lattice that the identities allow. */
  @ParameterizedTest
  @CsvSource({
    "3,2,8", "4,2,8", "4,3,8", "5,2,10", "5,3,8", "5,4,8", "6,2,7", "6,3,7", "6,4,8", "7,3,7"
  })
  void theyHoldAndLeaveNothingOut(int base, int n, int length) {
    Lattice met = new Lattice(base);
    for (long k = 0; k < Oracle.power(base, length) / n; k++) {
      if (Oracle.isPermutiple(k, n, base, length)) {
        long[] counts = new long[base];
        Arrays.stream(Oracle.digits(k, base, length)).forEach(digit -> counts[digit]++);
        met.add(counts);
      }
    }
    long[] zero = new long[base];
    zero[0] = 1;
    met.add(zero);
    List<Identity> all = of(base, n);
    List<long[]> allowed =
        Lattice.kernel(
            all.stream()
                .map(one -> one.coefficients().stream().mapToLong(Long::longValue).toArray())
                .toList(),
            all.stream().mapToLong(Identity::modulus).toArray(),
            base);
    assertEquals(
        Arrays.deepToString(met.basisFrom(0).toArray()), Arrays.deepToString(allowed.toArray()));
  }

  @Test
  void eachHasItsProofUnderExplain() {
    for (String question : List.of("-n 2", "-n 4", "-n 7", "-b 12 -n 3 --without 5", "-n 3/2")) {
      for (String where :
          Cli.run("identities --format json " + question)
              .exits(0)
              .json()
              .findValuesAsText("where")) {
        assertFalse(
            Cli.run("explain --format json " + question + " --where", where.replace(" = ", " != "))
                .exits(1)
                .json()
                .has("limited"),
            where);
      }
    }
    Cli.run("identities -n 2 --length 6").exits(2).says("does not take --length");
  }
}
