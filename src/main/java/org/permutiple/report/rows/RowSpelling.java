package org.permutiple.report.rows;

import java.nio.charset.StandardCharsets;
import org.permutiple.math.Numeral;
import org.permutiple.math.Ratio;

/**
 * Spells {@code 87912 = 4 * 21978} straight into an array of bytes. Each method returns its end.
 */
final class RowSpelling {
  private static final byte[] LETTERS =
      "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ".getBytes(StandardCharsets.US_ASCII);

  /** The most bytes of a digit with its comma, and of what stands round two numerals. */
  private static final int DIGIT_BYTES = 5;

  private static final int OTHER_BYTES = 40;

  private RowSpelling() {}

  /** No row of this length and multiplier has more bytes. */
  static int mostBytes(int length, Ratio n, int base) {
    return 2 * DIGIT_BYTES * length + OTHER_BYTES + (n.isDigitOf(base) ? 0 : n.toString().length());
  }

  /** What stands between the numerals, with its spaces: {@code = 4 *}. */
  static int multiplier(byte[] bytes, int start, Ratio n, int base) {
    int at = sign(bytes, start, '=');
    if (n.isDigitOf(base)) {
      at = Decimal.write(bytes, at, n.numerator().intValue());
    } else {
      for (char c : n.toString().toCharArray()) {
        bytes[at++] = (byte) c;
      }
    }
    return sign(bytes, at, '*');
  }

  private static int sign(byte[] bytes, int at, char sign) {
    bytes[at] = ' ';
    bytes[at + 1] = (byte) sign;
    bytes[at + 2] = ' ';
    return at + 3;
  }

  /** A numeral as {@link Numeral#toString} writes it. Its digits are given from the units up. */
  static int numeral(byte[] bytes, int start, int[] digits, int base) {
    if (base > Numeral.LARGEST_LETTER_BASE) {
      return tuple(bytes, start, digits, base);
    }
    int end = start + digits.length;
    for (int j = 0; j < digits.length; j++) {
      bytes[end - 1 - j] = LETTERS[digits[j]];
    }
    if (base == 10) {
      return end;
    }
    bytes[end] = '_';
    return Decimal.write(bytes, end + 1, base);
  }

  private static int tuple(byte[] bytes, int start, int[] digits, int base) {
    int at = start;
    for (int j = digits.length - 1; j >= 0; j--) {
      bytes[at] = (byte) (at == start ? '(' : ',');
      at = Decimal.write(bytes, at + 1, digits[j]);
    }
    bytes[at++] = ')';
    bytes[at++] = '_';
    bytes[at++] = '{';
    at = Decimal.write(bytes, at, base);
    bytes[at] = '}';
    return at + 1;
  }
}
