package org.permutiple.support.notation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.permutiple.Cli;
import org.permutiple.math.BadInputException;

/** No word or number beside a puzzle is dropped or misread. In the tables, ~ is a line break. */
class PuzzleHeadingTest {
  /** Ways to write that P is n times Q. */
  private static final List<String> FORMS =
      List.of(
          "%1$s x %2$s = %3$s",
          "%2$s x %1$s = %3$s",
          "%3$s = %2$s × %1$s",
          "%2$s(%1$s) = %3$s",
          "%3$s / %1$s = %2$s",
          "%2$s = %3$s ÷ %1$s",
          "%1$s\nx %2$s\n----\n%3$s",
          "$%2$s \\cdot \\overline{%1$s} = \\overline{%3$s}$");

  private static final List<String> IDLE_HEADINGS =
      List.of(
          "%d. ", "%d) ", "%d: ", "Puzzle %d: ", "Q%d. ", "Problem %d.\n", "Solve this:\n", "- ");

  /** These may be a puzzle's number, or a part of it. */
  private static final List<String> DOUBTFUL_HEADINGS =
      List.of("%d ", "(%d) ", "%d\n", "Problem %d ", "Task %d\n", "%d - ", "[%d] ", "No. %d, ");

  private static final List<String> CONDITIONS =
      List.of(
          "In base 1%d",
          "Letters may repeat",
          "A is %d",
          "No digit is %d",
          "The digits are 1 to %d",
          "IN OCTAL",
          "Dozenal",
          "letters need not be different",
          "All digits are different",
          "Each digit is even",
          "Leading zeros are allowed",
          "Im Zwölfersystem");

  @Test
  void aPuzzleAmongOtherWordsIsReadRightlyOrRefused() {
    Random random = new Random(42);
    for (int round = 0; round < 120; round++) {
      String letters = pick(List.of("ABCD", "WXYZ", "AB1C", "FRYHAM"), random);
      String rotated = letters.substring(1) + letters.charAt(0);
      String n = pick(List.of("4", "12", "3/2", "1/4", "E"), random);
      PuzzleText meant = new PuzzleText(letters, n, rotated);
      String puzzle = pick(FORMS, random).formatted(letters, n, rotated);
      int number = 1 + random.nextInt(9);
      assertEquals(meant, PuzzleText.read(puzzle), puzzle);
      String headed = pick(IDLE_HEADINGS, random).formatted(number) + puzzle;
      assertEquals(meant, PuzzleText.read(headed), headed);

      String heading = pick(DOUBTFUL_HEADINGS, random).formatted(number);
      try {
        PuzzleText read = PuzzleText.read(heading + puzzle);
        boolean isMixed = heading.equals(number + " ") && puzzle.matches("\\$?1/4.*");
        assertEquals(
            isMixed ? new PuzzleText(letters, (4 * number + 1) + "/4", rotated) : meant,
            read,
            heading + puzzle);
      } catch (BadInputException e) {
        assertTrue(e.getMessage().contains(String.valueOf(number)), e::getMessage);
      }

      String condition = pick(CONDITIONS, random).formatted(number);
      String said =
          pick(
                  List.of(
                      "%1$s: %2$s",
                      "%1$s.\n%2$s", "%2$s\n%1$s.", "%2$s (%1$s)", "# %1$s\n%2$s", "%2$s\n// %1$s"),
                  random)
              .formatted(condition, puzzle);
      String message =
          assertThrows(BadInputException.class, () -> PuzzleText.read(said), said).getMessage();
      assertTrue(message.contains(condition) && message.contains("leave it out"), message);
    }
  }

