package org.permutiple.model.columns;

import java.math.BigInteger;

/** An exact sum of terms that are not negative. It stays in a machine word while it fits one. */
public final class Sum {
  private long word;
  private BigInteger spilled = BigInteger.ZERO;

  /** Adds a word. */
  public void add(long term) {
    if (word + term < 0) {
      add(BigInteger.valueOf(term));
    } else {
      word += term;
    }
  }

  /** Adds a term of any size. */
  public void add(BigInteger term) {
    spilled = value().add(term);
    word = 0;
  }

  /** Adds the product of two words. */
  public void addProduct(long one, long other) {
    long product = one * other;
    if (Math.multiplyHigh(one, other) != 0 || product < 0) {
      add(BigInteger.valueOf(one).multiply(BigInteger.valueOf(other)));
    } else {
      add(product);
    }
  }

  /** The sum so far. */
  public BigInteger value() {
    return spilled.add(BigInteger.valueOf(word));
  }
}
