package org.permutiple.solve.search.descent;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.permutiple.Cli;
import org.permutiple.math.Column;
import org.permutiple.model.problem.Problem;
import org.permutiple.question.Question;
import org.permutiple.support.notation.Numerals;
import org.permutiple.testing.Sample;

/** What the relaxation counts beforehand never costs a solution. */
class CommitmentsTest {
  @Test
  void aRunOfSevensCommitsToThreeColumns() {
    Problem problem =
        Sample.problem(
            Question.builder()
                .multiplier(2)
                .length(12)
                .pattern(Numerals.RUN, 7, 7, 7, 7, Numerals.RUN));
    Commitments commitments = new Commitments(ConditionTrellis.of(problem).trellis(), x -> x);
    int column = problem.columns().number(new Column(5, 7));
    assertArrayEquals(new int[] {column, column, column}, commitments.atStart());
  }

  @Test
  void theSearchCountsAsTheCounterDoes() {
    Random random = new Random(7);
    int nonZero = 0;
    for (int round = 0; round < 40; round++) {
      int base = 4 + random.nextInt(2);
      String run =
          random
              .ints(2 + random.nextInt(3), 0, base)
              .mapToObj(String::valueOf)
              .collect(Collectors.joining());
      String options =
          "count --format plain -b "
              + base
              + " -n "
              + (2 + random.nextInt(2))
              + " --length "
              + (8 + random.nextInt(3))
              + " --pattern *"
              + run
              + (round % 3 == 0 ? "*0" : "*");
      String expected = Cli.run(options + " --engine backtrack").exits(0).out();
      assertEquals(expected, Cli.run(options + " --engine descent").exits(0).out(), options);
      nonZero += expected.strip().equals("0") ? 0 : 1;
    }
    assertTrue(nonZero > 10, "only " + nonZero + " had solutions");
  }
}
