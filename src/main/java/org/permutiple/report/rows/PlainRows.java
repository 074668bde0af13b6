package org.permutiple.report.rows;

import java.io.OutputStream;
import org.jspecify.annotations.Nullable;
import org.permutiple.model.columns.Cursor;
import org.permutiple.model.columns.RowBlocks;
import org.permutiple.model.columns.RowWriter;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.verify.BlockVerifier;
import org.permutiple.model.verify.Verifier;
import org.permutiple.report.page.Output;

/**
 * Writes verified rows as {@code 87912 = 4 * 21978}. A list can have a thousand million rows, so
 * they go straight into the output's buffer, and most are made from a {@link RowTemplate}.
 */
public final class PlainRows {
  private final Output out;

  /** The template of the rows of one verifier, which all have one length and one multiplier. */
  private @Nullable RowTemplate template;

  private @Nullable Verifier templateOwner;

  /** Writes to this output. */
  public PlainRows(Output out) {
    this.out = out;
  }

  /** A writer that verifies the rows of a case at one length, in blocks where it can. */
  public static RowWriter verifying(Problem problem, OutputStream target) {
    PlainRows plain = new PlainRows(new Output(target, RowWriter.PIECE_BYTES));
    Verifier verifier = Verifier.ofRows(problem);
    BlockVerifier blockVerifier = BlockVerifier.takes(problem) ? new BlockVerifier(problem) : null;
    return new RowWriter() {
      @Override
      public void copy(Cursor rows) {
        if (blockVerifier != null && rows instanceof RowBlocks blocks) {
          plain.writeBlocks(problem, blocks, blockVerifier);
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

  /** The rows of a block share all but their last digits. */
  private void writeBlocks(Problem problem, RowBlocks blocks, BlockVerifier verifier) {
    RowTemplate head = new RowTemplate(problem.length(), problem.ratio(), problem.base());
    for (long[] tails = blocks.nextBlock(); tails != null; tails = blocks.nextBlock()) {
      if (tails.length > 0) {
        BlockVerifier.CheckedTails checked =
            verifier.confirm(blocks.digits(), blocks.tailLength(), tails);
        head.spell(verifier.product(), blocks.digits());
        head.writeTails(out, checked, blocks.tailLength());
      }
    }
  }

  /** Writes the row that a verifier has just confirmed. */
  public void write(Verifier row) {
    if (row.isPacked() && row.subject().length >= Long.BYTES) {
      if (template == null || templateOwner != row) {
        template = new RowTemplate(row.subject().length, row.multiplier(0), row.base());
        template.spell(row.product(0), row.subject());
        templateOwner = row;
      }
      template.write(out, row.packed(true), row.packed(false));
    } else {
      for (int i = 0; i < row.multipliers(); i++) {
        spell(row, i);
      }
    }
  }

  /** The equation of one of a row's multipliers. */
  private void spell(Verifier row, int i) {
    out.reserve(RowSpelling.mostBytes(row.subject().length, row.multiplier(i), row.base()));
    byte[] bytes = out.buffer;
    int at = RowSpelling.numeral(bytes, out.size, row.product(i), row.base());
    at = RowSpelling.multiplier(bytes, at, row.multiplier(i), row.base());
    at = RowSpelling.numeral(bytes, at, row.multiplicand(i), row.base());
    if (i + 1 == row.multipliers() || row.partsEquations()) {
      bytes[at++] = '\n';
    } else {
      bytes[at++] = ';';
      bytes[at++] = ' ';
    }
    out.size = at;
  }
}
