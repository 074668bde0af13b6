package org.permutiple.cli.verb;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.permutiple.Cli;
import org.permutiple.support.notation.PuzzleText;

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
    Cli.run("explain ABxC=AB")
        .exits(1)
        .says(
            "where C is a whole number from 2 to 9",
            "With C = 1, the puzzle would have 64 solutions.");
    Cli.run("count --puzzle ABCDxE=DCBA").says("with E from 2");
  }

  /** Every way to give digits to the letters A, B and C, in base 5. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "ABxC=AB",
        "ABxA=AB",
        "ABxC=BA",
        "A1BxC=1AB",
        "AAxA=AA",
        "A0xB=0A",
        "ABAx?=ABA",
        "A2BxB=A2B"
      })
  void theWordOnZeroAndOneCountsTheirSolutions(String written) {
    PuzzleText puzzle = PuzzleText.read(written);
    List<Character> letters =
        "ABC"
            .chars()
            .filter(letter -> written.indexOf(letter) >= 0)
            .mapToObj(letter -> (char) letter)
            .toList();
    for (int rules = 0; rules < 8; rules++) {
      boolean distinct = rules % 2 == 0;
      boolean zeros = rules / 2 % 2 == 0;
      int n = rules / 4;
      int solutions = 0;
      for (int code = 0; code < Math.pow(5, letters.size()); code++) {
        String digits = Integer.toString(code + 125, 5).substring(4 - letters.size());
        String spelt = written.replace("?", String.valueOf(n));
        for (int k = 0; k < letters.size(); k++) {
          spelt = spelt.replace(letters.get(k), digits.charAt(k));
        }
        String[] parts = spelt.split("[x=]");
        boolean holds =
            Integer.parseInt(parts[1]) == n
                && n * Integer.parseInt(parts[0], 5) == Integer.parseInt(parts[2], 5);
        solutions +=
            holds
                    && (zeros || !parts[0].startsWith("0"))
                    && (!distinct || digits.chars().distinct().count() == letters.size())
                ? 1
                : 0;
      }
      String said =
          Cli.run(
                  "count -b 5 "
                      + (distinct ? "" : "--distinct=false ")
                      + "--leading-zeros="
                      + zeros
                      + " --puzzle "
                      + written)
              .out();
      String start = "With " + puzzle.factor() + " = " + n + ", the puzzle would have ";
      assertEquals(solutions > 0, said.contains(start), said);
      assertEquals(solutions > 0, said.contains(start + solutions + " solution"), said);
    }
  }
}
