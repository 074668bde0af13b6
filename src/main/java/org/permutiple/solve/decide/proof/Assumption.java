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
  /** That there are so many columns. */
  public static Assumption ofLength(int length) {
    return new Assumption(BalanceRow.ofLength(length), 0);
  }

  /** That the multiplicand has a digit. Its sum is how often it does. */
  public static Assumption occurs(int digit) {
    return new Assumption(
        new BalanceRow(
            "the digit " + digit + " occurs",
            (p, q, c) -> q == digit ? 1 : 0,
            BalanceRow.Relation.AT_LEAST,
            1,
            0),
        0);
  }

  /** A link's share of its sum. */
  public long share(Columns columns, ProofGraph.Link link) {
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
