package org.permutiple.support.linear;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.permutiple.testing.Oracle;

/** Elimination and lattices against their definitions. */
class EliminationTest {
  private final Random random = new Random(5);

  private long[][] matrix(int rows, int columns) {
    return Stream.generate(() -> random.longs(columns, -2, 3).toArray())
        .limit(rows)
        .toArray(long[][]::new);
  }

  /** Leibniz's sum over all permutations. */
  private static long naiveDeterminant(long[][] matrix) {
    long sum = 0;
    for (int[] images : Oracle.permutations(matrix.length)) {
      long term = 1;
      for (int i = 0; i < images.length; i++) {
        term *= matrix[i][images[i]];
        for (int j = 0; j < i; j++) {
          term *= Integer.signum(images[i] - images[j]);
        }
      }
      sum += term;
    }
    return sum;
  }

  private static long times(long[] row, BigInteger[] x) {
    return IntStream.range(0, row.length).mapToLong(j -> row[j] * x[j].longValueExact()).sum();
  }

  @Test
  void determinantsAndSolutions() {
    int singular = 0;
    for (int round = 0; round < 500; round++) {
      int size = 1 + random.nextInt(5);
      long[][] matrix = matrix(size, size);
      long expected = naiveDeterminant(matrix);
      BigInteger[][] exact =
          Stream.of(matrix)
              .map(
                  row ->
                      LongStream.of(row).mapToObj(BigInteger::valueOf).toArray(BigInteger[]::new))
              .toArray(BigInteger[][]::new);
      assertEquals(expected, Elimination.determinant(exact, () -> {}).longValueExact());
      long[] rhs = random.longs(size, 1, 9).toArray();
      Optional<BigInteger[]> solved = Elimination.solve(matrix, rhs);
      assertEquals(expected != 0, solved.isPresent());
      singular += solved.isEmpty() ? 1 : 0;
      solved.ifPresent(
          x -> {
            long first = times(matrix[0], x);
            assertTrue(first > 0);
            IntStream.range(0, size)
                .forEach(r -> assertEquals(first * rhs[r], times(matrix[r], x) * rhs[0]));
          });
    }
    assertTrue(singular > 20);
  }

  @Test
  void aVectorIsASumOfTheGeneratorsOrHasAWitness() {
    Set<Boolean> seen = new HashSet<>();
    for (int round = 0; round < 300; round++) {
      long[][] generators = matrix(2, 2);
      Lattice lattice = new Lattice(2);
      Stream.of(generators).forEach(lattice::add);
      long[] vector = matrix(1, 2)[0];
      boolean inside =
          IntStream.rangeClosed(-8, 8)
              .anyMatch(
                  i ->
                      IntStream.rangeClosed(-8, 8)
                          .anyMatch(
                              j ->
                                  IntStream.range(0, 2)
                                      .allMatch(
                                          k ->
                                              i * generators[0][k] + j * generators[1][k]
                                                  == vector[k])));
      Optional<Lattice.Witness> witness = lattice.witness(vector);
      assertEquals(inside, witness.isEmpty());
      witness.ifPresent(
          found -> {
            Predicate<long[]> divisible =
                row ->
                    times(row, found.weights().toArray(new BigInteger[0]))
                            % found.modulus().longValue()
                        == 0;
            assertTrue(Stream.of(generators).allMatch(divisible) && !divisible.test(vector));
          });
      seen.add(inside);
    }
    assertEquals(2, seen.size());
  }
}
