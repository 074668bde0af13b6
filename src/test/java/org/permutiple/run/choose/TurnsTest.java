package org.permutiple.run.choose;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.permutiple.math.BadInputException;
import org.permutiple.solve.choco.classes.TourModel;
import org.permutiple.solve.choco.positions.DescentSearch;
import org.permutiple.solve.count.merge.MergeCount;
import org.permutiple.solve.engine.Algorithm;
import org.permutiple.solve.engine.EngineKind;
import org.permutiple.solve.engine.SearchBudget;

/** The winner is the engine that needs the least work, whichever is quicker by the clock. */
class TurnsTest {
  private static final List<Algorithm> ENGINES =
      List.of(
          new TourModel.Declared(),
          new DescentSearch(),
          new MergeCount.Hashed(MergeCount.SHARE_OF_HEAP));
  private static final long MILLION = 1_000_000;

  private static Optional<EngineKind> winner(int threads, long... millions) {
    return Turns.winner(
            ENGINES,
            new SearchBudget(threads, null, () -> false),
            (engine, budget) -> {
              long needed = millions[ENGINES.indexOf(engine)];
              if (needed < 0) {
                throw new BadInputException("not this one");
              }
              for (long done = 0; done < needed; done++) {
                budget.spend(MILLION);
                // The less work an engine needs, the slower it is by the clock.
                LockSupport.parkNanos(5 * MILLION / (needed * needed / 100 + 1));
              }
              return engine;
            })
        .result()
        .map(Algorithm::engine);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5})
  void theLeastWorkWins(int threads) {
    assertEquals(Optional.of(EngineKind.MERGE), winner(threads, 900, 500, 80));
    assertEquals(Optional.of(EngineKind.DESCENT), winner(threads, -1, 90, 300));
  }

  @Test
  void aFavouriteThatEndsWithinItsHeadStartWins() {
    assertEquals(Optional.of(EngineKind.CLASSES), winner(2, 50, 1, 1));
  }

  @Test
  void nobodyWinsALongJob() {
    assertEquals(Optional.empty(), winner(2, 5_000, 5_000, 5_000));
  }
}
