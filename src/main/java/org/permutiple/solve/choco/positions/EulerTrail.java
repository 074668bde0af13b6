package org.permutiple.solve.choco.positions;

import java.util.Arrays;
import java.util.BitSet;
import org.permutiple.model.columns.ColumnBag;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.columns.EulerCircuit;
import org.permutiple.solve.search.descent.Steps;

/**
 * The members of one class as steps: each value is the index of a column in the bag, leading column
 * first.
 *
 * <p>A column may come next exactly when the columns not yet placed then still meet Euler's
 * conditions, so a search has no dead end, and an empty class fails before its first step. By
 * Fleury's rule that is any column but a bridge. Cost: one pass over the columns for each step.
 */
final class EulerTrail implements Steps {
  private final ColumnBag bag;
  private final Columns columns;
  private final boolean possible;
  private final int[] left;
  private final int[] trail;
  private final int[] firstInto;
  private final int[] nextInto;

  /** The carries from which the columns left lead back to the present one. */
  private final BitSet returns = new BitSet();

  private final int[] pending;
  private boolean surveyed;
  private int depth;

  EulerTrail(ColumnBag bag) {
    this.bag = bag;
    columns = bag.columns();
    possible = EulerCircuit.anyMember(bag, true).isPresent();
    left = new int[bag.kinds()];
    Arrays.setAll(left, bag::uses);
    trail = new int[bag.length()];
    pending = new int[columns.states()];
    firstInto = new int[columns.states()];
    nextInto = new int[bag.kinds()];
    Arrays.fill(firstInto, -1);
    for (int kind = 0; kind < bag.kinds(); kind++) {
      nextInto[kind] = firstInto[in(kind)];
      firstInto[in(kind)] = kind;
    }
  }

  private int in(int kind) {
    return columns.in(bag.column(kind));
  }

  @Override
  public int next(int from) {
    int carry = depth == 0 ? 0 : in(trail[depth - 1]);
    int first = bag.firstOut(carry);
    int end = possible ? bag.firstOut(carry + 1) : first;
    int exits = 0;
    for (int kind = first; kind < end && exits < 2; kind++) {
      exits += left[kind];
    }
    for (int kind = Math.max(from, first); kind < end; kind++) {
      if (left[kind] > 0 && (exits == 1 || returnsTo(carry).get(in(kind)))) {
        return kind;
      }
    }
    return -1;
  }

  private BitSet returnsTo(int carry) {
    if (!surveyed) {
      surveyed = true;
      returns.clear();
      returns.set(carry);
      pending[0] = carry;
      for (int waiting = 1; waiting > 0; ) {
        for (int kind = firstInto[pending[--waiting]]; kind >= 0; kind = nextInto[kind]) {
          int source = columns.out(bag.column(kind));
          if (left[kind] > 0 && !returns.get(source)) {
            returns.set(source);
            pending[waiting++] = source;
          }
        }
      }
    }
    return returns;
  }

  @Override
  public void push(int kind) {
    trail[depth++] = kind;
    left[kind]--;
    surveyed = false;
  }

  @Override
  public void pop() {
    left[trail[--depth]]++;
    surveyed = false;
  }
}
