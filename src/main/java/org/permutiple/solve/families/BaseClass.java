package org.permutiple.solve.families;

import org.jspecify.annotations.Nullable;

/**
 * The bases b = modulus·t + residue.
 *
 * @param modulus at least 1
 * @param residue from 0, below the modulus
 */
public record BaseClass(long modulus, long residue) implements Comparable<BaseClass> {
  /** Every base. */
  static final BaseClass ALL = new BaseClass(1, 0);

  static long gcd(long one, long other) {
    return other == 0 ? Math.abs(one) : gcd(other, one % other);
  }

  /** The inverse of a number modulo another, with which it has no common factor. */
  private static long inverse(long value, long modulus) {
    long rest = Math.floorMod(value, modulus);
    return rest <= 1 ? rest : modulus - (modulus * inverse(modulus, rest) - 1) / rest;
  }

  /** Its bases for which a divisor divides slope·b − offset; null if there are none. */
  @Nullable BaseClass where(long slope, long offset, long divisor) {
    long size = Math.abs(divisor);
    // With b = modulus·t + residue, that asks for step·t ≡ due.
    long step = Math.floorMod(Math.floorMod(slope, size) * (modulus % size), size);
    long due = Math.floorMod(offset - Math.floorMod(slope, size) * (residue % size), size);
    long common = gcd(step, size);
    if (due % common != 0) {
      return null;
    }
    long period = size / common;
    return period == 1
        ? this
        : new BaseClass(
            modulus * period,
            residue + modulus * (due / common * inverse(step / common, period) % period));
  }

  /** Its least base from some number on. */
  long firstFrom(long least) {
    return least + Math.floorMod(residue - least, modulus);
  }

  /** The class with a smaller modulus, which divides its own, that it lies in. */
  BaseClass modulo(long divisor) {
    return new BaseClass(divisor, residue % divisor);
  }

  @Override
  public int compareTo(BaseClass other) {
    return modulus != other.modulus
        ? Long.compare(modulus, other.modulus)
        : Long.compare(residue, other.residue);
  }
}
