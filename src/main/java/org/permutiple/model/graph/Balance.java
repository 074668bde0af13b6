package org.permutiple.model.graph;

import java.util.function.IntUnaryOperator;
import org.permutiple.model.columns.Columns;

/**
 * The equations that make a walk a permutiple, in the numbers of times that it uses each column.
 * They come in <em>groups</em>. Each column adds 1 to one row of a group and takes 1 from one, and
 * a permutiple leaves every row at 0.
 *
 * <ul>
 *   <li>The <em>flow</em> has a row for each state: it is left as often as it is entered.
 *   <li>Each multiplier has a row for each digit: the subject has it as often as the partner.
 * </ul>
 *
 * <p>For n = 4, the column (2,8) leads from carry 3 to carry 0. It adds 1 to the rows of carry 3
 * and digit 8, and takes 1 from those of carry 0 and digit 2. The rows are numbered in that order:
 * states, then digits.
 *
 * @param columns the numbering of the columns
 * @param counts whether it has one more group, for given digits. Its rows count the subject's
 *     digits, and its last takes 1 for each column
 */
public record Balance(Columns columns, boolean counts) {

  /** The number of rows. */
  public int rows() {
    return columns.states() + digitGroups() * columns.base() + (counts ? 1 : 0);
  }

  private int digitGroups() {
    return columns.multipliers().size() + (counts ? 1 : 0);
  }

  /** The rows to which a column adds 1, one for each group. */
  public int[] gains(int column) {
    return rows(columns.out(column), group -> columns.digit(column));
  }

  /** The rows from which it takes 1. */
  public int[] losses(int column) {
    int multipliers = columns.multipliers().size();
    return rows(
        columns.in(column),
        group -> group < multipliers ? columns.partner(column, group) : columns.base());
  }

  private int[] rows(int state, IntUnaryOperator withinGroup) {
    int[] rows = new int[digitGroups() + 1];
    rows[0] = state;
    for (int group = 0; group < digitGroups(); group++) {
      rows[group + 1] = columns.states() + group * columns.base() + withinGroup.applyAsInt(group);
    }
    return rows;
  }
}
