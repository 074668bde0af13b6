package org.permutiple.cli.verb;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.permutiple.Cli;
import org.permutiple.Permutiples;
import org.permutiple.question.Answer;
import org.permutiple.question.Outcome;
import org.permutiple.question.Settings;
import org.permutiple.testing.Sample;

/** {@code largest}, on every engine that takes it, against the definition. */
class LargestTest {
  @TempDir Path folder;

  private static Optional<Long> multiplicand(Answer answer) {
    return answer.outcome() instanceof Outcome.Found found
        ? Optional.of(found.solution().multiplicand().value().longValueExact())
        : Optional.empty();
  }

  private static String plain(String command, Object... more) {
    return Cli.run(command + " --format plain", more).out().strip();
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "positions", "classes", "descent", "backtrack", "brute"})
  void seededQuestionsAgreeWithTheDefinition(String engine) {
    Permutiples tool = new Permutiples(Settings.defaults().withEngine(engine));
    int found = 0;
    for (int seed = 0; seed < 120; seed++) {
      Sample sample = new Sample(seed, seed % 2 == 0, seed % 5 == 0);
      Optional<Long> expected = sample.answer().stream().filter(k -> k > 0).max(Long::compare);
      Answer answer = tool.largest(sample.question()).get(0);
      assertEquals(expected, multiplicand(answer), sample::toString);
      assertEquals(expected.isEmpty(), answer.outcome() instanceof Outcome.None, sample::toString);
      found += expected.isPresent() ? 1 : 0;
    }
    assertTrue(found > 25, "only " + found + " have an example");
  }

  /** Each reaches an engine or a pruner that the small samples do not. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "-n 4 --sigma reverse --length 21",
        "-n 3 --sigma cyclic --length 18",
        "-n 3/2 --sigma last-to-front --length 18",
        "-b 3 -n 2 --length 14",
        "-b 40 -n 3 --length 5",
        "-b 9 -n 5 --pandigital --no-leading-zeros",
        "-b 5 -n 2..4 --together --length 13",
        "-b 6 -n 2,3,5 --together --by product --length 11",
        "-b 6 -n 2 --digits 43512 --beta (0,4)(1,3)",
        "--any-multiplier --leading-zeros --by product --at-least 1 --length 5",
        "--any-multiplier --leading-zeros --by product --at-least 1 --sigma reverse --length 7",
        "-b 20 --by product --at-least 1 --length 3"
      })
  void itIsTheLastRowOfTheList(String question) {
    List<String> rows = Cli.run("list --format plain " + question).exits(0).lines();
    assertEquals(rows.get(rows.size() - 1), plain("largest " + question));
  }

  @Test
  void thePublishedAnswers() {
    assertEquals("9876543210 = 2 * 4938271605", plain("largest -n 2 --pandigital"));
    assertTrue(plain("largest -n 3 --length 20").endsWith(" 33332929090887777669"));
    assertTrue(
        plain("largest --by product --at-least 1 --to 3628800 --double-check")
            .startsWith("3427191 "));
  }

  @Test
  void aShorterNumeralMayBeGreaterThanOneWithALeadingZero() {
    String question = "largest -n 3 --leading-zeros --distinct --format plain --where";
    String longer = "L = 7 and q[-1] = 0 and q[-2] = 1 and p[-1] = 0";
    Cli.run(question, longer).exits(0).says("= 3 * 01");

    assertEquals(
        plain("largest -n 3 --length 6 --distinct"),
        Cli.run(question, "L = 6 or (" + longer + ")").out().strip());
  }

  @Test
  void aSweepEndsWithItsGreatestExample() throws IOException {
    List<String> doubled = Cli.run("list -n 2 --length 6 --format plain").lines();
    String greatest = doubled.get(doubled.size() - 1).split(" ")[4];
    assertEquals(
        greatest,
        Cli.run("largest -n 2,3 --length 6 --format json")
            .json()
            .at("/example/multiplicand")
            .toString()
            .replaceAll("\\D", ""));
    Path file =
        Files.writeString(
            folder.resolve("q.toml"),
            "format = 1\nask = \"largest\"\nmultiplier = [2, 3]\nlength = 6\nexpect = \""
                + greatest
                + "\"\n");
    Cli.run("run", file).exits(0);
  }

  @Test
  void itResumesOnlyItsOwnCheckpoint() {
    Path file = folder.resolve("largest.json");
    String question = " -n 3 --length 11 --engine descent --checkpoint " + file;
    String answer = plain("largest" + question);
    assertEquals(plain("largest -n 3 --length 11 --engine classes"), answer);
    assertEquals(answer, plain("largest" + question));
    Cli.run("smallest" + question).exits(2);
  }

  @Test
  void whatItCannotTakeIsRefusedByName() {
    Cli.run("largest -n 2").exits(2).says("--length");
    Cli.run("largest -n 2 --length 6 --proof", folder.resolve("p")).exits(2).says("--proof");
    Cli.run("largest -n 2 --length 6 --limit 2").exits(2).says("--limit");
    Cli.run("largest -n 4 --digits 87912 --engine paper").exits(2).says("largest");
    Cli.run("largest -n 2 --length 5").exits(1).says("none");
  }
}
