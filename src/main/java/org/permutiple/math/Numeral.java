package org.permutiple.math;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * A string of digits in a base. Position 0 is the units digit, and leading zeros count towards the
 * length. Numerals are ordered by base, then length, then value.
 */
public final class Numeral implements Comparable<Numeral>, Serializable {
  private static final long serialVersionUID = 1L;

  /** The largest base whose digits are written as single characters, 0 to 9 and A to Z. */
  public static final int LARGEST_LETTER_BASE = 36;

  private final int base;
  private final int[] digits;

  private Numeral(int base, int[] digits) {
    if (base < 2) {
      throw new BadInputException("a base must be at least 2, not " + base);
    }
    if (digits.length == 0) {
      throw new BadInputException("a numeral needs at least one digit");
    }
    for (int digit : digits) {
      if (digit < 0 || digit >= base) {
        throw new BadInputException(
            "digit "
                + digit
                + " is outside base "
                + base
                + ", whose digits are 0 to "
                + (base - 1));
      }
    }
    this.base = base;
    this.digits = digits;
  }

  /** The numeral with these digits, leading digit first. */
  public static Numeral of(int base, List<Integer> leadingFirst) {
    int[] digits = new int[leadingFirst.size()];
    int j = digits.length;
    for (int digit : leadingFirst) {
      digits[--j] = digit;
    }
    return new Numeral(base, digits);
  }

  /** The numeral with digit {@code digits[j]} at position j. */
  public static Numeral fromPositions(int base, int[] digits) {
    return new Numeral(base, digits.clone());
  }

  /** The shortest numeral with this value, which must not be negative. */
  public static Numeral valueOf(BigInteger value, int base) {
    if (value.signum() < 0 || base < 2) {
      throw new BadInputException(value + " has no numeral in base " + base);
    }
    int[] digits = new int[value.bitLength() / (31 - Integer.numberOfLeadingZeros(base)) + 1];
    spell(value, BigInteger.valueOf(base), digits, 0, digits.length);
    return new Numeral(base, digits).stripped();
  }

  private static void spell(BigInteger value, BigInteger base, int[] digits, int from, int to) {
    if (value.bitLength() < Long.SIZE) {
      int at = from;
      for (long rest = value.longValue(); rest > 0; rest /= base.intValue()) {
        digits[at++] = (int) (rest % base.intValue());
      }
    } else {
      int middle = (from + to) >>> 1;
      BigInteger[] halves = value.divideAndRemainder(base.pow(middle - from));
      spell(halves[1], base, digits, from, middle);
      spell(halves[0], base, digits, middle, to);
    }
  }

  /** The base, b. */
  public int base() {
    return base;
  }

  /** The number of digits, leading zeros included. */
  public int length() {
    return digits.length;
  }

  /** The digit at a position. */
  public int digit(int position) {
    return digits[position];
  }

  /** The digits, leading digit first, as the paper prints them. */
  public List<Integer> digits() {
    List<Integer> leadingFirst = new ArrayList<>(digits.length);
    for (int j = digits.length - 1; j >= 0; j--) {
      leadingFirst.add(digits[j]);
    }
    return List.copyOf(leadingFirst);
  }

  /** The digits by position, units first. */
  public int[] positions() {
    return digits.clone();
  }

  /** How often each digit of the base occurs. */
  public int[] histogram() {
    int[] counts = new int[base];
    for (int digit : digits) {
      counts[digit]++;
    }
    return counts;
  }

  /** Whether the leading digit is 0. */
  public boolean hasLeadingZero() {
    return digits[digits.length - 1] == 0;
  }

  /** The number this numeral denotes. */
  public BigInteger value() {
    return value(0, digits.length);
  }

  private BigInteger value(int from, int to) {
    if ((to - from) * (long) (Integer.SIZE - Integer.numberOfLeadingZeros(base)) < Long.SIZE) {
      long value = 0;
      for (int j = to - 1; j >= from; j--) {
        value = value * base + digits[j];
      }
      return BigInteger.valueOf(value);
    }
    int middle = (from + to) >>> 1;
    BigInteger shift = BigInteger.valueOf(base).pow(middle - from);
    return value(middle, to).multiply(shift).add(value(from, middle));
  }

  /** The numeral whose digit j is this one's digit π(j). */
  public Numeral permuted(Permutation pi) {
    if (pi.size() != digits.length) {
      throw new BadInputException(
          "a permutation of " + pi.size() + " positions cannot arrange " + length() + " digits");
    }
    int[] moved = new int[digits.length];
    Arrays.setAll(moved, j -> digits[pi.apply(j)]);
    return new Numeral(base, moved);
  }

  /** This numeral with leading zeros up to a length; a longer one is left as it is. */
  public Numeral padded(int length) {
    return new Numeral(base, Arrays.copyOf(digits, Math.max(length, digits.length)));
  }

  /** This numeral without leading zeros; zero keeps one digit. */
  public Numeral stripped() {
    int length = digits.length;
    while (length > 1 && digits[length - 1] == 0) {
      length--;
    }
    return new Numeral(base, Arrays.copyOf(digits, length));
  }

  @Override
  public int compareTo(Numeral other) {
    if (base != other.base) {
      return Integer.compare(base, other.base);
    }
    int order = Integer.compare(length(), other.length());
    for (int j = length() - 1; order == 0 && j >= 0; j--) {
      order = Integer.compare(digits[j], other.digits[j]);
    }
    return order;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Numeral that && base == that.base && Arrays.equals(digits, that.digits);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(digits) + base;
  }

  /** The numeral with its base as a subscript, such as {@code 43512₆}; base 10 has none. */
  public String display() {
    String text = toString();
    if (base == 10) {
      return text;
    }
    StringBuilder shown = new StringBuilder(text.substring(0, text.lastIndexOf('_')));
    String.valueOf(base).chars().forEach(digit -> shown.append((char) ('₀' + digit - '0')));
    return shown.toString();
  }

  /** {@code 87912} in base 10, {@code 5186A3_12} up to base 36, {@code (5,1,38)_{40}} above. */
  @Override
  public String toString() {
    if (base > LARGEST_LETTER_BASE) {
      StringJoiner tuple = new StringJoiner(",", "(", ")_{" + base + "}");
      digits().forEach(digit -> tuple.add(digit.toString()));
      return tuple.toString();
    }
    StringBuilder text = new StringBuilder(digits.length + 3);
    for (int j = digits.length - 1; j >= 0; j--) {
      text.append(Character.toUpperCase(Character.forDigit(digits[j], base)));
    }
    return base == 10 ? text.toString() : text.append('_').append(base).toString();
  }
}
