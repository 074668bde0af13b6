package org.permutiple.solve.choco.positions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.constraints.extension.Tuples;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.junit.jupiter.api.Test;

/** It prunes just as Choco's own table does. */
class TrueColumnTest {
  /** The domains after propagation, or nothing where it fails. */
  private static List<List<Integer>> propagated(
      List<int[]> columns, int[][] domains, boolean ours) {
    Model model = new Model();
    IntVar[] column = Stream.of(domains).map(values -> model.intVar(values)).toArray(IntVar[]::new);
    Tuples tuples = new Tuples(true);
    columns.forEach(tuples::add);
    BitDomains.Builder filters = new BitDomains.Builder();
    filters.add(new TrueColumn(TrueColumn.filed(columns, 10), filters.words(column)));
    (ours ? new Constraint("column", filters.take().orElseThrow()) : model.table(column, tuples))
        .post();
    try {
      model.getSolver().propagate();
    } catch (ContradictionException e) {
      return List.of();
    }
    return Stream.of(column).map(variable -> variable.stream().boxed().toList()).toList();
  }

  @Test
  void onRandomDomainsOfThreeHalves() {
    List<int[]> columns = new ArrayList<>();
    for (int q = 0; q < 10; q++) {
      for (int p = 0; p < 10; p++) {
        for (int in = -1; in < 3; in++) {
          int carried = 3 * q + in - 2 * p;
          if (carried % 10 == 0) {
            columns.add(new int[] {carried / 10, in, q, p});
          }
        }
      }
    }
    Random random = new Random(4);
    int failed = 0;
    for (int round = 0; round < 300; round++) {
      int[][] domains =
          IntStream.range(0, 4)
              .mapToObj(
                  i ->
                      random
                          .ints(1 + random.nextInt(6), i < 2 ? -1 : 0, i < 2 ? 3 : 10)
                          .distinct()
                          .sorted()
                          .toArray())
              .toArray(int[][]::new);
      List<List<Integer>> expected = propagated(columns, domains, false);
      assertEquals(expected, propagated(columns, domains, true), Arrays.deepToString(domains));
      failed += expected.isEmpty() ? 1 : 0;
    }
    assertTrue(failed > 20 && failed < 280, failed + " failed");
  }
}