  private static String pick(List<String> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ABCD x 1 1/2 = DCBA | 6534 = 3/2 * 4356",
        "ABCD \\times 1\\frac{1}{2} = DCBA | 6534 = 3/2 * 4356",
        "1½ x ABCD = DCBA | 6534 = 3/2 * 4356",
        "1. 4 x ABCD = DCBA | 8712 = 4 * 2178",
        "1.ABCD x 4 = DCBA | 8712 = 4 * 2178",
        "2) DCBA = 4 x ABCD | 8712 = 4 * 2178",
        "a b c d x 4 = d c b a | 8712 = 4 * 2178",
        "If ABCD x 4 = DCBA, what is ABCD? | 8712 = 4 * 2178",
        "Each letter is a different digit. No leading zeros.~ABCD x 4 = DCBA | 8712 = 4 * 2178",
        "% Puzzle 3~## Solve this~```text~ABCD x 4 = DCBA~``` | 8712 = 4 * 2178",
        "ABCD = 1/4 DCBA | 2178 = 1/4 * 8712",
        "DCBA = 1 1/2 ABCD | 6534 = 3/2 * 4356",
        "8712 / A = 2178 | 8712 = 4 * 2178",
        "2178 * ? = 8712 | 8712 = 4 * 2178",
        "DCBA ÷ 1.5 = ABCD | 6534 = 3/2 * 4356",
        "Solve for A: ABCD x 4 = DCBA (different letters are different digits) | 8712 = 4 * 2178",
        "AB/BA = 10/12 | 45 = 5/6 * 54",
        "ABCD x 1/4 = DCBA | 2178 = 1/4 * 8712",
        "ABCD x 0.25 = DCBA | 2178 = 1/4 * 8712"
      })
  void aPuzzleIsSolvedAsItWasMeant(String puzzle, String row) {
    assertEquals(
        List.of(row), Cli.run("list --format plain --puzzle", puzzle.replace('~', '\n')).lines());
  }

  @Test
  void theSubjectIsTheWordThatIsMultiplied() {
    assertEquals(
        List.of("2178 = 1/4 * 8712"),
        Cli.run("list --format plain --pattern 8* --puzzle", "ABCD x 1/4 = DCBA").lines());
    assertEquals("ABCD × 12 = DCBA", PuzzleText.read("A B C D x 1 2 = D C B A").toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "In base 8: ABCD x 3 = DCBA | 'In base 8:' | --base 8",
        "`# base 8~ABCD x 3 = DCBA` | '# base 8' | --base 8",
        "`# in the scale of eight~AB x 2 = BA` | '# in the scale of eight' | --base",
        "`# Senary cryptarithm~AB x 2 = BA` | '# Senary cryptarithm' | --base",
        "ABCD x 3 = DCBA in octal | 'in octal' | --base",
        "Letters may repeat: ABCDEF x 4 = FEDCBA | 'Letters may repeat:' | --distinct=false",
        "ABCD x 4 = DCBA, where A = 2 | 'where A = 2' | --where",
        "ABCD x 3 = DCBA (8) | '(8)' | leave it out",
        "1 4 x ABCD = DCBA | '1' | leave it out",
        "(2) DCBA = 4 x ABCD | two readings | ABCD × 4 = DCBA",
        "ABCD x 1.\\overline{3} = DCBA | no permutiple puzzle | no meaning",
        "Puzzle 3: TWO x 2 = FOUR | no permutiple puzzle | not a rearrangement of 'TWO'"
      })
  void aRefusalNamesTheWordsAndWhatToWrite(String puzzle, String words, String mend) {
    Cli.run("explain", puzzle.replace('~', '\n')).exits(2).says(words, mend);
  }

  @Test
  void aBaseOnAWordIsToldToBeAnOption() {
    for (String puzzle : List.of("ABCD_8 x 3 = DCBA_8", "(ABCD)₈ × 3 = (DCBA)₈")) {
      Cli.fed(puzzle.getBytes(StandardCharsets.UTF_8), "@-").exits(2).says("write --base 8");
    }
  }

  @Test
  void aForeignByteIsToldToBeSavedAsUtf8() {
    for (String puzzle : List.of("ABCD × 4 = DCBA", "# café\nABCD x 4 = DCBA")) {
      Cli.fed(puzzle.getBytes(Charset.forName("windows-1252")), "explain -")
          .exits(2)
          .says("save it as UTF-8");
    }
  }
}
