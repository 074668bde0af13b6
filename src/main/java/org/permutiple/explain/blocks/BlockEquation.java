package org.permutiple.explain.blocks;

import java.math.BigInteger;
import java.util.Optional;
import org.permutiple.math.Equation;
import org.permutiple.math.Numeral;
import org.permutiple.math.Ratio;

/**
 * A multiplication of two {@link Block}s X and Y under one multiplier, with like terms collected:
 * u·X = v·Y. In lowest terms, its solutions are X = v·k and Y = u·k for each whole k.
 */
record BlockEquation(Ratio n, Block x, Block y, BigInteger u, BigInteger v) {
  /** That of two blocks, if they fall on different sides. */
  static Optional<BlockEquation> of(Ratio n, Block x, Block y) {
    BigInteger u = surplus(n, x);
    BigInteger v = surplus(n, y);
    return Optional.of(new BlockEquation(n, x, y, u.abs(), v.abs()))
        .filter(unused -> u.signum() * v.signum() < 0);
  }

  /** For n = a/d, how much more a block counts in a × the number than in d × the product. */
  static BigInteger surplus(Ratio n, Block block) {
    return n.numerator()
        .multiply(block.inNumber())
        .subtract(n.denominator().multiply(block.inProduct()));
  }

  BlockEquation inLowestTerms() {
    return new BlockEquation(n, x, y, u.divide(u.gcd(v)), v.divide(u.gcd(v)));
  }

  /** In lowest terms, the least k for which no block is too small. */
  BigInteger from() {
    return ceiling(x.least(), v).max(ceiling(y.least(), u));
  }

  /** In lowest terms, the greatest k for which no block is too large. */
  BigInteger to() {
    return x.most().divide(v).min(y.most().divide(u));
  }

  private static BigInteger ceiling(BigInteger top, BigInteger bottom) {
    return top.add(bottom).subtract(BigInteger.ONE).divide(bottom);
  }

  /** In lowest terms, what a block is a multiple of. */
  BigInteger step(Block block) {
    return block.equals(x) ? v : u;
  }

  /** In lowest terms, whether a block has no room for a multiple above 0, though it needs one. */
  boolean isTooSmall(Block block) {
    return from().signum() > 0 && step(block).compareTo(block.most()) > 0;
  }

  /** In lowest terms, the multiplication for one k. Its constructor checks it. */
  Equation at(BigInteger k, int base, int length) {
    BigInteger number = x.inNumber().multiply(v).add(y.inNumber().multiply(u)).multiply(k);
    BigInteger product = x.inProduct().multiply(v).add(y.inProduct().multiply(u)).multiply(k);
    Numeral written = Numeral.valueOf(product, base).padded(length);
    return new Equation(written, n, Numeral.valueOf(number, base).padded(length));
  }
}
