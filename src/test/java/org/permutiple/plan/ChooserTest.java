package org.permutiple.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.permutiple.Cli;
import org.permutiple.question.Estimate;
import org.permutiple.question.Problem;
import org.permutiple.question.Question;
import org.permutiple.question.Settings;

/** The choices of {@code auto} where the runner-up was measured to be several times slower. */
class ChooserTest {
  @ParameterizedTest
  @CsvSource({
    "COUNT,16,7,join",
    "COUNT,16,8,merge",
    "COUNT,16,12,merge",
    "COUNT,18,3,join",
    "COUNT,18,6,merge",
    "COUNT,18,9,merge",
    "COUNT,18,10,join",
    "COUNT,18,17,merge",
    "COUNT,20,10,merge",
    "COUNT,20,11,join",
    "ROWS,14,7,backtrack",
    "ROWS,15,5,backtrack"
  })
  void choosesTheFasterEngineForPandigitals(Goal goal, int base, int n, String engine) {
    assertEquals(engine, Chooser.choose(Settings.AUTO, goal, pandigital(base, n)));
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
    Question question = Question.builder().base(base).multiplier(n).pandigital().build();
    return question.cases().iterator().next().frame(base).orElseThrow();
  }
}
