package org.permutiple.report.rows;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import org.permutiple.model.columns.RowBlocks;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.verify.BlockVerifier;
import org.permutiple.report.page.Output;

/**
 * Verifies and writes plain rows in {@link RowBlocks}, which doubles the speed of a list whose
 * classes are large. The rows of a block differ only in their last digits. So one is spelt and
 * copied, and its last eight digits are written over at once: a {@code long} holds eight
 * characters.
 */
public final class BlockSpeller {
  private static final long EACH_BYTE = 0x0101010101010101L;
  private static final VarHandle EIGHT_BYTES =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

  private final RowPattern pattern;
  private final BlockVerifier verifier;

  /** The row that is copied. Each takes the place of the last, so none is ever sent on. */
  private final Output line = new Output((bytes, length) -> {}, 0);

  /** Where the last eight digits of the product start in a row. */
  private final int ofProduct;

  /** For a problem that a {@link BlockVerifier} takes. */
  public BlockSpeller(Problem problem) {
    verifier = new BlockVerifier(problem);
    pattern = RowPattern.of(RowStyle.PLAIN, problem.base(), problem.ratio(), "\n");
    ofProduct = problem.length() - Long.BYTES;
  }

  /** Writes every block that is left. */
  public void write(Output out, RowBlocks blocks) {
    for (long[] tails = blocks.nextBlock(); tails != null; tails = blocks.nextBlock()) {
      if (tails.length > 0) {
        int[] head = blocks.digits();
        BlockVerifier.CheckedTails checked = verifier.confirm(head, blocks.tailLength(), tails);
        line.size = 0;
        pattern.write(line, verifier.product(), head);
        writeTails(out, checked, blocks.tailLength());
      }
    }
  }

  /** Writes a row for each tail: the line, with so many of its last digits changed. */
  private void writeTails(Output out, BlockVerifier.CheckedTails tails, int tailLength) {
    int width = line.size;
    int ofMultiplicand = width - pattern.lastBytes() - Long.BYTES;
    long tailMask = -1L >>> (Long.SIZE - RowBlocks.BITS * tailLength);
    long productKept = (long) EIGHT_BYTES.get(line.buffer, ofProduct) & ~tailMask;
    long multiplicandKept = (long) EIGHT_BYTES.get(line.buffer, ofMultiplicand) & ~tailMask;
    for (int i = 0; i < tails.products.length; i++) {
      out.write(line.buffer, width);
      int at = out.size - width;
      long product = productKept | (characters(tails.products[i]) & tailMask);
      long multiplicand = multiplicandKept | (characters(tails.multiplicands[i]) & tailMask);
      EIGHT_BYTES.set(out.buffer, at + ofProduct, product);
      EIGHT_BYTES.set(out.buffer, at + ofMultiplicand, multiplicand);
    }
  }

  /** Eight digits, a byte each, as the characters 0 to 9 and A to Z. */
  private static long characters(long digits) {
    // Adding 118 takes just those bytes to 128 or more that are 10 or more.
    long isLetter = ((digits + 118 * EACH_BYTE) >>> 7) & EACH_BYTE;
    return digits + '0' * EACH_BYTE + ('A' - '0' - 10) * isLetter;
  }
}
