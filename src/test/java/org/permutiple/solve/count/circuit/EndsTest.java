package org.permutiple.solve.count.circuit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.permutiple.Cli;

/** The formula under conditions on the end columns, against a brute force. */
class EndsTest {
  private static final List<String> CONDITIONS =
      List.of(
          "q[0] != #",
          "q[0] = #",
          "p[L-1] >= #",
          "q[0] < # and p[L-1] != #",
          "p[0] mod 2 = 0",
          "q[L-1] != #");

  @Test
  void itCountsAsTheDefinitionDoes() {
    Random random = new Random(9);
    int nonZero = 0;
    for (int round = 0; round < 80; round++) {
      int[] pair =
          List.of(
                  new int[] {4, 2},
                  new int[] {6, 2},
                  new int[] {6, 3},
                  new int[] {8, 4},
                  new int[] {9, 3})
              .get(random.nextInt(5));
      String options =
          "count --format plain -b "
              + pair[0]
              + " -n "
              + pair[1]
              + (round % 4 == 0 && pair[0] < 8
                  ? " --pandigital"
                  : " --length " + (pair[0] < 8 ? 3 + random.nextInt(4) : 5))
              + (random.nextBoolean() ? " --leading-zeros" : "")
              + (round % 3 == 0 ? " --by product" : "");
      String where =
          CONDITIONS.get(random.nextInt(CONDITIONS.size())).replace("#", "" + random.nextInt(4));
      String expected = Cli.run(options + " --engine brute --where", where).exits(0).out();
      assertEquals(
          expected,
          Cli.run(options + " --engine circuit --where", where).exits(0).out(),
          options + " " + where);
      nonZero += expected.strip().equals("0") ? 0 : 1;
    }
    assertTrue(nonZero > 25, "only " + nonZero + " had solutions");
  }

  @ParameterizedTest
  @ValueSource(strings = {"q[1] != 0", "q[0] = q[L-1]", "q[0] + p[L-1] < 9"})
  void itRefusesWhatReadsMoreThanEachEndAlone(String where) {
    Cli.run("count -n 2 --length 8 --engine circuit --where", where).exits(2).says("cannot take");
  }
}
