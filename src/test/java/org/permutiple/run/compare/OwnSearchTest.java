package org.permutiple.run.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.permutiple.Cli;
import org.permutiple.testing.Oracle;
import org.permutiple.testing.Shell;

/** {@code compare --file} says just how the output of a search differs from the answer. */
class OwnSearchTest {
  @TempDir Path folder;

  private static Cli compare(String rows, String options) {
    return Cli.fed(rows.getBytes(StandardCharsets.UTF_8), "compare --file - " + options);
  }

  private static List<Long> totals(Cli result) {
    JsonNode file = result.json().at("/comparisons/0/engines/1");
    return Stream.of(
            "count",
            "missed_count",
            "false_count",
            "repeated_count",
            "classes_lost_whole",
            "classes_lost_in_part")
        .map(name -> file.get(name).asLong())
        .toList();
  }

  @Test
  void seededLossesAreCountedAsByTheDefinition() {
    Random random = new Random(45);
    for (int round = 0; round < 12; round++) {
      int base = 4 + random.nextInt(3);
      int n = 2 + random.nextInt(base - 2);
      List<Long> all =
          LongStream.range(0, Oracle.power(base, 6))
              .filter(k -> Oracle.isPermutiple(k, n, base, 6))
              .boxed()
              .toList();
      Map<List<Integer>, List<Long>> classes =
          all.stream()
              .collect(
                  Collectors.groupingBy(
                      k ->
                          Oracle.columns(
                              Oracle.digits(n * k, base, 6), Oracle.digits(k, base, 6), base)));
      List<Long> kept = all.stream().filter(k -> k == 0 || random.nextInt(3) > 0).toList();
      long whole =
          classes.values().stream().filter(members -> Collections.disjoint(members, kept)).count();
      long touched =
          classes.values().stream().filter(members -> !kept.containsAll(members)).count();
      // As a program prints values: without leading zeros. One comes twice, and 1 is false.
      List<Long> printed = new ArrayList<>(kept);
      printed.addAll(List.of(kept.get(kept.size() - 1), 1L));
      Collections.shuffle(printed, random);
      Cli result =
          compare(
                  printed.stream().map(k -> k + "\n").collect(Collectors.joining()),
                  "--format json --in-base=false --leading-zeros --length 6 -b "
                      + base
                      + " -n "
                      + n)
              .exits(1);
      assertEquals(
          List.of(
              (long) kept.size(), (long) all.size() - kept.size(), 1L, 1L, whole, touched - whole),
          totals(result));
      for (JsonNode lost : result.json().at("/comparisons/0/lost_classes")) {
        assertTrue(lost.get("missed_count").asInt() <= lost.get("size").asInt());
      }
      assertFalse(result.json().get("agree").asBoolean());
      Cli.fed(result.out().getBytes(StandardCharsets.UTF_8), "check").exits(0);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-n 3 --length 4..6",
        "-n 2..4 --to 999999 --by product",
        "-n 2,4 --together --length 6..7",
        "-b 6 -n 2 --pandigital",
        "-b 40 -n 3 --length 4",
        "-n 3/2 --length 6 --pattern 1*"
      })
  void ourOwnListsAgreeInEveryFormatUntilARowIsCut(String question) {
    for (String format : List.of("plain", "csv", "jsonl", "bfile")) {
      List<String> lines =
          new ArrayList<>(Cli.run("list " + question + " --format " + format).lines());
      compare(String.join("\n", lines), question).exits(0).says("every row of the answer once");
      lines.remove(lines.size() - 1);
      compare(String.join("\n", lines), question)
          .exits(1)
          .says("1 missing, 0 false and 0 repeated");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Permutiples for n=3, 4 digits⏎3105 = 3 * 1035⏎7425 = 3 * 2475⏎Total: 2 solutions in 0.31"
            + " s⏎⏎",
        "q,p⏎1035,3105⏎2475,7425",
        "x,3x⏎1035,3105⏎2475,7425",
        "1. 1035 -> 3105⏎2. 2475 → 7425",
        "found: 1035 * 3 = 3105⏎solution 2: 2475 * 3 = 7425",
        "(3, 1, 0, 5) (1, 0, 3, 5)⏎[7, 4, 2, 5] 3 [2, 4, 7, 5]"
      })
  void whatProgramsPrintIsRead(String rows) {
    compare(rows.replace('⏎', '\n'), "-n 3 --length 4").exits(0);
  }

