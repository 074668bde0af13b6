package org.permutiple.math;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The one rule that cuts columns into digit cycles. The cycle (7 1 4) stands for the columns (7,1),
 * (1,4) and (4,7): each digit is in the product, with the next one in the multiplicand.
 *
 * <p>The rule: for each multiplicand digit, mark its column with the greatest product digit. Some
 * marked columns form a cycle; take those away, and mark again. The cycles visit no digit twice,
 * and depend on the multiset of columns alone. A cut of sorted columns takes linear time, and one
 * thread may use an instance for many.
 */
public final class ColumnCycles {
  /** For each multiplicand digit, its marked column. */
  private final int[] marked;

  /** Digits, each of them the product digit of the marked column of the one before. */
  private final int[] path;

  /** For each digit, 1 + its place on the path, or 0. */
  private final int[] places;

  /** For each column, the next on its cycle: its product digit is this multiplicand digit. */
  private final int[] next;

  private final int[] lengths;

  /** Cuts up to so many columns of a base. */
  public ColumnCycles(int base, int length) {
    marked = new int[base];
    places = new int[base];
    path = new int[Math.min(base, length)];
    next = new int[length];
    lengths = new int[length];
  }

  /**
   * Cuts the columns (p[i], q[i]), which have the same digits in p as in q. Those with one q must
   * stand together, and are put in ascending order of p.
   *
   * @return the number of cycles
   */
  public int cut(int[] p, int[] q) {
    for (int i = 0; i < q.length; i++) {
      marked[q[i]] = i;
      for (int at = i; at > 0 && q[at - 1] == q[at] && p[at - 1] > p[at]; at--) {
        int greater = p[at - 1];
        p[at - 1] = p[at];
        p[at] = greater;
      }
    }
    int cycles = 0;
    for (int start = q.length - 1; start >= 0; start--) {
      for (int digit = q[start], depth = 0; depth > 0 || marked[digit] == start; ) {
        path[depth++] = digit;
        places[digit] = depth;
        digit = p[marked[digit]];
        if (places[digit] > 0) {
          int first = places[digit] - 1;
          lengths[cycles++] = depth - first;
          for (int later = marked[digit]; depth > first; ) {
            int taken = path[--depth];
            places[taken] = 0;
            next[later] = marked[taken]--;
            later = next[later];
          }
        }
      }
    }
    return cycles;
  }

  /** The length of one of the cycles of the last cut. */
  public int length(int cycle) {
    return lengths[cycle];
  }

  /**
   * The σ with multiplicand[j] = product[σ(j)] whose cycles are the digit cycles. Equal columns are
   * taken from the highest position down.
   */
  public static Permutation sigma(Numeral product, Numeral multiplicand) {
    if (!Arrays.equals(product.histogram(), multiplicand.histogram())) {
      throw new BadInputException("the two are not rearrangements of each other");
    }
    int length = product.length();
    long[] sorted = new long[length];
    Arrays.setAll(
        sorted,
        j -> ((long) multiplicand.digit(j) * product.base() + product.digit(j)) * length + j);
    Arrays.sort(sorted);
    int[] positions = new int[length];
    int[] p = new int[length];
    int[] q = new int[length];
    for (int i = 0; i < length; i++) {
      positions[i] = (int) (sorted[i] % length);
      p[i] = product.digit(positions[i]);
      q[i] = multiplicand.digit(positions[i]);
    }
    ColumnCycles cycles = new ColumnCycles(product.base(), length);
    cycles.cut(p, q);
    int[] images = new int[length];
    for (int i = 0; i < length; i++) {
      images[positions[i]] = positions[cycles.next[i]];
    }
    return Permutation.of(images);
  }

  /** The cycles of a σ as digits. Each starts at its greatest digit; the greatest come first. */
  static List<List<Integer>> of(Numeral product, Permutation sigma) {
    List<List<Integer>> cycles = new ArrayList<>();
    for (List<Integer> positions : sigma.cycles()) {
      List<Integer> digits = new ArrayList<>(positions);
      digits.replaceAll(product::digit);
      Collections.rotate(digits, -digits.indexOf(Collections.max(digits)));
      cycles.add(List.copyOf(digits));
    }
    cycles.sort(
        (one, other) -> Arrays.compare(other.toArray(Integer[]::new), one.toArray(Integer[]::new)));
    return List.copyOf(cycles);
  }

  /** The digit cycles of some columns, in any order. */
  public static List<List<Integer>> of(int base, List<Column> columns) {
    Numeral product = Numeral.of(base, columns.stream().map(Column::product).toList());
    Numeral multiplicand = Numeral.of(base, columns.stream().map(Column::multiplicand).toList());
    return of(product, sigma(product, multiplicand));
  }

  /** The columns that a digit cycle stands for, in its order. */
  public static List<Column> columns(List<Integer> cycle) {
    return IntStream.range(0, cycle.size())
        .mapToObj(k -> new Column(cycle.get(k), cycle.get((k + 1) % cycle.size())))
        .toList();
  }
}
