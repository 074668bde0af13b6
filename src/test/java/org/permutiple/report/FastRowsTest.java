package org.permutiple.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.permutiple.Cli;

/** The threads that spell a whole list write the bytes that the general writers do. */
class FastRowsTest {
  private static final List<String> QUESTIONS =
      List.of(
          "-b 8 --pandigital",
          "-n 2..4 --length 1..7",
          "-n 3 --length 6 --leading-zeros",
          "-b 40 -n 3 --length 5",
          "-b 16 -n 13 --length 5 --by product",
          "-n 4 --sigma reverse --length 22",
          "-n 13 --any-multiplier --leading-zeros --length 7");

  /** A limit has each row written in turn. */
  @ParameterizedTest
  @ValueSource(strings = {"csv", "json", "jsonl", "bfile"})
  void aWholeListIsTheSameAsOneWrittenRowByRow(String format) {
    for (String question : QUESTIONS) {
      String command = "list " + question + " --format " + format;
      Cli whole = Cli.run(command).exits(0);
      assertTrue(whole.lines().size() > 2, command);
      assertEquals(Cli.run(command + " --limit 99999999").out(), whole.out(), command);
    }
  }

  @Test
  void jsonLinesAreTheRowsOfTheJsonDocument() {
    for (String question : QUESTIONS) {
      List<String> rows = new ArrayList<>();
      Cli.run("list " + question + " --format json")
          .json()
          .get("rows")
          .forEach(row -> rows.add(row.toString()));
      assertEquals(rows, Cli.run("list " + question + " --format jsonl").lines(), question);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"--length 6 --leading-zeros", "-b 40 --length 4"})
  void jsonIsThatOfTheGeneralWriter(String question) {
    List<String> fast = Cli.run("list -n 4 --format jsonl " + question).lines();
    assertTrue(fast.size() > 2);
    assertEquals(
        Cli.run("list -n 4,7/3 --format jsonl " + question).lines().stream()
            .filter(line -> !line.contains("7/3"))
            .toList(),
        fast);
  }

  @ParameterizedTest
  @ValueSource(strings = {"markdown", "html", "tabular"})
  void aPageIsThatOfTheGeneralWriter(String format) {
    String question = " -b 12 --length 5 --format " + format;
    assertEquals(
        rowsOf(Cli.run("list -n 4,7/3" + question)), rowsOf(Cli.run("list -n 4" + question)));
  }

  private static List<String> rowsOf(Cli page) {
    List<String> rows =
        page.exits(0).lines().stream().filter(line -> line.contains(" = 4 ")).toList();
    assertTrue(rows.size() > 2);
    return rows;
  }

  /** A fraction among the multipliers leaves every row to the general writer. */
  @ParameterizedTest
  @ValueSource(
      strings = {"--length 7 --leading-zeros", "--sigma reverse --length 22", "-b 16 --length 6"})
  void csvIsThatOfTheGeneralWriter(String question) {
    List<String> fast = Cli.run("list -n 4 --format csv " + question).lines();
    assertTrue(fast.size() > 2);
    assertEquals(
        Cli.run("list -n 4,7/3 --format csv " + question).lines().stream()
            .filter(line -> !line.contains("7/3"))
            .toList(),
        fast);
  }
}
