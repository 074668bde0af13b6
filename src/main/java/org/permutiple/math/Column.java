package org.permutiple.math;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * One column of a long multiplication. Theorem 1, b·c[j+1] − c[j] = n·q − p, fixes its carries.
 *
 * @param product the product's digit, p
 * @param multiplicand the multiplicand's digit, q
 */
public record Column(int product, int multiplicand) implements Comparable<Column>, Serializable {

  /** The residue of p − n·q modulo b: the carry this column would have to receive. */
  public int carryIn(int base, int multiplier) {
    return Math.floorMod(product - (long) multiplier * multiplicand, base);
  }

  /** The carry this column passes on. */
  public int carryOut(int base, int multiplier) {
    return (int) (((long) multiplier * multiplicand + carryIn(base, multiplier)) / base);
  }

  /** Whether the carry it needs is below the multiplier, as Theorem 2 demands. */
  public boolean isPossible(int base, int multiplier) {
    return carryIn(base, multiplier) < multiplier;
  }

  @Override
  public int compareTo(Column other) {
    int order = Integer.compare(product, other.product);
    return order != 0 ? order : Integer.compare(multiplicand, other.multiplicand);
  }

  // A record's own equals and hashCode are slow to link, and most questions of classes come here.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Column column && compareTo(column) == 0;
  }

  @Override
  public int hashCode() {
    return 31 * product + multiplicand;
  }

  @Override
  public String toString() {
    return "(" + product + "," + multiplicand + ")";
  }
}
