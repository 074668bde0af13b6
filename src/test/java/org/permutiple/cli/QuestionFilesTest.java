package org.permutiple.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.permutiple.Cli;
import org.permutiple.support.limits.Limits;
import org.permutiple.testing.Variants;

/** Question files, and the ones in models/. */
class QuestionFilesTest {
  @TempDir Path folder;

  private Cli run(String text, String... options) throws IOException {
    return Cli.run(
        ("run " + String.join(" ", options)).strip(),
        Files.writeString(folder.resolve("q.toml"), text.replace("; ", "\n")));
  }

  @Test
  void everyModelMeetsItsExpectationsAndIsInTheIndex() throws IOException {
    String index = Files.readString(Path.of("models/README.md"));
    try (Stream<Path> files = Files.list(Path.of("models"))) {
      List<Path> models = files.filter(file -> file.toString().endsWith(".toml")).toList();
      assertTrue(models.size() >= 9);
      for (Path model : models) {
        Cli.run("run --format json", model)
            .exits(0)
            .json()
            .get("questions")
            .forEach(q -> assertEquals("met", q.get("expectation").asText()));
        assertTrue(index.contains("`" + model.getFileName() + "`"), model::toString);
      }
    }
  }

  @Test
  void theExportedModelIsCurrent() throws IOException {
    assertEquals(
        Cli.run("export -b 6 -n 2 --digits 43512").exits(0).out(),
        Files.readString(Path.of("models/base6.mzn")));
  }

  @Test
  void aFileAndACommandLineGiveTheSameAnswer() throws IOException {
    assertEquals(
        Cli.run("list -b 12 -n 3,5 --length 6 --pattern 1????? --divisible-by 2 --format json")
            .json(),
        run(
                "format = 1; ask = 'list'; base = 12; multiplier = [3, 5]; length = 6; pattern ="
                    + " '1?????'; divisible-by = 2",
                "--format json")
            .json()
            .at("/questions/0/answer"));
  }

  @Test
  void theOrdinaryVariantsGiveTheCleanFilesResult() throws IOException {
    String text = Files.readString(Path.of("models/paper.toml"));
    JsonNode clean = run(text.replace("; ", ", "), "--format json").exits(0).json();
    for (Map.Entry<String, byte[]> variant : Variants.of(text).entrySet()) {
      JsonNode changed =
          Cli.run("run --format json", Files.write(folder.resolve("q.toml"), variant.getValue()))
              .exits(0)
              .json();
      assertEquals(clean.findValues("answer"), changed.findValues("answer"), variant.getKey());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "format = 1; ask = 'count'; lenght = 6 | 2 | q.toml:3: unknown key 'lenght'; the nearest"
            + " valid key is 'length'",
        "format = 1; ask = 'count'; pandigital = 'yes' | 2 | q.toml:3: the key 'pandigital' takes"
            + " true or false",
        "format = 1; ask = 'count'; length = 6.5 | 2 | q.toml:3: --length: a length must be a whole"
            + " number",
        "format = 1; ask = 'count'; base = 6; digits = '47' | 2 | q.toml:4: --digits",
        "format = 1; ask = 'explain'; puzzle = 'SEND + MORE' | 2 | q.toml:3: 'SEND + MORE' is no",
        "format = 1; ask = 'cuont' | 2 | q.toml:2: ask cannot be 'cuont'; the nearest is 'count'",
        "format = 1; ask = 'find'; output = 'x' | 2 | unknown key 'output'",
        "format = 1; ask = 'check' | 2 | needs a text",
        "format = 1; ask = 'count'; length = 4; expect = true | 2 | q.toml:4: the key 'expect'",
        "format = 2; ask = 'find' | 2 | later release",
        "ask = 'find' | 2 | format = 1",
        "format = 1; ask = | 2 | q.toml:2",
        "format = 1; ask = 'count'; multiplier = 2; length = 6; expect = 13 | 1 | expected '13',"
            + " but got 12",
        "format = 1; ask = 'smallest'; multiplier = 2; expect = 'none' | 1 | but got 251748 = 2 *"
            + " 125874",
        "format = 1; ask = 'list'; multiplier = 4; digits = 87912; expect = [17982] | 1 | expected"
            + " no more at item 2",
        "format = 1; ask = 'check'; text = 14; expect = true | 1 | but got false",
        "format = 1; ask = 'find'; multiplier = 2; length = 3 | 0 | none",
        "format = 1; ask = 'count'; base = 20; multiplier = 7; pandigital = true; timeout = '50ms';"
            + " expect = 0 | 3 | undecided"
      })
  void slipsAndExpectations(String text, int code, String message) throws IOException {
    assertEquals(code, run(text).says(message).code());
  }

  @Test
  void slipsKeepTheirLinesAfterLongRunsOfComments() throws IOException {
    String gap = "# ask = \"\"\"\n  \n".repeat(20_000);
    String file = gap + "format = 1; ask = 'count'; multiplier = [2" + gap + "]; " + gap;
    run(file + "length = 6; expect = 12").exits(0);
    run(file + "title = '''; ; # a; '''; lenght = 6").exits(2).says("q.toml:120008: unknown key");
    run(file + "length = # none; " + gap).exits(2).says("q.toml:120004:");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "'a # b' # c | a # b",
        "\"a \\\" # b\\\\\" # c | a \" # b\\",
        "'a\\' # c | a\\",
        "'''a; ; # b'''' # c | a; ; # b'",
        "\"\"\"a\"\" \\\"\"\"; ; # b\"\"\" # c | a\"\" \"\"\"; ; # b"
      })
  void aStringKeepsWhatLooksLikeAComment(String written, String title) throws IOException {
    JsonNode answer =
        run("format = 1; ask = 'check'; title = " + written + "; text = 1089", "--format json")
            .exits(0)
            .json();
    assertEquals(title.replace("; ", "\n"), answer.at("/questions/0/title").asText());
  }

  @Test
  void aFileOfTooManyValuesIsRefused() throws IOException {
    run("format = 1; ask = 'count'; digits = [" + "1,".repeat(Limits.DIGITS + 1) + "]")
        .exits(2)
        .says("q.toml:3: --digits", "limit of 100000");
    run("a=1\n".repeat(Limits.QUESTION_WORDS))
        .exits(2)
        .says("q.toml: the number of keys", "limit of 210000");
  }

  @Test
  void eachListOfAFileHasATableOfItsOwn() throws IOException {
    String page =
        run("format = 1; ask = 'list'; multiplier = 4; question = [{length = 4}, {length = 5}]")
            .exits(0)
            .says("2 rows.", "16 rows.")
            .out();
    assertEquals(2, page.lines().filter(line -> line.matches(" +permutiple +carries")).count());
  }

  @Test
  void aTitleStaysText() throws IOException {
    String file = "format = 1; ask = 'check'; text = 1089; title = '<b>&\\input{x} [a](b) 50%'";
    run(file, "--format html").says("&lt;b&gt;&amp;\\input{x}");
    run(file, "--format latex").says("$<$b$>$\\&$\\backslash $input\\{x\\} {[}a{]}(b) 50\\%");
    run(file, "--format markdown").says("\\<b\\>\\&\\\\input{x} \\[a\\](b)");
  }

  @Test
  void storedFilesOfFormatOneStillOpen() {
    Cli.run("run src/test/resources/format-1/questions.toml").exits(0).says("0 failed");
  }
}
