package org.permutiple.explain.blocks;

import static org.permutiple.explain.working.Checks.require;

import java.math.BigInteger;
import java.util.function.IntUnaryOperator;
import org.permutiple.math.Numeral;
import org.permutiple.support.notation.PuzzleText;

/**
 * Checks the steps of an argument by blocks. It solves nothing: it spells numerals, and puts values
 * in.
 */
final class BlockChecker {
  private BlockChecker() {}

  /**
   * That an equation is that of a puzzle. Both are linear, so it is enough to set each block to 1
   * in turn.
   */
  static void equation(BlockEquation balance, PuzzleText text, int base) {
    BigInteger ofY = difference(balance, balance.y(), text, base);
    BigInteger constant = balance.y().isConstant() ? ofY : BigInteger.ZERO;
    BigInteger ofX = difference(balance, balance.x(), text, base).subtract(constant);
    BigInteger total = ofX.multiply(balance.v()).add(ofY.multiply(balance.u()));
    require(ofX.signum() != 0 && total.signum() == 0, "the equation");
  }

  /** a × the number − d × the product, with 1 for one block. */
  private static BigInteger difference(BlockEquation of, Block one, PuzzleText text, int base) {
    BigInteger number = spelt(text.multiplicand(), one, of.y().isConstant(), base);
    BigInteger product = spelt(text.product(), one, of.y().isConstant(), base);
    return of.n().numerator().multiply(number).subtract(of.n().denominator().multiply(product));
  }

  /** A word with 1 for one block and 0 for the other. The digits of a constant stay. */
  private static BigInteger spelt(String word, Block one, boolean keepsDigits, int base) {
    String marked =
        one.isConstant()
            ? word
            : word.replace(one.symbols(), "_".repeat(one.symbols().length() - 1) + "#");
    IntUnaryOperator digit =
        symbol -> symbol == '#' ? 1 : keepsDigits && Character.isDigit(symbol) ? symbol - '0' : 0;
    return Numeral.of(base, marked.chars().map(digit).boxed().toList()).value();
  }

  /** That an equation is in lowest terms, and has no solution for a k outside two bounds. */
  static void solutions(BlockEquation lowest, BigInteger from, BigInteger to) {
    require(lowest.u().gcd(lowest.v()).equals(BigInteger.ONE), "the lowest terms");
    BigInteger before = from.subtract(BigInteger.ONE);
    BigInteger after = to.add(BigInteger.ONE);
    require(
        lowest.v().multiply(before).compareTo(lowest.x().least()) < 0
            || lowest.u().multiply(before).compareTo(lowest.y().least()) < 0,
        "the first solution");
    require(
        lowest.v().multiply(after).compareTo(lowest.x().most()) > 0
            || lowest.u().multiply(after).compareTo(lowest.y().most()) > 0,
        "the last solution");
  }

  /**
   * That the bounds and the lengths of a rotation are right, by long division. Repeated without
   * end, the number is d·F/D and the product a·F/D. Both must be at most 1 and start as numerals
   * may.
   */
  static void rotation(MovedBlock block) {
    long whole = block.denominator();
    int base = block.thisCase().base();
    for (long moved = 1; moved < block.shift(); moved++) {
      long x = block.d() * moved;
      long y = block.a() * moved;
      long shifted = block.power() < 0 ? y * block.shift() - x : x * block.shift() - y;
      require(shifted == moved * whole, "the fraction");
      boolean fits =
          Math.max(x, y) <= whole
              && (block.thisCase().query().leadingZeros() || Math.min(x, y) * base > whole);
      require(fits == (block.least() <= moved && moved <= block.most()), "the bounds");
      require(!fits || period(moved, whole, base) == block.length(moved), "a length");
    }
  }

  /** After how many digits a division comes back to its start, or 0 if it never does. */
  private static long period(long top, long bottom, int base) {
    long remainder = top % bottom;
    for (long digits = 1; digits <= bottom; digits++) {
      remainder = remainder * base % bottom;
      if (remainder == top % bottom) {
        return digits;
      }
    }
    return 0;
  }
}
