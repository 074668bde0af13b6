package org.permutiple.solve.search.descent;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.problem.Problem;
import org.permutiple.question.Question;
import org.permutiple.solve.engine.SearchBudget;
import org.permutiple.testing.Oracle;
import org.permutiple.testing.Sample;

/** The linear relaxation for two multipliers, against a scan of the integers. */
class RelaxationTest {
  @ParameterizedTest
  @CsvSource({"10,7,2,3", "7,8,2,4", "5,9,2,3", "4,10,2,3"})
  void theRelaxationRefutesPrefixesButNeverOneOfASolution(
      int base, int length, int one, int other) {
    Problem problem =
        Sample.problem(
            Question.builder()
                .base(base)
                .multiplier(one, other)
                .together()
                .length(length)
                .leadingZeros(true));
    Columns columns = problem.columns();
    List<Long> kept = new ArrayList<>();
    descend(
        new Relaxation(problem, columns, x -> true, null, SearchBudget.unlimited()),
        columns,
        0,
        length,
        0,
        kept);
    Predicate<Long> solves =
        k ->
            Oracle.isPermutiple(k, one, base, length)
                && Oracle.isPermutiple(k, other, base, length);
    long all = Oracle.power(base, length) / other;
    assertEquals(
        LongStream.range(0, all).boxed().filter(solves).toList(),
        kept.stream().filter(solves).toList());
    assertTrue(kept.size() < all / 10);
  }

  private static void descend(
      Relaxation relaxation, Columns columns, int state, int left, long value, List<Long> kept) {
    if (left == 0 && state == 0) {
      kept.add(value);
    }
    for (int x = columns.firstOut(state); left > 0 && x < columns.firstOut(state + 1); x++) {
      if (relaxation.admits(x)) {
        relaxation.push(x);
        descend(
            relaxation,
            columns,
            columns.in(x),
            left - 1,
            value * columns.base() + columns.digit(x),
            kept);
        relaxation.pop();
      }
    }
  }
}
