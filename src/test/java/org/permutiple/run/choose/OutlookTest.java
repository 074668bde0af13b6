package org.permutiple.run.choose;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.permutiple.model.problem.Problem;
import org.permutiple.question.Question;
import org.permutiple.solve.engine.Goal;
import org.permutiple.testing.Sample;

/** What is said of a question that will be long. */
class OutlookTest {
  @Test
  void aCountOfMinutesInALargeBaseIsWarnedOf() {
    Problem problem = Sample.problem(Question.builder().base(100).multiplier(7).length(11));
    assertTrue(HardnessWarning.advice(Goal.COUNT, problem).orElseThrow().contains("out of reach"));
  }

  @Test
  void aHardCountIsToldItsNearestEasyLength() {
    String advice =
        HardnessWarning.advice(
                Goal.COUNT, Sample.problem(Question.builder().multiplier(7).length(40)))
            .orElseThrow();
    assertTrue(advice.matches(".*out of reach.*--length (1[6-9]|20)"), advice);
    assertEquals(
        Optional.empty(),
        HardnessWarning.advice(
            Goal.COUNT, Sample.problem(Question.builder().multiplier(3).length(6))));
  }
}
