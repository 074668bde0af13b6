package org.permutiple.audit.complete;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.permutiple.Cli;
import org.permutiple.testing.Oracle;

/** {@code check --complete} passes a whole list, and names each way in which one is not. */
class CompletenessTest {
  private static Cli check(List<String> lines, String options) {
    return Cli.fed(
        (String.join("\n", lines) + "\n").getBytes(StandardCharsets.UTF_8),
        "check --complete " + options);
  }

  private static List<String> findings(Cli result, String kind) {
    List<String> details = new ArrayList<>();
    result
        .json()
        .get("findings")
        .forEach(
            one -> {
              if (one.get("kind").asText().equals(kind)) {
                details.add(one.get("detail").asText());
              }
            });
    return details;
  }

  @Test
  void thePuzzleArchiveLacksATerm() {
    String command = "check -n 4 --sigma last-to-front --complete";
    Cli.run(command, "102564, 153846, 179487, 205128, 230769").exits(1).says("missing: 128205");
    Cli.run(command, "102564, 128205, 153846, 179487, 205128, 230769").exits(0).says("0 missing");
  }

  @Test
  void seededListsFromTheDefinitionPassUntilTheyAreChanged() {
    Random random = new Random(5);
    for (int round = 0; round < 25; round++) {
      int base = 4 + random.nextInt(5);
      int n = 2 + random.nextInt(base - 2);
      List<String> terms =
          LongStream.iterate(1, k -> k + 1)
              .filter(k -> Oracle.isPermutiple(k, n, base, Long.toString(k, base).length()))
              .limit(6)
              .mapToObj(String::valueOf)
              .toList();
      String options = "--format json --in-base=false --input lines -b " + base + " -n " + n;
      check(terms, options).exits(0);
      int at = random.nextInt(terms.size() - 1);

      List<String> lacking = new ArrayList<>(terms);
      lacking.remove(at);
      List<String> missing = findings(check(lacking, options).exits(1), "missing");
      assertEquals(1, missing.size());
      assertTrue(
          missing.get(0).matches("\\S+ \\(" + terms.get(at) + " in decimal\\) belongs .*"),
          missing::toString);

      List<String> doubled = new ArrayList<>(terms);
      doubled.add(at, terms.get(at));
      check(doubled, options).exits(1).says("comes twice");

      List<String> swapped = new ArrayList<>(terms);
      Collections.swap(swapped, at, at + 1);
      check(swapped, options).exits(1).says("out of order");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-n 3 --length 4..6",
        "-n 2..4 --length 6",
        "-n 2..4 --at-least 1 --by product --to 999999",
        "-n 2,4 --together --length 6..7",
        "-b 6 -n 2 --digits 43512",
        "-n 3 --leading-zeros --to 99999",
        "-n 3/2 --length 6",
        "-n 4 --sigma last-to-front --primitive"
      })
  void ourOwnListsPassInEveryFormatUntilARowIsCut(String question) {
    for (String format : List.of("plain", "csv", "jsonl", "json", "bfile")) {
      List<String> lines =
          new ArrayList<>(Cli.run("list " + question + " --format " + format).exits(0).lines());
      check(lines, question).exits(0).says("0 missing");
      // With leading zeros a b-file's value may stand for several rows, so the cut is made late.
      lines.remove(lines.size() - 2);
      check(lines, question + (format.equals("bfile") ? " --input bfile" : ""))
          .exits(1)
          .says("1 missing");
    }
  }

  @Test
  void whereTheIndexIsTheBaseEachTermMustBeTheLeast() {
    List<String> lines = new ArrayList<>(Cli.run("smallest -n 2 -b 3..12 --format bfile").lines());
    check(lines, "-n 2").exits(0);
    lines.set(lines.indexOf("10 125874"), "10 142857");
    check(lines, "-n 2").exits(1).says("142857 is not the least; that is 125874");
    lines.remove("10 142857");
    check(lines, "-n 2").exits(1).says("base 10 has the term 125874");
  }

  @Test
  void soMustItWhereTheIndexIsTheMultiplier() {
    String options = "--input bfile-by-multiplier";
    check(List.of("2 125874", "3 1035", "4 1782"), options).exits(0);
    check(List.of("2 125874", "3 2475", "4 1782"), options).exits(1).says("that is 1035");
    check(List.of("2 125874", "4 1782"), options).exits(1).says("multiplier 3 has the term 1035");
    check(List.of("3 1035", "2 125874"), options).exits(1).says("out of order");
  }

  @Test
  void theIndexKeepsItsMeaning() {
    List<String> lines = new ArrayList<>(Cli.run("smallest -n 2..3 --format bfile").lines());
    lines.addAll(Cli.run("smallest -n 2 -b 4..5 --format bfile").lines());
    check(lines, "").exits(1).says("not of the first term's kind", "2 true, 2 false");
  }

