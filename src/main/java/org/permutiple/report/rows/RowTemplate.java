package org.permutiple.report.rows;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import org.permutiple.math.Ratio;
import org.permutiple.model.columns.RowBlocks;
import org.permutiple.model.verify.BlockVerifier;
import org.permutiple.report.page.Output;

/**
 * One spelt row, from which others of its length are made quickly. Rows of one length differ only
 * in their digits. So the template is copied, and its digits are written over, eight at a time: a
 * {@code long} holds eight characters.
 *
 * <p>The numerals have 8 to 16 digits, or else only their last eight digits change.
 */
final class RowTemplate {
  private static final long EACH_BYTE = 0x0101010101010101L;
  private static final VarHandle EIGHT_BYTES =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

  private final RowPattern pattern;

  /** The row is the first {@code width} of these bytes. */
  private final byte[] line;

  private int width;

  /** Where the multiplicand starts in the line. The product starts at 0. */
  private int multiplicandStart;

  /** How far the last eight digits of a numeral are from its start. */
  private final int lastEight;

  RowTemplate(int length, Ratio multiplier, int base) {
    pattern = RowPattern.of(RowStyle.PLAIN, base, multiplier, "\n");
    line = new byte[pattern.mostBytes(length)];
    lastEight = length - Long.BYTES;
  }

  /** Makes a row the one that is copied. */
  void spell(int[] product, int[] multiplicand) {
    width = pattern.write(line, 0, product, multiplicand);
    multiplicandStart = width - pattern.lastBytes() - multiplicand.length;
  }

  /** Writes the row of two numerals, each of which is packed with four bits to a digit. */
  void write(Output out, long product, long multiplicand) {
    out.reserve(width);
    System.arraycopy(line, 0, out.buffer, out.size, width);
    overwrite(out.buffer, out.size, product);
    overwrite(out.buffer, out.size + multiplicandStart, multiplicand);
    out.size += width;
  }

  /** The first eight digits, and then the last eight. With fewer than 16, the two overlap. */
  private void overwrite(byte[] bytes, int start, long packed) {
    EIGHT_BYTES.set(bytes, start, characters(byteEach(packed >>> (4 * lastEight))));
    EIGHT_BYTES.set(bytes, start + lastEight, characters(byteEach(packed)));
  }

  /** Writes a row for each tail: the template, with so many of its last digits changed. */
  void writeTails(Output out, BlockVerifier.CheckedTails tails, int tailLength) {
    long tailMask = -1L >>> (Long.SIZE - RowBlocks.BITS * tailLength);
    long productKept = (long) EIGHT_BYTES.get(line, lastEight) & ~tailMask;
    long multiplicandKept = (long) EIGHT_BYTES.get(line, multiplicandStart + lastEight) & ~tailMask;
    for (int done = 0; done < tails.products.length; ) {
      out.reserve(width);
      byte[] bytes = out.buffer;
      int rows = Math.min(tails.products.length - done, (bytes.length - out.size) / width);
      repeat(bytes, out.size, rows);
      int at = out.size + lastEight;
      for (int i = done; i < done + rows; i++, at += width) {
        EIGHT_BYTES.set(bytes, at, productKept | (characters(tails.products[i]) & tailMask));
        EIGHT_BYTES.set(
            bytes,
            at + multiplicandStart,
            multiplicandKept | (characters(tails.multiplicands[i]) & tailMask));
      }
      out.size += rows * width;
      done += rows;
    }
  }

  /** Copies the line so many times. Each copy doubles what is there, so that few are needed. */
  private void repeat(byte[] bytes, int start, int times) {
    System.arraycopy(line, 0, bytes, start, width);
    for (int copied = 1; copied < times; copied *= 2) {
      System.arraycopy(
          bytes, start, bytes, start + copied * width, Math.min(copied, times - copied) * width);
    }
  }

  /** The low eight digits of four bits, moved apart to a byte each: 0x12 becomes 0x0102. */
  private static long byteEach(long packed) {
    long word = packed & 0xFFFFFFFFL;
    word = (word | (word << 16)) & 0x0000FFFF0000FFFFL;
    word = (word | (word << 8)) & 0x00FF00FF00FF00FFL;
    return (word | (word << 4)) & 0x0F0F0F0F0F0F0F0FL;
  }

  /** Eight digits, a byte each, as the characters 0 to 9 and A to Z. */
  private static long characters(long digits) {
    // Adding 118 takes just those bytes to 128 or more that are 10 or more.
    long isLetter = ((digits + 118 * EACH_BYTE) >>> 7) & EACH_BYTE;
    return digits + '0' * EACH_BYTE + ('A' - '0' - 10) * isLetter;
  }
}
