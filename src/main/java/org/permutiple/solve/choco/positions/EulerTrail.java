package org.permutiple.solve.choco.positions;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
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
 * Fleury's rule that is any column but a bridge. Cost: at most one pass over the columns for each
 * that is tried.
 */
final class EulerTrail implements Steps {
  private final ColumnBag bag;
  private final Columns columns;
  private final boolean possible;
  private final int[] left;
  private final int[] trail;
  private int depth;

  EulerTrail(ColumnBag bag) {
    this.bag = bag;
    columns = bag.columns();
    possible = EulerCircuit.anyMember(bag, true).isPresent();
    left = new int[bag.kinds()];
    Arrays.setAll(left, bag::uses);
    trail = new int[bag.length()];
  }

  private int in(int kind) {
    return columns.in(bag.column(kind));
  }

  @Override
  public int next(int from) {
    int carry = depth == 0 ? 0 : in(trail[depth - 1]);
    int first = bag.firstOut(carry);
    int end = possible ? bag.firstOut(carry + 1) : first;
    int exits = Arrays.stream(left, first, end).sum();
    for (int kind = Math.max(from, first); kind < end; kind++) {
      if (left[kind] > 0 && (exits == 1 || leads(in(kind), carry))) {
        return kind;
      }
    }
    return -1;
  }

  /** Whether the columns left lead from one carry to another. */
  private boolean leads(int from, int to) {
    BitSet reached = new BitSet();
    reached.set(from);
    Deque<Integer> pending = new ArrayDeque<>(List.of(from));
    while (!pending.isEmpty() && !reached.get(to)) {
      int carry = pending.pop();
      for (int kind = bag.firstOut(carry), end = bag.firstOut(carry + 1); kind < end; kind++) {
        if (left[kind] > 0 && !reached.get(in(kind))) {
          reached.set(in(kind));
          pending.push(in(kind));
        }
      }
    }
    return reached.get(to);
  }

  @Override
  public void push(int kind) {
    trail[depth++] = kind;
    left[kind]--;
  }

  @Override
  public void pop() {
    left[trail[--depth]]++;
  }
}
