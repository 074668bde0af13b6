package org.permutiple.solve.decide.proof;

import org.permutiple.model.columns.Columns;
import org.permutiple.model.condition.BalanceRow;

/**
 * A row of the balance that a proof may use.
 *
 * @param row the sum, and what is known of it
 * @param multiplier the index of the multiplier whose equation it is about
 */
public record Assumption(BalanceRow row, int multiplier) {
  /** A link's share of its sum. */
  public long share(Columns columns, ReaderGraph.Link link) {
    int x = link.column();
    return link.isEnd()
        ? 0
        : row.share()
            .of(
                columns.product(x, multiplier),
                columns.multiplicand(x, multiplier),
                columns.carry(x, multiplier));
  }
}