  @Test
  void textIsAHeaderAtTheTopAndIsNamedBetweenRows() {
    compare("x,3x\n1035,3105\n2475,7425", "-n 3 --length 4 --columns multiplicand,product")
        .exits(0);
    compare("1035\n2475\nAlso 7426 = 3 * 2475", "-n 3 --length 4").exits(2).says("line 3");
    compare("1035\nstill at work\n2475", "-n 3 --length 4").exits(2).says("is text, not a row");
  }

  @Test
  void eachFileHasARowOfItsOwn() throws IOException {
    Path good = Files.writeString(folder.resolve("good.txt"), "7425 2475\n3105 1035\n");
    Path products = Files.writeString(folder.resolve("products.txt"), "7425\n3105\n");
    JsonNode engines =
        Cli.run(
                "compare -n 3 --length 4 --engine paper --format json --file",
                good,
                "--file",
                products)
            .exits(1)
            .says("--columns product")
            .json()
            .at("/comparisons/0/engines");
    assertEquals(List.of("paper", "auto", "file", "file"), engines.findValuesAsText("engine"));
    assertEquals(List.of("0", "2"), engines.findValuesAsText("false_count"));
    Cli.run("compare -n 3 --length 4 --columns product --file", products).exits(0);
    Cli.run("compare -n 3 --length 4 --file", good, "-o", good).exits(2).says("would replace");
  }

  @Test
  void whatCannotBeComparedIsRefusedAlone() {
    Cli unreadable =
        compare("1035\n1 + 1\n", "-n 3 --length 4 --format json").exits(2).says("line 2");
    assertEquals("", unreadable.out());
    compare("", "-n 3 --length 4").exits(1).says("2 missing");
    compare("", "-n 3").exits(2).says("no bound");
    compare("", "-n 3 -b 5..6 --length 4").exits(2).says("several bases");
    Cli.run("compare -n 3 --length 4 --input csv").exits(2).says("without --file");
    Cli.run("compare -n 3/2 --length 4 --engine paper").exits(2).says("nothing to compare");
  }

  @Test
  void rowsOfSeveralWordsAndLengthsAreFoundInAnyOrder() {
    String question = "-n 4 --sigma reverse --to 10^34";
    List<String> rows = new ArrayList<>(Cli.run("list --format plain " + question).lines());
    Collections.shuffle(rows, new Random(2));
    String lost = rows.remove(0);
    compare(String.join("\n", rows), question + " --format plain")
        .exits(1)
        .says("file complete " + rows.size() + " missed " + lost + "\n", "1 missing, 0 false");
  }

  @Test
  void theManualsSearchLosesJustTheClassesWithTheColumnNineNine() throws Exception {
    Shell.require("python3");
    String rows = Shell.run(folder, "python3 \"$ROOT/docs/scripts/my_search.py\"").exits(0).out();
    JsonNode nines =
        Cli.run("classes -n 3 --pandigital --sizes --format json").json().get("classes");
    long classes = 0;
    long members = 0;
    for (JsonNode one : nines) {
      if (one.get("cycles").toString().contains("[9]")) {
        classes++;
        members += one.get("size").asLong();
      }
    }
    assertEquals(
        List.of(8352 - members, members, 0L, 0L, classes, 0L),
        totals(compare(rows, "-n 3 --pandigital --format json").exits(1)));
  }

  @Test
  void theRivalInCAgrees() throws Exception {
    Shell.require("gcc");
    String rows =
        Shell.run(
                folder, "gcc -o rival \"$ROOT/benchmarks/rivals/backtrack.c\" && ./rival list 11 3")
            .exits(0)
            .out();
    long count = rows.lines().count();
    assertTrue(count > 0);
    assertEquals(
        List.of(count, 0L, 0L, 0L, 0L, 0L),
        totals(compare(rows, "-b 11 -n 3 --pandigital --format json").exits(0)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"-b 12 -n 5 --length 4", "-n 2 --length 3"})
  void soDoesMiniZincOnOurExport(String question) throws Exception {
    Shell.require("minizinc");
    Cli.run("export " + question + " -o", folder.resolve("own.mzn")).exits(0);
    String rows = Shell.run(folder, "minizinc -a own.mzn").exits(0).out();
    compare(rows, question).exits(0).says("every row of the answer once");
    Cli.fed(rows.getBytes(StandardCharsets.UTF_8), "check").exits(0).says("0 unreadable");
  }
}
