package org.permutiple.solve.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The work that is counted is that of one thread, however many run ahead. */
class OrderedWorkTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7})
  void laterPiecesCostNothing(int threads) {
    Random random = new Random(threads);
    for (int round = 0; round < 30; round++) {
      int[] steps = random.ints(12, 1, 20).toArray();
      int first = random.nextInt(steps.length + 2);
      SearchBudget effort = new SearchBudget(threads, null, () -> false);
      OrderedWork ordered = new OrderedWork(steps.length, effort);
      Workers.forEach(
          steps.length,
          effort,
          (shared, piece) ->
              ordered.run(
                  piece,
                  shared,
                  own -> {
                    for (int step = 0; step < steps[piece]; step++) {
                      own.spend(1);
                      Thread.yield();
                    }
                    return piece == first || piece == first + 2;
                  },
                  found -> found));
      assertEquals(IntStream.of(steps).limit(first + 1L).sum(), effort.work());
      assertEquals(first < steps.length, ordered.hasFound());
    }
  }
}
