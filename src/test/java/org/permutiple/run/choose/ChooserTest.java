package org.permutiple.run.choose;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.permutiple.Cli;
import org.permutiple.model.problem.Problem;
import org.permutiple.question.Question;
import org.permutiple.solve.engine.Estimate;
import org.permutiple.solve.engine.Goal;
import org.permutiple.testing.Sample;

/** The choices of {@code auto} where the runner-up was measured to be several times slower. */
class ChooserTest {
  @ParameterizedTest
  @CsvSource({
    "COUNT,16,7,join",
    "COUNT,16,8,circuit",
    "COUNT,16,12,merge",
    "COUNT,18,3,circuit",
    "COUNT,18,7,join",
    "COUNT,18,10,merge",
    "COUNT,18,17,merge",
    "COUNT,20,7,join",
    "ROWS,14,7,backtrack",
    "ROWS,15,5,backtrack"
  })
  void choosesTheFasterEngineForPandigitals(Goal goal, int base, int n, String engine) {
    assertEquals(
        engine, Chooser.candidates(goal, pandigital(base, n), true).get(0).engine().toString());
  }

  @ParameterizedTest
  @CsvSource({"10,3", "10,4", "10,5", "10,7", "12,3", "12,4", "12,5", "12,8", "12,9", "14,4"})
  void estimatesTheClassesWhateverFactorIsShared(int base, int n) {
    double classes =
        Cli.run("classes --summary --pandigital --format json -b " + base + " -n " + n)
            .exits(0)
            .json()
            .at("/summary/classes")
            .asDouble();
    double ratio = new Estimate(pandigital(base, n)).classes() / classes;
    assertTrue(ratio > 0.2 && ratio < 5, () -> "the estimate is " + ratio + " times " + classes);
  }

  private static Problem pandigital(int base, int n) {
    return Sample.problem(Question.builder().base(base).multiplier(n).pandigital());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-n 2 --length 6",
        "-b 12 -n 5 --pandigital",
        "-n 4 --digits 87912",
        "-b 6 -n 2 --digits 43512 --beta reverse",
        "-n 4 --length 5 --sigma reverse",
        "-n 5 --length 6 --sigma cyclic",
        "-n 2..4 --together --length 7",
        "-n 3 --length 8 --divisible-by 11",
        "-n 3 --pattern 1?????7",
        "-b 40 -n 20 --length 4",
        "-n 3 --length 7 --by product"
      })
  void examplesAndClassesAreSearchedInChoco(String question) {
    for (String verb : List.of("find", "smallest", "classes --sizes")) {
      String engines = Cli.run(verb + " --format json " + question).json().get("engine").asText();
      assertTrue(
          Set.of("sigma", "positions", "classes", "descent")
              .containsAll(List.of(engines.split("\\+"))),
          verb + " used " + engines);
    }
  }
}
