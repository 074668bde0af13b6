package org.permutiple.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.permutiple.Cli;
import org.permutiple.cli.verb.Verb;
import org.permutiple.support.limits.Limits;
import picocli.CommandLine;

/** Exit codes, refusals, formats and output files. */
class CommandLineTest {
  private static final String SLOW = "-b 20 -n 19 --pandigital --engine backtrack --timeout 100ms";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "count -b 6 -n 2 --digits 43612 | outside base 6",
        "count -b 6 -n 6 --digits 43512 | not below base 6",
        "find -n 2 --digits 43512 --beta [0,1,2] | size 3, but there are 5",
        "find -n 2 --digits 43512 --beta (0,7) | position 7",
        "find -n 2 --digits 43512 --sigma [0,1,1,2,3] | repeats 1",
        "find -n 2 --digits 43512 --beta (4013) | two readings",
        "find -b 7 --digits 43512_6 | contradicts",
        "find --digits 123 --pandigital | cannot go with",
        "find --digits 123 --length 4 | make them agree",
        "find --beta rho | --beta refers to given digits",
        "find --together --exactly 2 | choose one",
        "find --leading-zeros --no-leading-zeros | choose one",
        "find --from 9 --to 3 | swap them",
        "count -n 2 | no bound on its length",
        "count -n 2 --length 4 --limit 3 | count does not take --limit",
        "count -n 2 --length 4 --engine fast | there is no engine",
        "count -n 2 --lenght 4 | --length",
        "count -n 2 --length 4 5 | belongs to no option",
        "find ABCD*4=DCBA | write --puzzle before it",
        "count -b 3..9 --length 4 --format bfile | one index",
        "count -n 2 --length 4 --format dot | --format dot",
        "count -n 2 --length 4 --timeout soon | not a duration",
        "count -b 10001 --length 2 | limit of 10000",
        "count -b 3..99999999999 --length 2 | limit of 10000",
        "count -n 2 --length 50000 | limit of 10000",
        "count -n 2 --length 400 --engine positions | at most 300",
        "list -n 2 --length 6 --engine merge | only counts",
        "list -n 2 --length 6 --checkpoint x | list does not take --checkpoint",
        "derive 14 | is not one",
        "derive 142857 | in 5 ways",
        "graph -b 50 -n 7 | --format dot",
        "graph | give -n",
        "export -n 2 | one base and one length",
        "check --file absent.txt | no such file",
        "cuont | did you mean count"
      })
  void badInputExitsTwoWithItsCause(String command, String cause) {
    Cli result = Cli.run(command).exits(2).says(cause);
    assertEquals("", result.out());
    assertEquals(1, result.err().lines().count());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "count",
        "classes",
        "classes --summary",
        "find --divisible-by 99999999977",
        "smallest --divisible-by 99999999977",
        "list --divisible-by 99999999977"
      })
  void aTimeoutIsStoppedAndNeverNoneOrACount(String verb) {
    JsonNode answer = Cli.run(verb + " " + SLOW + " --format json").exits(3).says("stopped").json();
    assertEquals("stopped", answer.get("status").asText());
    assertFalse(answer.has("count") || answer.has("reason"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-b 10000 -n 9999 --length 5000",
        "-b 64 -n 63 --pandigital",
        "-n 7 --length 30",
        "-b 300 -n 7,9 --together --length 9"
      })
  @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void everyEngineHeedsTheTimeLimit(String question) {
    Cli.run("compare --timeout 100ms " + question).exits(3);
  }

  @Test
  void eachEngineOfAComparisonHasItsOwnTimeLimit() {
    JsonNode engines =
        Cli.run("compare -b 14 -n 3 --pandigital --engine brute,join --timeout 1s --format json")
            .exits(0)
            .json()
            .at("/comparisons/0/engines");
    assertEquals(List.of("stopped", "complete"), engines.findValuesAsText("status"));
    Cli.run("compare " + SLOW).exits(3);
  }

  @Test
  void everyVerbsHelpHasExamplesThatItsParserTakes() {
    for (String verb : Main.VERBS) {
      List<String> examples =
          Cli.run(verb + " --help").exits(0).lines().stream()
              .filter(line -> line.startsWith("  permutiple " + verb))
              .toList();
      assertFalse(examples.isEmpty(), verb);
      for (String example : examples) {
        String[] words =
            Pattern.compile("'[^']*'|\\S+")
                .matcher(example)
                .results()
                .skip(2)
                .map(word -> word.group().replace("'", ""))
                .toArray(String[]::new);
        Verb parsed = Main.verb(verb);
        new CommandLine(parsed).setCaseInsensitiveEnumValuesAllowed(true).parseArgs(words);
        parsed.validate();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "check 87912",
        "find --digits 87912",
        "list -n 2 --length 3",
        "count --length 4",
        "classes -n 4 --length 5",
        "smallest -n 3",
        "derive 87912",
        "compare -n 4 --length 4",
        "run models/schuh.toml"
      })
  void everyDocumentHasItsFormatEngineAndStatus(String command) {
    JsonNode answer = Cli.run(command + " --format json").exits(0).json();
    assertEquals(1, answer.get("format").asInt());
    assertTrue(answer.get("engine").isTextual() && answer.get("status").isTextual());
  }

  @Test
  void sweepsNestByBaseThenMultiplierThenLengthAndSum() {
    assertEquals(
        List.of("3,2,3", "3,2,4", "4,2,3", "4,2,4", "4,3,3", "4,3,4"),
        Cli.run("count -b 3,4 -n 2,3 --length 3..4 --format csv").lines().stream()
            .skip(1)
            .map(line -> line.substring(0, 5))
            .toList());
    assertEquals(
        "300", Cli.run("count -n 2 --length 6,7 --format json").json().get("count").textValue());
  }

  @Test
  void aLimitEndsAnEndlessAnswerWithSuccess() {
    assertEquals(
        3,
        Cli.run("list -b 30 -n 2 --pandigital --limit 3 --format plain").exits(0).lines().size());
    JsonNode answer =
        Cli.run("classes -b 14 -n 2 --pandigital --limit 3 --format json").exits(0).json();
    assertEquals(3, answer.findValues("product").size());
    assertTrue(answer.get("limited").asBoolean());
  }

  @Test
  void aLongNumeralInCsvIsText() {
    Cli.run("smallest -n 2 --sigma last-to-front --format csv")
        .says(",210526315789473684_10,105263157894736842_10,");
  }

  @Test
  void anOutputFileTakesItsFormatFromItsEndingAndIsNeverHalfReplaced(@TempDir Path folder)
      throws IOException {
    Path file = folder.resolve("answer.json");
    assertEquals("", Cli.run("count -n 2 --length 6 -o", file).exits(0).out());
    String good = Files.readString(file);
    assertTrue(good.contains("\"count\":\"12\""));
    Cli.run("count -n 3/2 --length 6 --engine paper -o", file).exits(2);
    Cli.run("count " + SLOW + " -o", file).exits(3).says("left as it was");
    Cli.run("check --file", file, "-o", file).exits(2).says("would replace");
    assertEquals(good, Files.readString(file));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(
          Set.of(file, folder.resolve("answer.json.partial")), files.collect(Collectors.toSet()));
    }
    Cli.run("count -n 2 --length 6 -o", folder.resolve("absent/x")).exits(2).says("cannot write");
  }

  @Test
  void theLongestNumeralInTheLargestBaseIsCheckedAndOneMoreIsRefused(@TempDir Path folder)
      throws IOException {
    String product = "(" + "2857,1428,5714,".repeat(Limits.DIGITS / 3) + "0)_{10000}";
    Path file = Files.writeString(folder.resolve("long.txt"), product);
    Cli.run("check -n 2 --format plain", "@" + file).exits(0).says(" = 2 * (1428,5714,2857,");
    Cli.run("check", "1".repeat(Limits.DIGITS + 1)).exits(2).says("limit of 100000");
  }
}
