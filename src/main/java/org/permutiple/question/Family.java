package org.permutiple.question;

import java.util.List;
import java.util.OptionalLong;
import org.permutiple.math.BadInputException;
import org.permutiple.math.Ratio;

/**
 * Permutiples of one shape in many bases. For b = 3t + 2, (2t + 1, t) = 2 × (t, 2t + 1) is one
 * family. It has been verified for every t.
 *
 * @param multiplier the multiplier
 * @param modulus the bases are b = modulus·t + residue
 * @param residue from 0, below the modulus
 * @param from the least of those bases in which it is an example
 * @param to the greatest, if there is one. Only a fraction has such families
 * @param carries the carries, leading position first
 * @param multiplicand its digits, leading digit first
 * @param product the same digits, in their order in the product
 */
public record Family(
    Ratio multiplier,
    long modulus,
    long residue,
    long from,
    OptionalLong to,
    List<Integer> carries,
    List<Digit> multiplicand,
    List<Digit> product) {
  /**
   * The digit u·t + v.
   *
   * @param u its slope
   * @param v what is added
   */
  public record Digit(long u, long v) {
    /** It, as {@code 2t + 1}. */
    @Override
    public String toString() {
      if (u == 0) {
        return String.valueOf(v);
      }
      String slope = (u == 1 ? "" : u == -1 ? "-" : String.valueOf(u)) + "t";
      return v == 0 ? slope : slope + (v > 0 ? " + " : " - ") + Math.abs(v);
    }
  }

  /** Whether it has an example in a base. */
  public boolean has(long base) {
    return base % modulus == residue && base >= from && base <= to.orElse(Long.MAX_VALUE);
  }

  /** Its multiplicand in one of its bases, leading digit first. */
  public List<Long> multiplicand(long base) {
    return at(multiplicand, base);
  }

  /** Its product there. */
  public List<Long> product(long base) {
    return at(product, base);
  }

  private List<Long> at(List<Digit> digits, long base) {
    if (!has(base)) {
      throw new BadInputException("this family has no example in base " + base);
    }
    return digits.stream().map(digit -> digit.u * (base / modulus) + digit.v).toList();
  }
}
