package org.permutiple.solve.count.circuit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.permutiple.Cli;
import org.permutiple.Permutiples;
import org.permutiple.model.columns.Sum;
import org.permutiple.model.condition.Conditions;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.theory.SingleCircuit;
import org.permutiple.question.Outcome;
import org.permutiple.question.Question;
import org.permutiple.question.Settings;
import org.permutiple.solve.engine.SearchBudget;
import org.permutiple.testing.Sample;

/** The formula under conditions on the end columns, against a brute force. */
class EndsTest {
  private static final List<String> CONDITIONS =
      List.of(
          "q[0] != #",
          "q[0] = #",
          "p[L-1] >= #",
          "q[0] < # and p[L-1] != #",
          "p[0] mod 2 = 0",
          "q[L-1] != #");

  @Test
  void itCountsAsTheDefinitionDoes() {
    Random random = new Random(9);
    int nonZero = 0;
    for (int round = 0; round < 80; round++) {
      int[] pair =
          List.of(
                  new int[] {4, 2},
                  new int[] {6, 2},
                  new int[] {6, 3},
                  new int[] {8, 4},
                  new int[] {9, 3})
              .get(random.nextInt(5));
      String options =
          "count --format plain -b "
              + pair[0]
              + " -n "
              + pair[1]
              + (round % 4 == 0 && pair[0] < 8
                  ? " --pandigital"
                  : " --length " + (pair[0] < 8 ? 3 + random.nextInt(4) : 5))
              + (random.nextBoolean() ? " --leading-zeros" : "")
              + (round % 3 == 0 ? " --by product" : "");
      String where =
          CONDITIONS.get(random.nextInt(CONDITIONS.size())).replace("#", "" + random.nextInt(4));
      String expected = Cli.run(options + " --engine brute --where", where).exits(0).out();
      assertEquals(
          expected,
          Cli.run(options + " --engine circuit --where", where).exits(0).out(),
          options + " " + where);
      nonZero += expected.strip().equals("0") ? 0 : 1;
    }
    assertTrue(nonZero > 25, "only " + nonZero + " had solutions");
  }

  @Test
  void whatTheKnownDivisorImpliesBarsNoSolution() {
    Random random = new Random(33);
    int implied = 0;
    for (int round = 0; round < 60; round++) {
      int base = round % 2 == 0 ? 4 : 6;
      String where =
          List.of("sum(q) mod # = 0", "value(p) mod # = 0", "value(q) mod # = 0 and q[0] != 1")
              .get(random.nextInt(3))
              .replace("#", "" + (2 + random.nextInt(5)));
      Question.Builder question =
          Question.builder().base(base).multiplier(2).length(6).where(where);
      Problem problem = Sample.problem(random.nextBoolean() ? question.byProduct() : question);
      Problem plain = problem.under(Conditions.NONE);
      Ends ends = Ends.among(plain.withKnownDivisor(), problem).orElse(null);
      if (ends != null) {
        implied += Ends.among(plain, problem).isEmpty() ? 1 : 0;
        SingleCircuit graph = new SingleCircuit(base, 2, () -> {});
        Sum count = new Sum();
        for (int first = 0; first <= problem.length(); first++) {
          new BalancedDigits(problem, graph, SearchBudget.unlimited())
              .forEach(first, counts -> count.add(ends.count(graph, problem.columns(), counts)));
        }
        BigInteger expected =
            new Permutiples(Settings.defaults().withEngine("brute"))
                        .count(question.build())
                        .get(0)
                        .outcome()
                    instanceof Outcome.Counted counted
                ? counted.count()
                : null;
        assertEquals(expected, count.value(), problem::toString);
      }
    }
    assertTrue(implied > 5, "only " + implied + " needed the divisor");
  }

  @Test
  void theFormulaTakesADivisorThatEveryDoubleHas() {
    String count = "count -n 2 --length 40 --engine circuit --format plain";
    assertEquals(Cli.run(count).out(), Cli.run(count + " --divisible-by 3").exits(0).out());
  }

  @ParameterizedTest
  @ValueSource(strings = {"q[1] != 0", "q[0] = q[L-1]", "q[0] + p[L-1] < 9"})
  void itRefusesWhatReadsMoreThanEachEndAlone(String where) {
    Cli.run("count -n 2 --length 8 --engine circuit --where", where).exits(2).says("cannot take");
  }
}
