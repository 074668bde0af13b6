package org.permutiple.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.permutiple.ChocoModel;
import org.permutiple.Permutiples;
import org.permutiple.math.Equation;
import org.permutiple.math.Permutiple;
import org.permutiple.math.Ratio;
import org.permutiple.math.Reason;
import org.permutiple.question.Case;
import org.permutiple.question.Method;
import org.permutiple.question.Outcome;
import org.permutiple.question.PermutationRule;
import org.permutiple.question.Question;
import org.permutiple.question.Settings;
import org.permutiple.question.Solution;

/**
 * A client of the release 5acae04 that uses every type and member which it added. Never edit it.
 */
class SecondReleaseApiTest {
  private final Permutiples library = new Permutiples();

  private Solution least(Question.Builder question) {
    return ((Outcome.Found) library.smallest(question.build()).get(0).outcome()).solution();
  }

  @Test
  void ratiosAndEquations() {
    Ratio ratio = new Ratio(BigInteger.valueOf(6), BigInteger.valueOf(4));
    assertEquals(Ratio.of(3L, 2L), ratio);
    assertEquals("3 2 3/2", ratio.numerator() + " " + ratio.denominator() + " " + ratio);
    assertTrue(!ratio.isWhole() && Ratio.of(4L).isDigitOf(10) && ratio.compareTo(Ratio.of(2L)) < 0);
    Solution row =
        least(Question.builder().multipliers(List.of(ratio)).sigma(PermutationRule.rotation(-1)));
    Equation equation = row.equation();
    assertEquals(
        List.of(new Equation(row.product(), equation.multiplier(), equation.multiplicand())),
        row.equations());
    assertEquals("428571 = 3/2 * 285714", equation.toString());
    assertEquals(
        List.of(10, 6, 6, 6),
        List.of(
            equation.base(),
            equation.length(),
            equation.carries().size(),
            equation.sigma().size()));
    assertEquals(Optional.empty(), equation.permutiple());
    assertThrows(IllegalStateException.class, row::permutiple);
    Permutiple whole = least(Question.builder().multiplier(3)).permutiple();
    assertEquals(whole.product(), Equation.of(whole).product());
  }

  @Test
  void questions() {
    Question.Builder wide =
        Question.builder().multiplier(10).anyMultiplier().leadingZeros(true).byProduct();
    assertEquals("10 = 10 * 01", least(wide).toString());
    Case only = wide.build().cases().iterator().next();
    assertEquals(List.of(Ratio.of(10)), only.ratios());
    assertEquals(only.ratios(), wide.build().ratios());
    Question.Builder narrow =
        Question.builder()
            .multiplier(5)
            .cyclic()
            .without(0, 9)
            .pattern(1, Question.RUN, 7)
            .where("sum(q) = 27")
            .from(BigInteger.TEN)
            .to(BigInteger.TEN.pow(7));
    assertEquals("714285 = 5 * 142857", least(narrow).toString());
    assertEquals(OptionalLong.of(-1), PermutationRule.rotation(-1).rotationPower());
  }

  @Test
  void reasonsMethodsAndProofs(@TempDir Path folder) {
    Reason.NoCircuit set = new Reason.NoCircuit(2, List.of(0), List.of(1), 3, 4);
    assertEquals(
        "[no-circuit, 2, [0], [1], 3, 4]",
        List.of(
                set.kind(),
                set.multiplier(),
                set.carries(),
                set.middles(),
                set.entered(),
                set.left())
            .toString());
    Path file = folder.resolve("least.proof");
    Settings settings = Settings.defaults().withProof(file);
    assertEquals(Optional.of(file), settings.proof());
    Method method =
        new Permutiples(settings)
            .smallest(Question.builder().multiplier(3).build())
            .get(0)
            .method();
    assertEquals("", method.shared());
    assertTrue(Files.exists(file));
    assertTrue(Permutiples.engines().containsAll(List.of("circuit", "multiples")));
  }

  @Test
  void theChocoModel() {
    ChocoModel stated = Permutiples.model(Question.builder().multiplier(4).length(4).build());
    assertEquals(
        List.of(4, 4, 5, 4),
        List.of(
            stated.product().length,
            stated.multiplicand().length,
            stated.carries().length,
            stated.sigma().length));
    stated.model().arithm(stated.multiplicand()[3], "=", 2).post();
    assertTrue(stated.model().getSolver().solve());
    assertEquals("8712 = 4 * 2178", stated.decode().toString());
  }
}
