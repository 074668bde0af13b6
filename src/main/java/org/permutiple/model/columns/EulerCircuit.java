package org.permutiple.model.columns;

import java.util.Arrays;
import java.util.Optional;

/** One member of a class, by Hierholzer's algorithm, in time linear in its length. */
public final class EulerCircuit {
  private EulerCircuit() {}

  /** The subject of some member, by position, or nothing if the class is empty. */
  public static Optional<int[]> anyMember(ColumnBag bag, boolean leadingZeros) {
    Columns columns = bag.columns();
    int length = bag.length();
    int[] next = new int[columns.states()];
    Arrays.setAll(next, bag::firstOut);
    int[] taken = new int[bag.kinds()];
    int[] trail = new int[length];
    int[] circuit = new int[length];
    int depth = 0;
    int placed = 0;
    while (true) {
      int state = depth == 0 ? 0 : columns.in(trail[depth - 1]);
      int kind = next[state];
      if (kind < bag.kinds() && columns.out(bag.column(kind)) == state) {
        trail[depth++] = bag.column(kind);
        next[state] += ++taken[kind] == bag.uses(kind) ? 1 : 0;
      } else if (depth > 0) {
        circuit[placed++] = trail[--depth];
      } else {
        break;
      }
    }
    if (placed < length) {
      return Optional.empty();
    }
    for (int j = 0; j < length; j++) {
      if (columns.out(circuit[j]) != columns.in(circuit[(j + 1) % length])) {
        return Optional.empty();
      }
    }
    for (int top = length - 1; top >= 0; top--) {
      if (columns.out(circuit[top]) == 0 && columns.mayLead(circuit[top], leadingZeros)) {
        int shift = top + 1;
        int[] digits = new int[length];
        Arrays.setAll(digits, j -> columns.digit(circuit[(j + shift) % length]));
        return Optional.of(digits);
      }
    }
    return Optional.empty();
  }
}
