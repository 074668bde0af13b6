package org.permutiple.run.cases;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.permutiple.Cli;
import org.permutiple.model.problem.Problem;
import org.permutiple.question.Question;
import org.permutiple.testing.Oracle;
import org.permutiple.testing.Sample;

/** The tests that spare a problem its model drop no example. */
class QuickRefutationsTest {
  @Test
  void twoDigitsAreTooShortJustWhereTheDefinitionSaysSo() {
    for (int b = 3; b <= 40; b++) {
      for (int n = 2; n < b; n++) {
        int base = b;
        int multiplier = n;
        boolean exists =
            LongStream.range(1, base * base / n + 1)
                .anyMatch(k -> Oracle.isPermutiple(k, multiplier, base, 2));
        Problem problem = Sample.problem(Question.builder().base(base).multiplier(n).length(2));
        assertEquals(!exists, QuickRefutations.isTooShort(problem), problem::toString);
      }
    }
  }

  /** A382946, in bases that have enough multipliers to be sifted. */
  @ParameterizedTest
  @ValueSource(ints = {19, 20, 22, 23, 28, 30, 35})
  void theLeastProductIsThatOfAScan(int base) {
    long least =
        LongStream.iterate(base, p -> p + 1)
            .filter(p -> hasDivisor(p, base))
            .findFirst()
            .orElseThrow();
    List<String> lines =
        Cli.run("smallest --by product --at-least 1 --format bfile -b " + base).exits(0).lines();
    assertEquals(String.valueOf(least), lines.get(lines.size() - 1).split(" ")[1]);
  }

  private static boolean hasDivisor(long product, int base) {
    int length = Long.toString(product, base).length();
    return IntStream.range(2, base)
        .anyMatch(
            n ->
                product % n == 0
                    && product / n >= Oracle.power(base, length - 1)
                    && Oracle.isPermutiple(product / n, n, base, length));
  }
}
