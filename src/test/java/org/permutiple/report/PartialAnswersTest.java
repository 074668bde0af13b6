package org.permutiple.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.permutiple.Cli;

/** The paper's method finds 14 of the 16 rows of n = 4 and 5 digits, and no format hides that. */
class PartialAnswersTest {
  private static final String PAPER = " -n 4 --length 5 --engine paper";

  @ParameterizedTest
  @CsvSource({
    "list, plain json jsonl csv bfile",
    "count, plain json jsonl csv bfile",
    "classes, plain json jsonl csv",
    "classes --sizes, plain json jsonl csv",
    "classes --summary, plain json jsonl csv"
  })
  void everyFormatAndTheExitCodeSaySo(String verb, String ownFormats) {
    for (String format : (ownFormats + " table markdown html latex tabular").split(" ")) {
      String out = Cli.run(verb + PAPER + " --format " + format).exits(3).out();
      assertTrue(
          out.lines().anyMatch(line -> line.contains("incomplete") && !line.startsWith("%")), out);
    }
  }

  @Test
  void aLowerBoundIsNeverABareNumber() {
    assertEquals(
        List.of("incomplete: at least 14"), Cli.run("count" + PAPER + " --format plain").lines());
    assertEquals(
        "10,4,5,FALSE,paper,incomplete,at least 14",
        Cli.run("count" + PAPER + " --format csv").lines().get(1));
  }

  @ParameterizedTest
  @CsvSource({
    "plain, --limit",
    "csv, --limit",
    "jsonl, --limit",
    "table, --limit",
    "json, limited"
  })
  void aLimitThatIsReachedIsTold(String format, String word) {
    for (String verb : List.of("list", "classes")) {
      String command = verb + " -n 4 --length 4 --format " + format + " --limit";
      Cli.run(command, 1).exits(0).says(word);
      Cli whole = Cli.run(command, 3).exits(0);
      assertFalse((whole.out() + whole.err()).contains(word), whole::toString);
    }
  }

  @Test
  void aWholeFileIsNotReplaced(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("whole.csv");
    Cli.run("list -n 4 --length 5 -o", file).exits(0);
    String whole = Files.readString(file);
    Cli.run("list" + PAPER + " -o", file).exits(3);
    assertEquals(whole, Files.readString(file));
    List<String> partial = Files.readAllLines(folder.resolve("whole.csv.partial"));
    assertEquals(1 + 14 + 1, partial.size());
    assertTrue(partial.get(15).startsWith("# incomplete"));
  }

  @Test
  void anExampleIsWholeAndSoIsAListThatTheMethodIsSureOf() {
    assertEquals(1, Cli.run("find" + PAPER + " --format plain").exits(0).lines().size());
    assertFalse(
        Cli.run("list -n 2 --length 6 --engine paper --format plain")
            .exits(0)
            .out()
            .contains("incomplete"));
  }
}
