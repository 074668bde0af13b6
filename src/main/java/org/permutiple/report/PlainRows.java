package org.permutiple.report;

import java.nio.charset.StandardCharsets;
import org.permutiple.math.Numeral;
import org.permutiple.question.Verifier;

/**
 * Writes rows as {@code 87912 = 4 * 21978}, straight into the output's buffer, allocating nothing.
 */
final class PlainRows {
  private static final byte[] LETTERS =
      "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ".getBytes(StandardCharsets.US_ASCII);

  /** The most bytes of a digit with its comma, and of what stands round two numerals. */
  private static final int DIGIT_BYTES = 5;

  private static final int FRAME_BYTES = 40;

  private final Output out;

  PlainRows(Output out) {
    this.out = out;
  }

  void write(Verifier row) {
    int[] multiplicand = row.multiplicand();
    for (int i = 0; i < row.multipliers(); i++) {
      out.reserve(2 * DIGIT_BYTES * multiplicand.length + FRAME_BYTES);
      byte[] bytes = out.buffer;
      int at = numeral(bytes, out.size, row.product(i), row.base());
      at = decimal(bytes, sign(bytes, at, '='), row.multiplier(i));
      at = numeral(bytes, sign(bytes, at, '*'), multiplicand, row.base());
      if (i + 1 < row.multipliers()) {
        bytes[at++] = ';';
        bytes[at++] = ' ';
      } else {
        bytes[at++] = '\n';
      }
      out.size = at;
    }
  }

  private static int sign(byte[] bytes, int at, char sign) {
    bytes[at] = ' ';
    bytes[at + 1] = (byte) sign;
    bytes[at + 2] = ' ';
    return at + 3;
  }

  /** The same text as {@link Numeral#toString}. */
  private static int numeral(byte[] bytes, int start, int[] digits, int base) {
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
    return decimal(bytes, end + 1, base);
  }

  private static int tuple(byte[] bytes, int start, int[] digits, int base) {
    int at = start;
    for (int j = digits.length - 1; j >= 0; j--) {
      bytes[at] = (byte) (at == start ? '(' : ',');
      at = decimal(bytes, at + 1, digits[j]);
    }
    bytes[at++] = ')';
    bytes[at++] = '_';
    bytes[at++] = '{';
    at = decimal(bytes, at, base);
    bytes[at] = '}';
    return at + 1;
  }

  private static int decimal(byte[] bytes, int start, int value) {
    int at = value < 10 ? start : decimal(bytes, start, value / 10);
    bytes[at] = (byte) ('0' + value % 10);
    return at + 1;
  }
}
