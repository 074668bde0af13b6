package org.permutiple.report;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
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

  private static final long ONES = 0x0101010101010101L;
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

  private final Output out;
  private @Nullable Verifier framed;
  private byte[] frame = {};
  private int second;

  PlainRows(Output out) {
    this.out = out;
  }

  void write(Verifier row) {
    if (!row.isPacked()) {
      spell(row);
    } else if (row == framed) {
      stamp(row);
    } else {
      out.reserve(FRAME_BYTES + 2 * DIGIT_BYTES * row.multiplicand().length);
      int start = out.size;
      spell(row);
      frame = Arrays.copyOfRange(out.buffer, start, out.size);
      second = new String(frame, StandardCharsets.US_ASCII).indexOf('*') + 2;
      framed = row.multiplicand().length >= Long.BYTES ? row : null;
    }
  }

  /** Copies the verifier's first row, and writes the digits over it, eight at a time. */
  private void stamp(Verifier row) {
    out.reserve(frame.length);
    int at = out.size;
    int last = row.multiplicand().length - Long.BYTES;
    System.arraycopy(frame, 0, out.buffer, at, frame.length);
    stamp(at, last, row.packed(true));
    stamp(at + second, last, row.packed(false));
    out.size = at + frame.length;
  }

  private void stamp(int at, int last, long digits) {
    WORDS.set(out.buffer, at, letters(digits >>> (4 * last)));
    WORDS.set(out.buffer, at + last, letters(digits));
  }

  /** The low eight digits, spread to a byte each and turned into 0 to 9 and A to F. */
  private static long letters(long digits) {
    long word = digits & 0xFFFFFFFFL;
    word = (word | (word << 16)) & 0x0000FFFF0000FFFFL;
    word = (word | (word << 8)) & 0x00FF00FF00FF00FFL;
    word = (word | (word << 4)) & 0x0F0F0F0F0F0F0F0FL;
    long isLetter = ((word + 6 * ONES) >>> 4) & ONES;
    return word + '0' * ONES + ('A' - '0' - 10) * isLetter;
  }

  private void spell(Verifier row) {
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
