package org.permutiple.report.rows;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.permutiple.math.Ratio;
import org.permutiple.model.verify.Verifier;
import org.permutiple.report.page.Output;

/** Writes a list's verified rows, each by the {@link RowPattern} of its base and multiplier. */
public final class RowSpeller implements Consumer<Verifier> {
  private final Output out;
  private final RowStyle style;
  private final String end;

  /** The pattern of the last row, with the base and multiplier that it is for. */
  private @Nullable RowPattern pattern;

  private int base;
  private @Nullable Ratio multiplier;

  /** Writes to this output, and ends each row with some text. */
  public RowSpeller(Output out, RowStyle style, String end) {
    this.end = end;
    this.out = out;
    this.style = style;
  }

  /** Writes the row that a verifier has just confirmed. */
  @Override
  public void accept(Verifier row) {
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
}
