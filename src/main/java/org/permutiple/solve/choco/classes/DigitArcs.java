package org.permutiple.solve.choco.classes;

import java.util.Arrays;
import org.permutiple.model.columns.Columns;

/**
 * The digit graph of one multiplier: each column is an arc from its multiplicand's digit to its
 * product's. Arcs are numbered in the order of the digits they leave. Under a whole multiplier that
 * is the order of the columns, so no table is kept, however large the base.
 */
final class DigitArcs {
  private final int base;
  private final int states;
  private final boolean whole;

  /** Under a fraction: each arc's column, and each digit's first arc. */
  private final int[] columnOf;

  private final int[] firstOf;

  DigitArcs(Columns columns) {
    base = columns.base();
    states = columns.states();
    whole = columns.multipliers().get(0).isWhole();
    columnOf = new int[whole ? 0 : columns.count()];
    firstOf = new int[whole ? 0 : base + 1];
    for (int column = 0; column < columnOf.length; column++) {
      firstOf[columns.multiplicand(column, 0) + 1]++;
    }
    Arrays.parallelPrefix(firstOf, Integer::sum);
    int[] free = firstOf.clone();
    for (int column = 0; column < columnOf.length; column++) {
      columnOf[free[columns.multiplicand(column, 0)]++] = column;
    }
  }

  /** The first arc that leaves a digit; for the base it is the number of arcs. */
  int first(int digit) {
    return whole ? states * digit : firstOf[digit];
  }

  int column(int arc) {
    return whole ? arc : columnOf[arc];
  }

  /**
   * The fewest steps, at least one, between two digits: k steps reach nᵏ·from + [0, nᵏ). Under a
   * fraction it is only a lower bound.
   */
  int distance(int from, int to) {
    int steps = 1;
    int first = from * states % base;
    for (int width = states;
        whole && (to >= first ? to - first : to - first + base) >= width;
        width *= states) {
      first = first * states % base;
      steps++;
    }
    return steps;
  }
}
