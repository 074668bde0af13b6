package org.permutiple.explain.blocks;

import java.math.BigInteger;
import java.util.Optional;
import org.permutiple.explain.blocks.BlockEquation.Block;

/**
 * The whole solutions of u·X + v·Y + c = 0, where u and v are not 0. If there is one, they are X =
 * x + dx·k and Y = y + dy·k for every whole k, with 0 ≤ y &lt; dy. Those with k from {@code from}
 * to {@code to} have both blocks within their bounds.
 */
record Progression(
    BigInteger x, BigInteger dx, BigInteger y, BigInteger dy, BigInteger from, BigInteger to) {
  /** The solutions for two blocks, unless the factor that u and v share does not divide c. */
  static Optional<Progression> of(BlockEquation whole, LinearForm sum, Block first, Block second) {
    BigInteger common = sum.factor(first.name()).gcd(sum.factor(second.name()));
    if (sum.constant().mod(common).signum() != 0) {
      return Optional.empty();
    }
    BigInteger unit = common.multiply(BigInteger.valueOf(sum.factor(first.name()).signum()));
    BigInteger u = sum.factor(first.name()).divide(unit);
    BigInteger v = sum.factor(second.name()).divide(unit);
    BigInteger c = sum.constant().divide(unit);
    BigInteger y = c.negate().multiply(v.modInverse(u)).mod(u);
    BigInteger x = v.multiply(y).add(c).negate().divide(u);
    BigInteger dx = v.negate();
    BigInteger xAtStart = dx.signum() > 0 ? whole.least(first) : whole.most(first);
    BigInteger xAtEnd = dx.signum() > 0 ? whole.most(first) : whole.least(first);
    BigInteger from =
        ceiling(whole.least(second).subtract(y), u).max(ceiling(xAtStart.subtract(x), dx));
    BigInteger to = floor(whole.most(second).subtract(y), u).min(floor(xAtEnd.subtract(x), dx));
    return Optional.of(new Progression(x, dx, y, u, from, to));
  }

  private static BigInteger floor(BigInteger top, BigInteger bottom) {
    return bottom.signum() < 0
        ? floor(top.negate(), bottom.negate())
        : top.subtract(top.mod(bottom)).divide(bottom);
  }

  private static BigInteger ceiling(BigInteger top, BigInteger bottom) {
    return floor(top.negate(), bottom).negate();
  }

  /** How many solutions are within the bounds. */
  BigInteger count() {
    return to.subtract(from).add(BigInteger.ONE).max(BigInteger.ZERO);
  }

  BigInteger firstAt(BigInteger k) {
    return x.add(dx.multiply(k));
  }

  BigInteger secondAt(BigInteger k) {
    return y.add(dy.multiply(k));
  }
}
