package org.permutiple.support.notation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.permutiple.Cli;

/** Puzzles in the forms that puzzle pages have. */
class PastedPuzzleTest {
  private static final String COLUMNS = "  ABCD\nx    4\n------\n  DCBA";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        COLUMNS,
        "ABCD\r\n×  4\r\n____\r\nDCBA\r\n====",
        "A B C D\nx     4\n- - - -\nD C B A",
        "ABCD\nx4\nDCBA",
        "ABCD x\n4\n---\nDCBA",
        "ABCD\n4 x\n---\nDCBA",
        "Solve this:\n```\n  ABCD\n*    4\n──────\n= DCBA\n```",
        "ABCD\nABCD\nABCD\n+ABCD\n-----\nDCBA",
        "\\overline{ABCD} \\times 4 = \\overline{DCBA}",
        "$\\overline{ABCD} \\times 4 = \\overline{DCBA}$",
        "\\[4 \\cdot \\overline{abcd} = \\overline{dcba}.\\]",
        "$$\\begin{array}{r@{}cccc} & A & B & C & D \\\\ \\times & & & & 4 \\\\ \\hline & D & C & B"
            + " & A \\end{array}$$",
        "\\frac{\\overline{DCBA}}{\\overline{ABCD}} = 4",
        "4(ABCD) = DCBA",
        "(ABCD) x 4 = (DCBA)",
        "4 x (ABCD) = DCBA",
        "A B C D x 4 = D C B A",
        "ABCD * 4 == DCBA",
        "ABCD x 4 = DCBA.",
        "ABCD x 4 = DCBA?",
        "“ABCD x 4 = DCBA”",
        "Puzzle 3: ABCD x 4 = DCBA",
        "DCBA ÷ ABCD = 4",
        "4 = DCBA / ABCD",
        "DCBA : 4 = ABCD",
        "ABCD + ABCD + ABCD + ABCD = DCBA",
        "ABCD times 4 equals DCBA",
        "DCBA divided by 4 is ABCD."
      })
  void eachFormIsTheSameQuestion(String pasted) {
    assertEquals(new PuzzleText("ABCD", "4", "DCBA"), PuzzleText.read(pasted));
    Cli.fed(pasted.getBytes(StandardCharsets.UTF_8), "@-").exits(0).says("2178 × 4 = 8712");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "6(ABCDEF) = DEFABC | ABCDEF × 6 = DEFABC", "ABCD x ? = DCBA | ABCD × ? = DCBA",
            "DCBA / ABCD = ? | ABCD × ? = DCBA",
        "DCBA = ABCD x ? | ABCD × ? = DCBA", "DCBA / E = ABCD | ABCD × E = DCBA",
            "ABCD + ABCD = DCBA | ABCD × 2 = DCBA",
        "W X Y Z x 4 = Z Y X W | WXYZ × 4 = ZYXW", "4 x TIMES = SEMIT | TIMES × 4 = SEMIT",
            "ABCDEF x 1.5 = FABCDE | ABCDEF × 3/2 = FABCDE",
        "A B C x 3/2 = C A B. | ABC × 3/2 = CAB", "7(FRYHAM) = 6(HAMFRY) | FRYHAM × 7/6 = HAMFRY",
            "twice ABC is CBA | ABC × 2 = CBA"
      })
  void otherPuzzlesKeepTheirMeaning(String pasted, String meant) {
    assertEquals(meant, PuzzleText.read(pasted).toString());
  }

  @Test
  void anArgumentAFileAndStandardInputAreReadAlike() throws IOException {
    Path file = Files.writeString(folder.resolve("puzzle.txt"), COLUMNS + "\n");
    byte[] bytes = COLUMNS.getBytes(StandardCharsets.UTF_16);
    String expected = Cli.run("ABCDx4=DCBA").exits(0).out();
    for (Cli way :
        List.of(
            Cli.fed(new byte[0], file.toString()),
            Cli.run("explain", file),
            Cli.run("@" + file),
            Cli.fed(bytes, "explain -"),
            Cli.fed(bytes, "@-"))) {
      assertEquals(expected, way.exits(0).out());
    }
    Cli.run("list --format plain --puzzle", "@" + file).says("8712 = 4 * 2178");
  }

  @Test
  void anUnknownMultiplierMayEqualALetter() {
    assertEquals(
        List.of("8712 = 4 * 2178", "9801 = 9 * 1089"),
        Cli.run("list --format plain --puzzle", "ABCD x ? = DCBA").lines());
    assertEquals(
        List.of("8712 = 4 * 2178"),
        Cli.run("list --format plain --puzzle", "ABCD x E = DCBA").lines());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "TWO x 2 = FOUR | is not a rearrangement of 'TWO'",
        "ABC x DE = CBADE | its multiplier has several letters",
        "SEND + MORE = MONEY | it adds different numerals",
        "ABCD x 4 | it has no =",
        "AB x 2 = BA = C | more than one =",
        "ABCD - 4 = DCBA | has no meaning in it",
        "AB~x CD~--~EFG~HI~--~JKLM | partial products",
        "ABCD~4~----~DCBA | with × before the second"
      })
  void aRefusalNamesItsCause(String text, String cause) {
    Cli refused = Cli.run("explain", text.replace('~', '\n')).exits(2).says(cause);
    assertEquals(refused, Cli.fed(text.replace('~', '\n').getBytes(StandardCharsets.UTF_8), "@-"));
  }
}
