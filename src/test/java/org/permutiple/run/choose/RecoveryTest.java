package org.permutiple.run.choose;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.permutiple.model.problem.Problem;
import org.permutiple.question.Question;
import org.permutiple.solve.engine.Algorithm;
import org.permutiple.solve.engine.Goal;
import org.permutiple.solve.engine.SearchBudget;
import org.permutiple.testing.Sample;

/** An algorithm that overruns is overtaken, and one that does not is left alone. */
class RecoveryTest {
  private static final Problem PROBLEM = Sample.problem(Question.builder().multiplier(3).length(6));
  private static final Algorithm FAVOURITE = Chooser.candidates(Goal.COUNT, PROBLEM).get(0);

  /** The favourite spends so many tenths of a second of work, and each other algorithm so many. */
  private static Turns.Win<String> race(int own, int others) {
    BiFunction<Integer, SearchBudget, String> spend =
        (tenths, effort) -> {
          IntStream.range(0, tenths).forEach(unused -> effort.spend(100_000_000));
          return "spent " + tenths;
        };
    return new Recovery<>(
            FAVOURITE,
            Goal.COUNT,
            PROBLEM,
            0,
            SearchBudget.unlimited(),
            (engine, effort) -> spend.apply(others, effort))
        .run(effort -> spend.apply(own, effort));
  }

  @ParameterizedTest
  @CsvSource({"9,1,9", "1000,1,1", "1000,50,50", "100,90,100"})
  void theOthersGetATurnOnlyAfterAnOverrun(int own, int others, int winner) {
    Turns.Win<String> win = race(own, others);
    assertEquals("spent " + winner, win.result());
    assertEquals(winner == own, win.engine().equals(FAVOURITE));
  }

  /** The same overrun, seen at a poll or only at the end, as another machine might. */
  @ParameterizedTest
  @CsvSource({"true", "false"})
  void anExampleDoesNotDependOnWhenTheOverrunIsSeen(boolean polls) {
    Algorithm favourite = Chooser.candidates(Goal.ANY, PROBLEM).get(0);
    Turns.Win<String> win =
        new Recovery<>(
                favourite,
                Goal.ANY,
                PROBLEM,
                0,
                SearchBudget.unlimited(),
                (engine, effort) -> "another's")
            .run(
                effort -> {
                  effort.record(0, 0, 100_000_000_000L);
                  if (polls) {
                    effort.poll();
                  }
                  return "its own";
                });
    assertEquals("another's", win.result());
  }

  @Test
  void aHardCountIsToldItsNearestEasyLength() {
    String advice =
        Outlook.advice(Goal.COUNT, Sample.problem(Question.builder().multiplier(7).length(40)))
            .orElseThrow();
    assertTrue(advice.matches(".*out of reach.*--length (1[6-9]|20)"), advice);
    assertEquals(Optional.empty(), Outlook.advice(Goal.COUNT, PROBLEM));
  }
}
