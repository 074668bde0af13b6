package org.permutiple.solve.choco.classes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.permutiple.Cli;

/** Where the columns are many, the tours test a condition on them class by class. */
class ManyColumnsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-b 30 -n 15 --length 4 --leading-zeros | sum(q) > 0",
        "-b 32 -n 16 --length 4 --leading-zeros | count(q,0) = 1",
        "-b 32 -n 16 --length 4 --leading-zeros | sum(c) > 15",
        "-b 23 -n 11/9 --length 4 | max(q) < 20"
      })
  void theyListAsTheDefinitionDoes(String options, String where) {
    String list = "list --format plain " + options;
    Cli expected = Cli.run(list + " --engine brute --where", where).exits(0);
    assertEquals(expected.out(), Cli.run(list + " --engine classes --where", where).out());
    assertEquals(
        List.of("" + expected.lines().size()),
        Cli.run("count --format plain --engine classes " + options + " --where", where).lines());
    int all = Cli.run(list).lines().size();
    assertTrue(
        !expected.out().isEmpty() && expected.lines().size() < all, "it tells nothing apart");
  }
}
