package org.permutiple.report;

import java.nio.charset.StandardCharsets;
import java.util.Collections;
import org.permutiple.math.Numeral;
import org.permutiple.model.query.Query;
import org.permutiple.model.verify.Verifier;
import org.permutiple.report.page.Csv;
import org.permutiple.report.page.Output;
import org.permutiple.report.rows.Decimal;

/**
 * Writes rows of one whole multiplier as CSV or as JSON lines, straight into the output's buffer.
 * The bytes are those that {@link Csv} and {@link JsonFields} give for the same rows.
 */
public final class DigitRows {
  /** The most bytes of a position's two digits and carry, and of the rest of a line. */
  private static final int POSITION_BYTES = 20;

  private static final int FRAME_BYTES = 120;
  private static final byte[] LETTERS = ascii("0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ");
  private static final byte[] MULTIPLICAND = ascii("],\"multiplicand\":[");
  private static final byte[] CARRIES = ascii("],\"carries\":[");
  private static final byte[] END = ascii("]}\n");

  private final Output out;
  private final boolean json;
  private int base;
  private int multiplier;

  /** What starts a line of that base and multiplier, and what marks a numeral's base. */
  private byte[] start = {};

  private byte[] mark = {};

  /** Writes to an output, in a format that it {@link #takes}. */
  public DigitRows(Output out, Format format) {
    this.out = out;
    json = format == Format.JSONL;
  }

  /**
   * Whether it can write every row of a question. A numeral of a larger base needs quotes in CSV.
   */
  public static boolean takes(Query question, Format format) {
    return !question.isJoint()
        && !question.triesEvery()
        && question.multipliers().areWhole()
        && (format == Format.JSONL
            || (format == Format.CSV
                && Collections.max(question.bases()) <= Numeral.LARGEST_LETTER_BASE));
  }

  private static byte[] ascii(String text) {
    return text.getBytes(StandardCharsets.US_ASCII);
  }

  /** Writes a verified row. */
  public void write(Verifier row) {
    int n = row.multiplier(0).numerator().intValue();
    if (base != row.base() || multiplier != n) {
      base = row.base();
      multiplier = n;
      start =
          ascii(
              json
                  ? "{\"base\":" + base + ",\"multiplier\":" + n + ",\"product\":["
                  : base + "," + n + ",");
      mark = ascii("_" + base);
    }
    int[] product = row.product(0);
    int[] multiplicand = row.multiplicand(0);
    out.reserve(FRAME_BYTES + POSITION_BYTES * product.length);
    int at = text(out.size, start);
    if (json) {
      at = text(array(at, product), MULTIPLICAND);
      at = text(array(at, multiplicand), CARRIES);
      out.size = text(carries(at, product, multiplicand, ','), END);
    } else {
      at = carries(cell(cell(at, product), multiplicand), product, multiplicand, ' ');
      out.buffer[at] = '\n';
      out.size = at + 1;
    }
  }

  private int text(int at, byte[] text) {
    System.arraycopy(text, 0, out.buffer, at, text.length);
    return at + text.length;
  }

  /** The digits between commas, the leading one first. */
  private int array(int from, int[] digits) {
    byte[] bytes = out.buffer;
    int at = from;
    for (int j = digits.length - 1; j >= 0; j--) {
      at = Decimal.write(bytes, at, digits[j]);
      bytes[at++] = ',';
    }
    return at - 1;
  }

  /** A numeral and the comma after it. */
  private int cell(int from, int[] digits) {
    byte[] bytes = out.buffer;
    int at = from;
    for (int j = digits.length - 1; j >= 0; j--) {
      bytes[at++] = LETTERS[digits[j]];
    }
    if (base != 10 || Csv.isFragile(digits.length, digits[digits.length - 1])) {
      at = text(at, mark);
    }
    bytes[at] = ',';
    return at + 1;
  }

  /** Theorem 1 gives each carry from the one above it. */
  private int carries(int from, int[] product, int[] multiplicand, char between) {
    byte[] bytes = out.buffer;
    int at = from;
    long carry = 0;
    for (int j = product.length - 1; j >= 0; j--) {
      carry = base * carry + product[j] - (long) multiplier * multiplicand[j];
      at = Decimal.write(bytes, at, carry);
      bytes[at++] = (byte) between;
    }
    return at - 1;
  }
}
