package org.permutiple.explain.blocks;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.permutiple.math.Ratio;
import org.permutiple.model.columns.Side;
import org.permutiple.model.condition.Frame;

/** The checker refuses a wrong equation, and a range of solutions that is too short. */
class BlockCheckerTest {
  private static final BlockEquation.Block REST = new BlockEquation.Block("X", 5, -1);
  private static final BlockEquation.Block LAST = new BlockEquation.Block("F", 1, -1);
  private static final BlockEquation EQUATION =
      new BlockEquation(
          new Frame(10, 6, Side.MULTIPLICAND, false),
          Ratio.of(4),
          List.of(REST, LAST),
          List.of(LAST, REST));
  private final BlockChecker checker = new BlockChecker(EQUATION);

  private static void refused(Runnable check) {
    assertThrows(IllegalStateException.class, check::run);
  }

  @Test
  void theEquationMustBeThatOfTheNumerals() {
    LinearForm right = EQUATION.difference();
    checker.difference(right, BigInteger.ONE);
    refused(
        () -> checker.difference(right.plus(LinearForm.of(BigInteger.ONE, "F")), BigInteger.ONE));
    refused(() -> checker.difference(right, BigInteger.TWO));
  }

  @Test
  void noSolutionMayBeLeftOut() {
    LinearForm sum = EQUATION.difference();
    Progression all = Progression.of(EQUATION, sum, REST, LAST).orElseThrow();
    checker.solutions(sum, REST, LAST, Optional.of(all));
    Progression late =
        new Progression(
            all.x(), all.dx(), all.y(), all.dy(), all.from().add(BigInteger.ONE), all.to());
    refused(() -> checker.solutions(sum, REST, LAST, Optional.of(late)));
    refused(() -> checker.solutions(sum, REST, LAST, Optional.empty()));
  }
}
