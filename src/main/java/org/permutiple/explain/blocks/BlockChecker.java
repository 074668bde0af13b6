package org.permutiple.explain.blocks;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.permutiple.explain.blocks.BlockEquation.Block;
import org.permutiple.math.Ratio;

/**
 * Checks the steps of an argument by blocks. It solves nothing: it spells numerals, and puts values
 * in.
 */
final class BlockChecker {
  private final BlockEquation equation;

  BlockChecker(BlockEquation equation) {
    this.equation = equation;
  }

  private static void require(boolean holds, String what) {
    if (!holds) {
      throw new IllegalStateException("the argument by blocks fails its check of " + what);
    }
  }

  /**
   * Both sides are linear, so they are equal if they agree with no block set, and with each set to
   * 1.
   */
  private void requireEqual(
      LinearForm sum, BigInteger scale, Function<Map<String, BigInteger>, BigInteger> truth) {
    BigInteger atZero = truth.apply(Map.of());
    require(sum.constant().multiply(scale).equals(atZero), "a constant");
    for (Block block : equation.unknowns()) {
      BigInteger atOne = truth.apply(Map.of(block.name(), BigInteger.ONE));
      require(sum.factor(block.name()).multiply(scale).equals(atOne.subtract(atZero)), "a factor");
    }
  }

  /** That a sum is the value of a numeral. */
  void value(LinearForm sum, List<Block> numeral) {
    requireEqual(sum, BigInteger.ONE, values -> equation.spell(numeral, values).value());
  }

  /** That a multiple of a sum is a × the number − d × the product. */
  void difference(LinearForm sum, BigInteger scale) {
    Ratio n = equation.multiplier();
    requireEqual(
        sum,
        scale,
        values ->
            n.numerator()
                .multiply(equation.spell(equation.number(), values).value())
                .subtract(
                    n.denominator().multiply(equation.spell(equation.product(), values).value())));
  }

  /**
   * That a progression has all the solutions of sum = 0 within the bounds; or that there is none.
   */
  void solutions(LinearForm sum, Block first, Block second, Optional<Progression> found) {
    BigInteger u = sum.factor(first.name());
    BigInteger v = sum.factor(second.name());
    if (found.isEmpty()) {
      require(sum.constant().mod(u.gcd(v)).signum() != 0, "a common factor");
      return;
    }
    Progression all = found.get();
    require(
        u.multiply(all.x()).add(v.multiply(all.y())).add(sum.constant()).signum() == 0,
        "one solution");
    require(
        u.multiply(all.dx()).add(v.multiply(all.dy())).signum() == 0
            && all.dx().gcd(all.dy()).equals(BigInteger.ONE),
        "the step between solutions");
    BigInteger before = all.from().subtract(BigInteger.ONE);
    BigInteger after = all.to().add(BigInteger.ONE);
    require(
        side(second, all.secondAt(before)) == -all.dy().signum()
            || side(first, all.firstAt(before)) == -all.dx().signum(),
        "the first solution");
    require(
        side(second, all.secondAt(after)) == all.dy().signum()
            || side(first, all.firstAt(after)) == all.dx().signum(),
        "the last solution");
  }

  /** −1 for a value below a block's bounds, 1 above them, and 0 within. */
  private int side(Block block, BigInteger value) {
    return value.compareTo(equation.least(block)) < 0
        ? -1
        : value.compareTo(equation.most(block)) > 0 ? 1 : 0;
  }
}
