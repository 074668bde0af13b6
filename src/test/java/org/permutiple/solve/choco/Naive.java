package org.permutiple.solve.choco;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.permutiple.model.columns.Columns;
import org.permutiple.testing.Oracle;

/** Constraints on columns as their definitions state them, and a search that tries every tuple. */
public final class Naive {
  private Naive() {}

  public static List<List<Integer>> solutions(int[][] domains, Predicate<int[]> holds) {
    List<int[]> tuples = List.of(new int[0]);
    for (int[] domain : domains) {
      tuples =
          tuples.stream()
              .flatMap(
                  t ->
                      IntStream.of(domain)
                          .mapToObj(
                              v -> IntStream.concat(IntStream.of(t), IntStream.of(v)).toArray()))
              .toList();
    }
    return tuples.stream()
        .filter(holds)
        .map(tuple -> IntStream.of(tuple).boxed().toList())
        .toList();
  }

  /** Whether the columns, leading one first, hand their carries down from 0 to 0. */
  public static boolean isCircuit(int[] columns, int base, int n) {
    return IntStream.rangeClosed(0, columns.length)
        .allMatch(
            i ->
                (i == 0 ? 0 : columns[i - 1] % n) == (i == columns.length ? 0 : columns[i] / base));
  }

  /** The columns of the numeral K with these digits, from the leading one. */
  public static int[] path(Columns columns, int[] digits) {
    int[] path = new int[digits.length];
    for (int j = 0, state = 0; j < digits.length; j++) {
      path[digits.length - 1 - j] = columns.states() * digits[j] + state;
      state = columns.out(path[digits.length - 1 - j]);
    }
    return path;
  }

  public static boolean hasCircuit(int[] columns, int base, int n) {
    return Oracle.permutations(columns.length).stream()
        .anyMatch(order -> isCircuit(IntStream.of(order).map(i -> columns[i]).toArray(), base, n));
  }

  public static boolean sameDigits(int[] columns, int base, int n) {
    return Arrays.equals(
        IntStream.of(columns).map(x -> x / n).sorted().toArray(),
        IntStream.of(columns).map(x -> x % base).sorted().toArray());
  }
}
