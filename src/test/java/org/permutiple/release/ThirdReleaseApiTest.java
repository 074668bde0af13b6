package org.permutiple.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.permutiple.Permutiples;
import org.permutiple.math.Argument;
import org.permutiple.math.Ratio;
import org.permutiple.math.Reason;
import org.permutiple.question.Answer;
import org.permutiple.question.Approximation;
import org.permutiple.question.Outcome;
import org.permutiple.question.Question;
import org.permutiple.question.Settings;

/**
 * A client of the release 150739d that uses every type and member which it added. Never edit it.
 */
class ThirdReleaseApiTest {
  private final Permutiples library = new Permutiples();

  @Test
  void largestAndPrimitives() {
    Question six = Question.builder().multiplier(2).length(6).primitive().build();
    List<Answer> handed = new ArrayList<>();
    library.largest(six, handed::add);
    Outcome outcome = library.largest(six).get(0).outcome();
    assertEquals(outcome, handed.get(0).outcome());
    assertEquals("857142 = 2 * 428571", ((Outcome.Found) outcome).solution().toString());
    assertTrue(Settings.defaults().withMaxLength(9).hasMaxLength());
  }

  @Test
  void estimates() {
    Approximation rough =
        Permutiples.estimate(Question.builder().multiplier(3).length(100).build()).get(0);
    assertEquals("4.4e90", rough.about());
    assertEquals(10, rough.subject().base());
    assertEquals(90.6, rough.log10(), 0.1);
    assertTrue(rough.constant() > 0 && rough.rank() == 9 && rough.index().signum() > 0);
  }

  @Test
  void arguments() {
    Argument.Step step =
        new Argument.Step(
            Argument.Test.RESIDUES,
            List.of(List.of(0L, 1L)),
            9,
            2,
            List.of(3),
            List.of(List.of(2, 4)));
    assertEquals(
        "[RESIDUES, [[0, 1]], 9, 2, [3], [[2, 4]]]",
        List.of(
                step.test(),
                step.weights(),
                step.modulus(),
                step.perColumn(),
                step.path(),
                step.dropped())
            .toString());
    Argument argument =
        new Argument(List.of(Ratio.of(2)), List.of("without=[1]"), 4, List.of(step));
    assertEquals(
        List.of(List.of(Ratio.of(2)), List.of("without=[1]"), 4, List.of(step)),
        List.of(
            argument.multipliers(), argument.conditions(), argument.states(), argument.steps()));
    Reason.NoBalance made = new Reason.NoBalance(true, List.of(argument));
    assertEquals("exhausted", made.kind());
    assertEquals(
        "[REACH, WEIGHTS, SPLIT]",
        List.of(Argument.Test.REACH, Argument.Test.WEIGHTS, Argument.Test.SPLIT).toString());

    Outcome none =
        library.find(Question.builder().multiplier(9).without(0).build()).get(0).outcome();
    Reason.NoBalance found = (Reason.NoBalance) ((Outcome.None) none).reason();
    assertTrue(found.anyLength());
    assertEquals(List.of(Ratio.of(9)), found.arguments().get(0).multipliers());
  }
}
