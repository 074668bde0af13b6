package org.permutiple.math;

import java.util.Arrays;

/**
 * The π and τ of the members of one class, each in linear time and with no new object. A member has
 * the reference's columns in another order. π says where each came from, equal columns keeping
 * their order, and τ = π⁻¹βπ is β with the positions so renamed. It serves one thread.
 */
public final class Renaming {
  private static final int NONE = -1;

  private final int[] beta;
  private final int[] multiplicands;

  /** For each product digit, the first position of the reference that has it. */
  private final int[] first;

  /** For the first position of a column: that of another column with the same product digit. */
  private final int[] other;

  /** For each position, the next with the same column. */
  private final int[] twin;

  /** For the first position of a column: its first that the member has not yet taken. */
  private final int[] free;

  private final int[] inverse;

  /** For the members of this class. */
  public Renaming(ConjugacyClass subject) {
    Numeral reference = subject.reference();
    beta = subject.beta().images();
    multiplicands = reference.permuted(subject.beta()).positions();
    first = new int[reference.base()];
    other = new int[beta.length];
    twin = new int[beta.length];
    free = new int[beta.length];
    inverse = new int[beta.length];
    Arrays.fill(first, NONE);
    Arrays.fill(twin, NONE);
    int[] last = new int[beta.length];
    for (int j = 0; j < beta.length; j++) {
      int column = find(reference.digit(j), multiplicands[j]);
      if (column == NONE) {
        other[j] = first[reference.digit(j)];
        first[reference.digit(j)] = j;
        last[j] = j;
      } else {
        twin[last[column]] = j;
        last[column] = j;
      }
    }
  }

  private int find(int p, int q) {
    int column = first[p];
    while (column != NONE && multiplicands[column] != q) {
      column = other[column];
    }
    return column;
  }

  /** Writes the images of π and τ for a member, whose digits are given by position. */
  public void fill(int[] product, int[] multiplicand, int[] pi, int[] tau) {
    for (int j = 0; j < free.length; j++) {
      free[j] = j;
    }
    for (int j = 0; j < free.length; j++) {
      int column = product.length == free.length ? find(product[j], multiplicand[j]) : NONE;
      if (column == NONE || free[column] == NONE) {
        throw new BadInputException("the permutiple does not have the columns of the class");
      }
      pi[j] = free[column];
      free[column] = twin[pi[j]];
      inverse[pi[j]] = j;
    }
    for (int j = 0; j < free.length; j++) {
      tau[j] = inverse[beta[pi[j]]];
    }
  }
}
