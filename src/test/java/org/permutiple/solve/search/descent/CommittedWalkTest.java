package org.permutiple.solve.search.descent;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.permutiple.Cli;
import org.permutiple.math.Column;
import org.permutiple.model.columns.ColumnBag;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.problem.Problem;
import org.permutiple.question.Question;
import org.permutiple.support.notation.Numerals;
import org.permutiple.testing.Sample;

/** What the walk through a class is spared holds no member. */
class CommittedWalkTest {
  private static String smallest(String question, String engine) {
    return Cli.run("smallest --format plain " + question + " --engine " + engine).out();
  }

  @Test
  void theLeastExampleIsThatOfAPlainSearch() {
    Random random = new Random(31);
    int found = 0;
    for (int round = 0; round < 40; round++) {
      int base = 4 + random.nextInt(2);
      String run =
          random
              .ints(2 + random.nextInt(4), 0, base)
              .mapToObj(String::valueOf)
              .collect(Collectors.joining());
      String question =
          "-b "
              + base
              + " -n "
              + List.of("2", "3", "3/2").get(random.nextInt(3))
              + " --length "
              + (10 + random.nextInt(2))
              + " --pattern *"
              + run
              + (round % 3 == 0 ? "*1" : "*")
              + (round % 4 == 0 ? " --by product" : "");
      String expected = smallest(question, "backtrack");
      assertEquals(expected, smallest(question, "classes"), question);
      found += expected.contains("=") ? 1 : 0;
    }
    assertTrue(found > 10 && found < 40, found + " had examples");
  }

  @Test
  void aClassWithTooFewSevensAdmitsNoFirstColumn() {
    Problem problem =
        Sample.problem(
            Question.builder()
                .multiplier(2)
                .length(12)
                .pattern(Numerals.RUN, 7, 7, 7, Numerals.RUN));
    Columns columns = problem.columns();
    int first = columns.number(new Column(2, 1));
    int seven = columns.number(new Column(5, 7));
    for (int sevens = 0; sevens < 5; sevens++) {
      int[] listed = new int[12];
      Arrays.fill(listed, first);
      Arrays.fill(listed, 0, sevens, seven);
      assertEquals(
          sevens >= 3,
          Commitments.filters(problem).apply(ColumnBag.of(columns, listed)).admits(11, first));
    }
  }
}
