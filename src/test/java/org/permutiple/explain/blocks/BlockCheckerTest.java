package org.permutiple.explain.blocks;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import java.util.List;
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
          new Frame(10, 6, Side.MULTIPLICAND, false), List.of(REST, LAST), List.of(LAST, REST));

  private final BlockChecker checker = new BlockChecker(EQUATION);

  private static void refused(Runnable check) {
    assertThrows(IllegalStateException.class, check::run);
  }

  @Test
  void theEquationMustBeThatOfTheNumerals() {
    Balance right = Balance.of(EQUATION, Ratio.of(4)).orElseThrow();
    checker.balance(right, BigInteger.ONE);
    checker.balance(right.inLowestTerms(), BigInteger.valueOf(39));
    refused(
        () ->
            checker.balance(
                new Balance(Ratio.of(5), right.left(), right.right(), true), BigInteger.ONE));
    refused(() -> checker.balance(right, BigInteger.TWO));
  }

  @Test
  void noSolutionMayBeLeftOut() {
    Balance whole = Balance.of(EQUATION, Ratio.of(4)).orElseThrow();
    Balance lowest = whole.inLowestTerms();
    checker.solutions(lowest, lowest.from(), lowest.to());
    refused(() -> checker.solutions(lowest, lowest.from().add(BigInteger.ONE), lowest.to()));
    refused(() -> checker.solutions(lowest, lowest.from(), lowest.to().subtract(BigInteger.ONE)));
    refused(() -> checker.solutions(whole, whole.from(), whole.to()));
  }
}
