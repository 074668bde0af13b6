package org.permutiple.report;

import java.io.OutputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.permutiple.math.Numeral;
import org.permutiple.math.Ratio;
import org.permutiple.model.columns.Cursor;
import org.permutiple.model.columns.RowBlocks;
import org.permutiple.model.columns.RowWriter;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.verify.BlockVerifier;
import org.permutiple.model.verify.Verifier;
import org.permutiple.report.page.Output;

/**
 * Writes rows as {@code 87912 = 4 * 21978}, straight into the output's buffer, allocating nothing.
 */
public final class PlainRows {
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

  /** Writes to this output. */
  public PlainRows(Output out) {
    this.out = out;
  }

  /**
   * A writer that verifies the rows of a case at one length, in blocks where it can, and spells
   * them.
   */
  public static RowWriter verifying(Problem frame, OutputStream target) {
    PlainRows plain = new PlainRows(new Output(target, RowWriter.PIECE_BYTES));
    Verifier verifier = Verifier.ofRows(frame);
    BlockVerifier pieces = BlockVerifier.takes(frame) ? new BlockVerifier(frame) : null;
    return new RowWriter() {
      @Override
      public void copy(Cursor rows) {
        if (pieces != null && rows instanceof RowBlocks blocks) {
          for (long[] tails = blocks.nextBlock(); tails != null; tails = blocks.nextBlock()) {
            if (tails.length > 0) {
              plain.block(
                  frame,
                  pieces.confirm(blocks.digits(), blocks.tailLength(), tails),
                  pieces.product(),
                  blocks);
            }
          }
        } else {
          while (rows.next()) {
            plain.write(verifier.confirm(rows.digits()));
          }
        }
      }

      @Override
      public void flush() {
        plain.out.flush();
      }
    };
  }

  /** Writes a verified row. */
  public void write(Verifier row) {
    if (row.isPacked() && row == framed) {
      out.reserve(frame.length);
      int last = row.subject().length - Long.BYTES;
      System.arraycopy(frame, 0, out.buffer, out.size, frame.length);
      stamp(out.size, last, row.packed(true));
      stamp(out.size + second, last, row.packed(false));
      out.size += frame.length;
    } else if (row.isPacked() && row.subject().length >= Long.BYTES) {
      frame(row.product(0), row.multiplier(0), row.subject(), row.base());
      framed = row;
      write(row);
    } else {
      for (int i = 0; i < row.multipliers(); i++) {
        spell(
            row.product(i),
            row.multiplier(i),
            row.multiplicand(i),
            row.base(),
            i + 1 == row.multipliers() || row.partsEquations());
      }
    }
  }

  /** Spells a line to be copied, and written over eight digits at a time. */
  private void frame(int[] product, Ratio n, int[] multiplicand, int base) {
    out.reserve(FRAME_BYTES + 2 * DIGIT_BYTES * product.length + Long.SIZE);
    int start = out.size;
    spell(product, n, multiplicand, base, true);
    frame = Arrays.copyOfRange(out.buffer, start, out.size);
    out.size = start;
    framed = null;
    second = product.length;
    while (frame[second - 2] != '*') {
      second++;
    }
  }

  /**
   * Writes a head with each of its tails: copies of one line, in which the last digits are changed.
   */
  private void block(
      Problem problem, BlockVerifier.CheckedTails tails, int[] product, RowBlocks head) {
    frame(product, problem.ratio(), head.digits(), problem.base());
    int last = product.length - Long.BYTES;
    long low = -1L >>> (Long.SIZE - RowBlocks.BITS * head.tailLength());
    long productHead = (long) WORDS.get(frame, last) & ~low;
    long multiplicandHead = (long) WORDS.get(frame, second + last) & ~low;
    int width = frame.length;
    for (int done = 0; done < tails.products.length; ) {
      out.reserve(width);
      byte[] bytes = out.buffer;
      int rows = Math.min(tails.products.length - done, (bytes.length - out.size) / width);
      System.arraycopy(frame, 0, bytes, out.size, width);
      for (int copied = 1; copied < rows; copied *= 2) {
        System.arraycopy(
            bytes,
            out.size,
            bytes,
            out.size + copied * width,
            Math.min(copied, rows - copied) * width);
      }
      for (int i = done, at = out.size + last; i < done + rows; i++, at += width) {
        WORDS.set(bytes, at, productHead | (letters(tails.products[i]) & low));
        WORDS.set(bytes, at + second, multiplicandHead | (letters(tails.multiplicands[i]) & low));
      }
      out.size += rows * width;
      done += rows;
    }
  }

  private void stamp(int at, int last, long digits) {
    WORDS.set(out.buffer, at, letters(spread(digits >>> (4 * last))));
    WORDS.set(out.buffer, at + last, letters(spread(digits)));
  }

  /** The low eight digits of four bits, spread to a byte each. */
  private static long spread(long digits) {
    long word = digits & 0xFFFFFFFFL;
    word = (word | (word << 16)) & 0x0000FFFF0000FFFFL;
    word = (word | (word << 8)) & 0x00FF00FF00FF00FFL;
    return (word | (word << 4)) & 0x0F0F0F0F0F0F0F0FL;
  }

  /**
   * Eight digits as characters. Adding 118 sets the top bit of just those bytes that are 10 or
   * more.
   */
  private static long letters(long word) {
    return word + '0' * ONES + ('A' - '0' - 10) * (((word + 118 * ONES) >>> 7) & ONES);
  }

  private void spell(int[] product, Ratio n, int[] multiplicand, int base, boolean ends) {
    String wide = n.isDigitOf(base) ? "" : n.toString();
    out.reserve(2 * DIGIT_BYTES * product.length + FRAME_BYTES + wide.length());
    byte[] bytes = out.buffer;
    int at = sign(bytes, numeral(bytes, out.size, product, base), '=');
    at = wide.isEmpty() ? Decimal.write(bytes, at, n.numerator().intValue()) : at;
    for (int i = 0; i < wide.length(); i++) {
      bytes[at++] = (byte) wide.charAt(i);
    }
    at = numeral(bytes, sign(bytes, at, '*'), multiplicand, base);
    bytes[at] = (byte) (ends ? '\n' : ';');
    bytes[at + 1] = ' ';
    out.size = at + (ends ? 1 : 2);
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
