package org.permutiple.cli.verb;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.permutiple.Cli;

/** A puzzle together with the other options. */
class PuzzleOptionsTest {
  private static List<String> multiplicands(String puzzle, String... options) {
    return Cli.run(
            "list --format plain --puzzle",
            Stream.concat(Stream.of(puzzle), Stream.of(options)).toArray())
        .exits(0)
        .lines()
        .stream()
        .map(row -> row.replaceFirst(".* ", ""))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "sigma", "descent", "backtrack", "brute"})
  void lettersMayRepeatADigit(String engine) {
    assertEquals(
        List.of("102564", "128205", "153846", "179487", "205128", "230769", "142857"),
        multiplicands("ABCDEL x M = LABCDE", "--distinct=false", "--engine", engine));
  }

  @Test
  void anExplanationLetsThemRepeatToo() {
    assertEquals(
        6,
        Cli.run("explain --format json --distinct=false ABCDEFx4=FABCDE")
            .json()
            .get("rows")
            .size());
  }

  @Test
  void theLettersAreNames() {
    assertEquals(List.of("230769"), multiplicands("ABCDEF x 4 = FABCDE", "--where", "A = 2"));
    assertEquals(List.of("153846"), multiplicands("acdefg x 4 = gacdef", "--where", "g - a = 5"));
    assertEquals(List.of("2178"), multiplicands("ABCD x E = DCBA", "--where", "E = 2 * A"));
    Cli.run("list --puzzle ABCDELxM=LABCDE --where L=7")
        .exits(2)
        .says("'L' is a letter of the puzzle");
    Cli.run("list --puzzle abcdx4=dcba --where b=1").exits(2).says("'b' is a letter of the puzzle");
  }

  @Test
  void aLetterAsMultiplierIsSaidToRunFromTwo() {
    Cli.run("explain ABxC=AB").exits(1).says("where C is a whole number from 2 to 9");
    Cli.run("count --puzzle ABCDxE=DCBA").says("with E from 2");
  }
}
