package org.permutiple.run.rows;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.permutiple.model.columns.Cursor;
import org.permutiple.model.problem.Problem;
import org.permutiple.question.Question;
import org.permutiple.question.Settings;
import org.permutiple.run.parts.Scheduler;
import org.permutiple.run.state.Lengths;
import org.permutiple.run.state.Run;
import org.permutiple.solve.engine.Algorithm;
import org.permutiple.solve.engine.Cost;
import org.permutiple.solve.engine.EngineKind;
import org.permutiple.solve.engine.Estimate;
import org.permutiple.solve.engine.Goal;
import org.permutiple.solve.engine.SearchBudget;
import org.permutiple.solve.engine.Split;
import org.permutiple.solve.search.descent.BacktrackSearch;
import org.permutiple.testing.Sample;

/** A list has every row once and in order, whichever algorithm is giving them. */
class ListingTest {
  private static final Problem PROBLEM = Sample.problem(Question.builder().multiplier(3).length(7));

  /** Gives so many rows, and then works on in vain. */
  private static final class Stalling implements Algorithm {
    private final int rows;

    Stalling(int rows) {
      this.rows = rows;
    }

    @Override
    public EngineKind engine() {
      return EngineKind.POSITIONS;
    }

    @Override
    public Cost cost(Goal goal, Problem problem, Estimate estimate) {
      return Cost.FALLBACK;
    }

    @Override
    public Split<Cursor> rows(Problem problem, SearchBudget unused) {
      return Split.whole(
          effort -> {
            AtomicInteger given = new AtomicInteger();
            return Split.chain(new BacktrackSearch().rows(problem, effort), effort)
                .filter(
                    row -> {
                      while (given.get() == rows) {
                        effort.spend(100_000_000);
                        LockSupport.parkNanos(500_000);
                      }
                      return given.incrementAndGet() > 0;
                    });
          });
    }
  }

  private static List<String> spelt(Cursor rows) {
    List<String> all = new ArrayList<>();
    while (rows.next()) {
      all.add(Arrays.toString(rows.digits()));
    }
    return all;
  }

  private static final List<String> EXPECTED =
      spelt(
          Split.chain(
              new BacktrackSearch().rows(PROBLEM, SearchBudget.unlimited()),
              SearchBudget.unlimited()));

  /** The engines that a list names, once its rows are found to be right. */
  private static String engines(Lengths.Wanted wanted, List<Algorithm> rated) {
    try (Run run = new Run(Settings.defaults(), Scheduler.LOCAL, null)) {
      Listing listing = Listing.chosen(run, PROBLEM, wanted, rated);
      assertEquals(EXPECTED, spelt(Split.chain(listing.split(run.effort()), run.effort())));
      return run.takeMethod().engine();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 7})
  void aFavouriteThatStallsLosesItsTurns(int rows) {
    assertEquals(
        "backtrack",
        engines(Lengths.Wanted.ALL_ROWS, List.of(new Stalling(rows), new BacktrackSearch())));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 20, 200, 201})
  void theRowsGoOnPastThoseThatWereWanted(int wanted) {
    assertEquals(
        "backtrack",
        engines(new Lengths.Wanted(wanted), List.of(new BacktrackSearch(), new Stalling(0))));
  }
}
