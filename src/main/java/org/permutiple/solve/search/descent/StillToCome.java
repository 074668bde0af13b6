package org.permutiple.solve.search.descent;

import java.util.function.IntUnaryOperator;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.graph.Trellis;
import org.permutiple.model.problem.Problem;

/**
 * Drops a column that leaves a numeral lacking a digit which the conditions no longer let it have.
 * Where the multiplicand's digits must descend, say, a product that gains a 7 is lost once the
 * multiplicand has come down to 6. The list of A084687 takes two thirds of the time.
 */
final class StillToCome implements Pruner {
  private final Columns columns;
  private final Prefix prefix;

  /**
   * For each layer and node of the trellis, the digits that some path below it gives the subject,
   * and the partner, as bits.
   */
  private final long[][] subject;

  private final long[][] partner;

  StillToCome(Prefix prefix, Trellis trellis) {
    columns = prefix.columns;
    this.prefix = prefix;

    subject = below(trellis, columns::digit);
    partner = below(trellis, column -> columns.partner(column, 0));
  }

  /** Whether a problem is of its kind. */
  static boolean suits(Problem problem) {
    return problem.digits() == null && problem.base() <= Long.SIZE;
  }

  private static long[][] below(Trellis trellis, IntUnaryOperator digit) {
    long[][] sets = new long[trellis.length() + 1][];
    sets[0] = new long[1];
    for (int layer = 1; layer < sets.length; layer++) {
      sets[layer] = new long[trellis.nodes(layer)];
      for (int node = 0; node < sets[layer].length; node++) {
        int[] arcs = trellis.arcs(layer, node);
        for (int a = 0; a < arcs.length; a += 2) {
          sets[layer][node] |= (1L << digit.applyAsInt(arcs[a])) | sets[layer - 1][arcs[a + 1]];
        }
      }
    }
    return sets;
  }

  @Override
  public boolean admits(int column) {
    int node = prefix.nodeAfter(column);
    int layer = subject.length - 2 - prefix.depth();
    int gained = columns.digit(column);
    int lost = columns.partner(column, 0);
    int[] surplus = prefix.partnerLeft();
    for (int digit = 0; digit < surplus.length; digit++) {
      int after = surplus[digit] + (digit == gained ? 1 : 0) - (digit == lost ? 1 : 0);
      if (after != 0 && (((after > 0 ? partner : subject)[layer][node] >>> digit) & 1) == 0) {
        return false;
      }
    }
    return true;
  }
}
