package org.permutiple.model.condition.term;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.permutiple.solve.choco.Alone;
import org.permutiple.solve.engine.SearchBudget;

/** The propagator of exact arithmetic, against the same arithmetic on machine integers. */
class TermBoundsTest {
  @Test
  void itHoldsWhenItsTruthDoes() {
    Random random = new Random(7);
    int solutions = 0;
    for (int round = 0; round < 100; round++) {
      int modulus = 2 + random.nextInt(5);
      int slack = random.nextInt(7) - 3;
      Term[] x = IntStream.range(0, 4).mapToObj(i -> Terms.variable(i, 0, 4)).toArray(Term[]::new);
      Term remainder =
          Terms.of(Term.Kind.MOD, Terms.of(Term.Kind.TIMES, x[0], x[1]), Terms.constant(modulus));
      Term gap = Terms.of(Term.Kind.ABS, Terms.difference(x[2], x[3], 0));
      Term truth = Terms.of(Term.Kind.IS_ZERO, Terms.difference(remainder, gap, slack));
      if (!truth.isConstant()) {
        solutions +=
            Alone.agree(
                Alone.domains(4, 5, random),
                all -> new TermBounds(truth, i -> all[i]),
                v -> v[0] * v[1] % modulus - Math.abs(v[2] - v[3]) + slack == 0,
                SearchBudget.unlimited());
      }
    }
    assertTrue(solutions > 1_000);
  }
}
