package org.permutiple.solve.search.multiples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.permutiple.Cli;

/** The numerals that a fraction leaves, against a brute force. */
class SteppedSearchTest {
  @Test
  void itListsAsTheDefinitionDoes() {
    Random random = new Random(5);
    int rows = 0;
    for (int round = 0; round < 60; round++) {
      int below = 2 + random.nextInt(12);
      String options =
          " --format plain -b "
              + (3 + random.nextInt(6))
              + " -n "
              + (below * (1 + random.nextInt(2)) + 1)
              + "/"
              + below
              + " --length "
              + (2 + random.nextInt(4))
              + (random.nextBoolean() ? " --leading-zeros" : "")
              + (random.nextBoolean() ? " --by product" : "")
              + (round % 5 == 0 ? " --distinct" : "");
      for (String verb : List.of("list", "largest")) {
        Cli expected = Cli.run(verb + " --engine brute" + options);
        assertEquals(
            expected.out(),
            Cli.run(verb + " --engine multiples" + options).exits(expected.code()).out(),
            verb + options);
        rows += expected.lines().size();
      }
    }
    assertTrue(rows > 100, "only " + rows + " rows");
  }
}