  @Test
  void aListOfProductsIsToldHowToSaySo() {
    check(List.of("3105", "7425"), "-n 3").exits(1).says("--by product");
    check(List.of("3105", "7425"), "-n 3 --by product").exits(0);
  }

  @Test
  void aComparisonThatWasNotMadeIsNoPass() {
    check(List.of("# nothing"), "-n 3").exits(2);
    check(List.of(""), "-n 3").exits(2).says("nothing was compared");
    check(
            List.of("1035" + "0".repeat(30)),
            "-n 3 --where L>33 --divisible-by 1035000000000 --timeout 1ms")
        .exits(3)
        .says("stopped");
    check(List.of("1035"), "-n 3 --leading-zeros").exits(2).says("--to");
  }

  @Test
  void aComparisonThatWasGivenUpIsNoPass() {
    List<String> rows = new ArrayList<>(Cli.run("list -n 3 --pandigital --format plain").lines());
    Collections.rotate(rows, 1);
    Cli result = check(rows.subList(0, 1501), "-n 3 --pandigital --format json").exits(1);
    assertEquals("stopped", result.json().get("status").asText());
    assertEquals(1500, findings(result, "false").size());
  }

  @Test
  void aBFileIsToldWhatItsIndexMayMean() {
    List<String> least =
        List.of("2 105263157894736842", "3 1034482758620689655172413793", "4 102564", "5 142857");
    check(least, "--sigma last-to-front").exits(2).says("--input bfile-by-multiplier");
    check(least, "--sigma last-to-front --input bfile-by-multiplier").exits(0).says("4 true");
    Cli.fed("3 32\n4 18\n5 8\n".getBytes(StandardCharsets.UTF_8), "check -n 2")
        .exits(2)
        .says("--input bfile-by-base");
    String counts = Cli.run("count -n 3 --length 4..7 --format bfile").out();
    Cli.fed(counts.getBytes(StandardCharsets.UTF_8), "check")
        .exits(0)
        .says("0 false, 0 unreadable, 4 unchecked");
  }

  private static Cli byMultiplier(String list, String options) {
    return Cli.fed(
        list.getBytes(StandardCharsets.UTF_8), "check --input bfile-by-multiplier " + options);
  }

  @Test
  void aListThatStartsLateIsToldWhatComesBefore() {
    byMultiplier("3 1035\n4 1782\n5 142857\n", "--complete")
        .exits(0)
        .says("from multiplier 3 on", "multiplier 2 has the term 125874");
  }

  @Test
  void aFirstZeroIsTrivial() {
    Cli.run("check -n 5 --complete", "0, 142857").exits(0).says("1 true, 0 false", "trivial");
    Cli.run("check -n 5 --complete", "142857, 0").exits(1);
  }

  @Test
  void minusOneAndZeroSayThatThereIsNone() {
    byMultiplier("2 -1\n3 0\n4 2178\n", "--sigma reverse --complete").exits(0).says("3 true");
    byMultiplier("2 -1\n3 0\n4 2178\n", "--sigma reverse").exits(0).says("2 unchecked");
    byMultiplier("3 -1\n4 -1\n", "--sigma reverse --complete")
        .exits(1)
        .says("multiplier 4 has the term 2178");
    Cli written = Cli.run("smallest -n 2..4 --sigma reverse --format bfile --none-as -1");
    assertEquals(List.of("2 -1", "3 -1", "4 2178"), written.lines().subList(1, 4));
    check(written.lines(), "--sigma reverse").exits(0).says("3 true");
    Cli.run("smallest -n 2..4 --format bfile --none-as 7").exits(2);
  }

  @Test
  void anEmptyListSaysThatNothingWasChecked() {
    for (String format : List.of("table", "plain", "json")) {
      Cli.run("check --format " + format).exits(0).says("nothing to check");
    }
  }

  @Test
  void equationsMayAscendAcrossTheMultipliers() {
    String check = "check --complete --sigma reverse";
    Cli.run(check, "1089 x 9 = 9801\n2178 x 4 = 8712").exits(0).says("2 true", "0 missing");
    Cli.run(check, "2178 x 4 = 8712\n21978 x 4 = 87912").exits(0).says("2 true", "0 missing");
    Cli.run(check, "2178 x 4 = 8712\n10989 x 9 = 98901")
        .exits(1)
        .says("1089 belongs before 2178", "1 missing");
    Cli.run(
            "check --complete --length 5",
            Cli.run("list --length 5 --at-least 1 --format plain").out())
        .exits(0);
  }

  @Test
  void aRowThatIsInTheListIsNeverMissing() {
    Cli.run("check --complete --sigma reverse", "2178\n1089\n10989")
        .exits(1)
        .says("1089 is out of order", "0 missing");
    Cli.run("check --complete -n 2 --input bfile-by-base", "3 32\n5 8\n4 18")
        .exits(1)
        .says("out of order", "0 missing");
  }
}
