package org.permutiple.support.notation;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.permutiple.Cli;
import org.permutiple.audit.ClaimRules;
import org.permutiple.audit.Claims;
import org.permutiple.math.BadInputException;
import org.permutiple.support.limits.Limits;
import org.permutiple.testing.Shell;

/** Seeded damage to good input ends only in a value or a clear refusal. */
class FuzzTest {
  @BeforeAll
  static void slow() {
    Shell.onlyInCi();
  }

  private static final List<String> PIECES =
      List.of(
          "0",
          "1",
          "9",
          "A",
          "x",
          ",",
          " ",
          "(",
          ")",
          "[",
          "]",
          "{",
          "}",
          "_",
          "₆",
          "=",
          "*",
          "/",
          "^",
          "-",
          "..",
          "?",
          "$",
          "\\",
          "\"",
          ";",
          "\n",
          "#",
          "psi",
          "99999999999",
          "E+",
          "\u0000",
          "\ud83d",
          ":",
          "null");

  private static String damaged(String text, Random random) {
    StringBuilder result = new StringBuilder(text);
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int at = random.nextInt(result.length() + 1);
      result.replace(
          at,
          at + random.nextInt(3),
          random.nextInt(4) == 0 ? "" : PIECES.get(random.nextInt(PIECES.size())));
    }
    return result.toString();
  }

  @Test
  void theParsersOfText() {
    Random random = new Random(8);
    List<String> seeds =
        List.of(
            "(8,7,9,1,2)_{10} = 4 x 21_978",
            "87912/21978=4",
            "[5][1]",
            "(1,2)rho psi^-1[1,0,2]",
            "2..9,11",
            "30s",
            "1??8");
    List<Consumer<String>> parsers =
        List.of(
            text ->
                ClaimRules.PLAIN
                    .told(Optional.empty(), false, ClaimRules.Zeros.SUPPLIED)
                    .holds(Claims.read(text, OptionalInt.empty())),
            text -> Permutations.read(text).at(3),
            text -> Numerals.digits(text, 40, true),
            Numerals::carries,
            text -> Quantities.ratios(text, OptionalInt.empty()),
            text -> Quantities.list("n", text, Limits.BASE),
            Quantities::duration);
    int values = 0;
    for (int round = 0; round < 20_000; round++) {
      String text = damaged(seeds.get(round % seeds.size()), random);
      for (Consumer<String> parser : parsers) {
        try {
          parser.accept(text);
          values++;
        } catch (BadInputException e) {
          assertFalse(e.getMessage().isBlank());
        }
      }
    }
    assertTrue(values > 1_000);
  }

  @ParameterizedTest
  @ValueSource(strings = {"plain", "csv", "json", "jsonl"})
  void theReadersOfLists(String format) {
    Random random = new Random(9);
    String clean = Cli.run("classes -b 6 -n 2 --digits 43512 --empty --format " + format).out();
    for (int round = 0; round < 400; round++) {
      Cli result = Cli.fed(damaged(clean, random).getBytes(StandardCharsets.UTF_8), "check");
      assertTrue(result.code() <= 2, result::toString);
    }
  }

  @Test
  void theReaderOfQuestionFiles(@TempDir Path folder) throws IOException {
    Random random = new Random(10);
    String clean = Files.readString(Path.of("models/reversal.toml")).replaceAll("#.*\n", "");
    for (int round = 0; round < 400; round++) {
      Path file =
          Files.write(
              folder.resolve("q.toml"), damaged(clean, random).getBytes(StandardCharsets.UTF_8));
      Cli result = Cli.run("run --timeout 1s", file);
      assertTrue(
          result.code() <= 3 && (result.code() != 2 || result.err().contains("q.toml")),
          result::toString);
    }
  }
}
