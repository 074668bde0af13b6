package org.permutiple.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.permutiple.Cli;
import org.permutiple.math.Permutation;

/** No option or numeral is misread, no answer misleads, and no file is lost. */
class NothingMisreadTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-n 2 --to 5,00,000|12",
        "-n 2 --to 500,000|12",
        "-n 2 --to 50,0000|12",
        "-n 2 --to 5e5|12",
        "-n 2 --to 10^6|12",
        "-n 4 --digits 025641 --leading-zeros=false|8",
        "-n 4 --digits 025641 --no-leading-zeros=false|16",
        "-n 2 --length 7 --distinct=false --pandigital=false --together=false|288",
        "-b 16 -n C --length 4 --at-least 1|-b 16 -n 12 --length 4",
        "-b 7 -n 2 --to 10^3|-b 7 -n 2 --to 2626"
      })
  void anOptionMeansWhatItsWriterMeant(String options, String meant) {
    assertEquals(
        meant.startsWith("-") ? Cli.run("count --format plain " + meant).out() : meant + "\n",
        Cli.run("count --format plain " + options).exits(0).out());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--to 1,000,0000|without separators",
        "--length 5-8|5..8",
        "-l 6|--length",
        "--length 6 --distinct=maybe|=true",
        "--length 6 --distinct=|=true",
        "--length 6 --without 09|0,9"
      })
  void aSlipIsRefusedWithWhatToType(String options, String mend) {
    Cli.run("count -n 2 " + options).exits(2).says(mend);
  }

  @Test
  void aQuestionFileIsReadAsWrittenAndRefusedBeforeAnyAnswer() throws IOException {
    Path file = folder.resolve("q.toml");
    for (String digits : List.of("0x30B1", "0o3071", "0b1011")) {
      Cli.run(
              "run",
              Files.writeString(
                  file, "format = 1\nask = 'count'\nbase = 16\nmultiplier = 3\ndigits = " + digits))
          .exits(2)
          .says("quotes");
    }
    Files.writeString(
        file,
        "format = 1\n"
            + "ask = 'count'\n"
            + "multiplier = 2\n"
            + "[[question]]\n"
            + "length = 6\n"
            + "[[question]]\n"
            + "length = 1\n"
            + "engine = 'merge'");
    assertEquals("", Cli.run("run --format json", file).exits(2).out());
  }

  @Test
  void aBFileIsOneThatTheOeisWouldTake() {
    assertEquals(
        List.of("1 1089", "2 2178", "3 10989", "4 21978", "5 109989", "6 219978"),
        Cli.run("list --sigma reverse --limit 6 --format bfile")
            .exits(0)
            .says("--at-least 1")
            .lines());
    assertEquals(138, Cli.run("list --length 6 --distinct --format bfile").lines().size());
    assertTrue(
        Cli.run("smallest -b 3..7 -n 2 --pandigital --format bfile")
            .says("do not count up")
            .out()
            .matches("[ -~\n]*"));
    Cli.run("smallest -n 4 --sigma reverse --length 1001 --format bfile")
        .says("more than 1000 digits");
  }

  @Test
  void aTableSaysWhatItTotalsAndShowsTheSigmaAskedFor() {
    Cli.run("count --length 6 --distinct").says("Total: 146 equations", "--at-least 1");
    Cli.run("smallest -n 4 --sigma last-to-front --pattern ?????7")
        .says("σ = " + Permutation.rotation(6, -1) + ".");
  }

  @Test
  void anOutputGoesWhereTheShellWouldPutIt() throws IOException {
    Path inner = Files.createDirectories(folder.resolve("a/b"));
    Files.createSymbolicLink(folder.resolve("link"), inner);
    Cli.run("count -n 2 --length 6 --format plain -o", folder + "/link/../out.txt").exits(0);
    assertEquals("12\n", Files.readString(folder.resolve("a/out.txt")));
    Path dangling = Files.createSymbolicLink(folder.resolve("dangling"), Path.of("a/new.txt"));
    Cli.run("count -n 2 --length 6 --format plain -o", dangling).exits(0);
    assertTrue(Files.isSymbolicLink(dangling) && Files.exists(folder.resolve("a/new.txt")));
  }

  @Test
  void everyCheckpointThatIsWrittenResumes() throws IOException {
    Path file = folder.resolve("c.json");
    String count =
        "count -b 3 -n 2 --digits " + "21".repeat(25_001) + " --format plain --checkpoint";
    assertEquals(Cli.run(count, file).exits(0), Cli.run(count, file));
    Files.delete(file);
    String sweep = "count -n 3 --length 8..11 --divisible-by 7 --format plain --checkpoint";
    Cli first = Cli.run(sweep, file).exits(0);
    ObjectMapper sorting =
        new ObjectMapper().enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS);
    sorting
        .writerWithDefaultPrettyPrinter()
        .writeValue(file.toFile(), sorting.readValue(file.toFile(), Map.class));
    assertEquals(first, Cli.run(sweep, file));
  }

  @Test
  void aDoubleCheckSharesNothingOrSaysWhat() {
    for (String question :
        List.of(
            "-b 12 -n 5 --pandigital --engine join",
            "-n 2 --pandigital",
            "-n 3 --length 7 --divisible-by 7 --engine classes")) {
      JsonNode answer = Cli.run("count --double-check --format json " + question).exits(0).json();
      assertFalse(
          answer.has("check_shares")
              || List.of("join", "classes", "circuit").contains(answer.get("checked_by").asText()),
          answer::toString);
    }
    Cli.run("count -b 30 -n 2 --pandigital --double-check")
        .exits(0)
        .says("shares with it the BEST formula");
  }

  @Test
  void aTimeLimitStopsTheBuildingOfAModel() {
    Cli.run("find -b 1000 -n 2 --length 5000 --sigma psi^7 --engine positions --timeout 1ms")
        .exits(3)
        .says("time limit");
    Cli.run("count -b 10000 -n 100 --length 10000 --timeout 300ms").exits(3);
    Cli.run("smallest -n 2..9 --exactly 6 --timeout 500ms")
        .exits(3)
        .says("no example has fewer than");
  }

  @Test
  void anAnswerThatLeavesOutAMultiplierIsNotWhole() {
    String question = " -b 6 --digits 54213 --engine paper --format json";
    for (String verb : List.of("count", "list", "classes", "classes --summary")) {
      assertEquals(
          "incomplete", Cli.run(verb + question).exits(3).json().get("status").asText(), verb);
    }
    Cli.run("find --pattern *2" + question).exits(3).says("may miss");
    Cli.run("smallest" + question).exits(3).says("may miss a smaller");
  }

  @Test
  void anExpressionMayStartWithAMinusSign() throws IOException {
    String count = "count -n 2 --length 6 --format plain";
    for (Cli result :
        List.of(
            Cli.run(count + " --where", "-q[0] < 9"),
            Cli.run(count, "--where=-q[0] < 9"),
            Cli.run(
                "run",
                Files.writeString(
                    folder.resolve("q.toml"),
                    "format=1\n"
                        + "ask='count'\n"
                        + "multiplier=2\n"
                        + "length=6\n"
                        + "where='-q[0] < 9'\n"
                        + "expect=12")))) {
      result.exits(0).says("12");
    }
  }

  @Test
  void adviceFitsTheCommand() {
    assertEquals("", Cli.run("list --at-least 1 --length 4..5 --format bfile").exits(0).err());
    Cli.run("list -n 2 -b 3..20 --to 432").exits(2).says("432_10");
    assertEquals(
        Cli.run("count -n 2 -b 3..20 --to 432^1").exits(0),
        Cli.run("count -n 2 -b 3..20 --to 432_10"));
  }
}
