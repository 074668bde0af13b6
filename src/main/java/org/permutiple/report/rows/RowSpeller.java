package org.permutiple.report.rows;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.permutiple.math.Ratio;
import org.permutiple.model.columns.RowBlocks;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.verify.BlockVerifier;
import org.permutiple.model.verify.Verifier;
import org.permutiple.report.page.Output;

/**
 * Writes a list's verified rows by their {@link RowPattern}. A list can have a thousand million
 * rows, so most plain ones are made faster still, from a {@link RowTemplate}.
 */
public final class RowSpeller implements Consumer<Verifier> {
  private final Output out;
  private final RowStyle style;
  private final String end;

  /** The pattern of the last row, with the base and multiplier that it is for. */
  private @Nullable RowPattern pattern;

  private int base;
  private @Nullable Ratio multiplier;

  /** The template of the rows of one verifier, which all have one length and one multiplier. */
  private @Nullable RowTemplate template;

  private @Nullable Verifier templateOwner;

  /** Writes to this output, and ends each row with some text. */
  public RowSpeller(Output out, RowStyle style, String end) {
    this.end = end;
    this.out = out;
    this.style = style;
  }

  /** Writes the row that a verifier has just confirmed. */
  @Override
  public void accept(Verifier row) {
    if (style == RowStyle.PLAIN && row.isPacked() && row.subject().length >= Long.BYTES) {
      if (template == null || templateOwner != row) {
        template = new RowTemplate(row.subject().length, row.multiplier(0), row.base());
        template.spell(row.product(0), row.subject());
        templateOwner = row;
      }
      template.write(out, row.packed(true), row.packed(false));
      return;
    }
    for (int i = 0; i < row.multipliers(); i++) {
      if (pattern == null || base != row.base() || !row.multiplier(i).equals(multiplier)) {
        base = row.base();
        multiplier = row.multiplier(i);
        pattern = RowPattern.of(style, base, multiplier, end);
      }
      pattern.write(out, row.product(i), row.multiplicand(i));
      if (i + 1 < row.multipliers() && !row.partsEquations()) {
        // The equations of a joint row share a line.
        out.size--;
        out.print("; ");
      }
    }
  }

  /** Verifies and writes plain rows in blocks, which share all but their last digits. */
  public static void writeBlocks(
      Output out, Problem problem, RowBlocks blocks, BlockVerifier verifier) {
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
}
