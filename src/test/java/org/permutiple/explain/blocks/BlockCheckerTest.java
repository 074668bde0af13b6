package org.permutiple.explain.blocks;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.permutiple.math.Ratio;
import org.permutiple.support.notation.PuzzleText;

/** The checker refuses a wrong equation, and a range of solutions that is too short. */
class BlockCheckerTest {
  private static final PuzzleText PUZZLE = new PuzzleText("ABCDEF", "4", "FABCDE");
  private static final List<Block> BLOCKS = Block.two(PUZZLE, 10, false).orElseThrow();
  private final BlockEquation right =
      BlockEquation.of(Ratio.of(4), BLOCKS.get(0), BLOCKS.get(1)).orElseThrow();

  private static void refused(Runnable check) {
    assertThrows(IllegalStateException.class, check::run);
  }

  @Test
  void theEquationMustBeThatOfTheNumerals() {
    BlockChecker.equation(right, PUZZLE, 10);
    BlockChecker.equation(right.inLowestTerms(), PUZZLE, 10);
    refused(
        () ->
            BlockChecker.equation(
                new BlockEquation(Ratio.of(5), right.x(), right.y(), right.u(), right.v()),
                PUZZLE,
                10));
    refused(() -> BlockChecker.equation(right, new PuzzleText("ABCDEF", "4", "ABCDEF"), 10));
  }

  @Test
  void noSolutionMayBeLeftOut() {
    BlockEquation lowest = right.inLowestTerms();
    BlockChecker.solutions(lowest, lowest.from(), lowest.to());
    refused(() -> BlockChecker.solutions(lowest, lowest.from().add(BigInteger.ONE), lowest.to()));
    refused(
        () -> BlockChecker.solutions(lowest, lowest.from(), lowest.to().subtract(BigInteger.ONE)));
    refused(() -> BlockChecker.solutions(right, right.from(), right.to()));
  }
}
