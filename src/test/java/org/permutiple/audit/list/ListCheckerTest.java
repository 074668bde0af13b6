package org.permutiple.audit.list;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.permutiple.Cli;
import org.permutiple.testing.Variants;

/** {@code check} on lists: our own answers, other people's, and damaged ones. */
class ListCheckerTest {
  private static Cli check(String list, String options) {
    return Cli.fed(list.getBytes(StandardCharsets.UTF_8), ("check " + options).strip());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "list -n 4 --digits 87912 | plain csv json jsonl bfile | 5",
        "list -n 2 --sigma last-to-front --length 18 --leading-zeros | plain csv json jsonl | 10",
        "list -b 100 -n 3 --length 4 --limit 3 | plain csv json jsonl | 3",
        "list -n 2..6 --at-least 2 --length 6 --to 200000 | plain csv json jsonl | 2",
        "classes -b 6 -n 2 --digits 43512 --empty | plain csv | 17",
        "classes -b 6 -n 2 --digits 43512 --empty | json jsonl | 20",
        "classes -n 5 --digits 714285 --empty --sizes | plain csv json jsonl | 36",
        "find -b 6 -n 2 --digits 43512 --beta (4,0,1,3) | plain csv json jsonl | 1",
        "find -b 15 -n 6 --pandigital | json | 1",
        "smallest -n 2 -b 3..9 | plain csv jsonl | 7",
        "list -n 3/2 --length 5 | csv jsonl | 13",
        "classes -n 2 --digits 111111111222222222444444444555555555777777777888888888 --sizes"
            + " --limit 2 | csv jsonl | 2",
        "derive 87912 | plain csv json jsonl | 7"
      })
  void ourOwnAnswersAreTrueInEveryVariant(String command, String formats, int entries) {
    for (String format : formats.split(" ")) {
      String answer = Cli.run(command + " --format " + format).out();
      Cli clean =
          check(answer, "")
              .exits(0)
              .says("\n" + entries + " true, 0 false, 0 unreadable, 0 unchecked");
      Variants.of(answer)
          .forEach(
              (name, bytes) -> {
                Cli changed = Cli.fed(bytes, "check").exits(0);
                assertEquals(
                    clean.out().replaceAll(" (Passed over|Its first|Not read|Line|The list).*", ""),
                    changed
                        .out()
                        .replaceAll(" (Passed over|Its first|Not read|Line|The list).*", ""),
                    format + ", " + name);
              });
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "json | \"groups\":[[0],[1]] | \"groups\":[[1],[0]]",
        "json | \"size\":\"8\" | \"size\":\"9\"",
        "json | \"pi\":[4,3,1,2,0] | \"pi\":[4,3,2,1,0]",
        "jsonl | \"carries\":[0,1,1,1,0] | \"carries\":[0,1,0,1,0]",
        "jsonl | \"beta\":[1,3,2,4,0] | \"beta\":[4,3,2,1,0]",
        "csv | disconnected | unbalanced",
        "csv | 25134_6 | 25143_6",
        "plain | beta=(0,1,3,4) | beta=(0,4)(1,3)"
      })
  void aFalsifiedAnswerIsFalse(String format, String from, String to) {
    String answer = Cli.run("classes -b 6 -n 2 --digits 43512 --empty --format " + format).out();
    check(answer.replace(from, to), "").exits(1).says(": false: ");
  }

  @Test
  void eachBadLineIsReportedByNumberAndTheRestGoesOn() {
    check(
            "My finds\n"
                + "87912 = 4*21978\n\n"
                + "251784 = 2*125874\n"
                + "1.05263E+17\n"
                + "% note\n"
                + "142857 # cyclic\n"
                + "24 = 2*12\n",
            "")
        .exits(1)
        .says(
            "line 4: false",
            "line 5: unreadable",
            "spreadsheet",
            "line 8: false",
            "digits differ",
            "2 true, 2 false, 1 unreadable, 1 unchecked");
    check("142857\nfoo\n", "").exits(2).says("line 2: unreadable");
    String row = Cli.run("list -n 4 --digits 87912 --limit 1 --format jsonl").out();
    check(row + "{\"base\":10,\n" + row + "{\"name\":1}\n", "")
        .exits(2)
        .says("line 2: unreadable", "line 4: unreadable", "2 true");
  }

  @ParameterizedTest
  @ValueSource(strings = {",", ";", "\t"})
  void aSpreadsheetWithATitleAndOtherColumns(String sign) {
    String sheet =
        "Finds of 2024||\n"
            + "||\n"
            + "Note|Multiplicand|N\n"
            + "\"two\n"
            + "lines\"|21978|4\n"
            + "|\"142,857\"|5\n"
            + "slip|21987|4\n"
            + "\"open|1|2\n"
            + "|1089|9\n";
    check(sheet.replace("|", sign), "")
        .exits(1)
        .says("line 7: false", "line 8: unreadable", "3 true, 1 false, 1 unreadable");
    check("product\n87,912\n", "").exits(2).says("more cells than the header");
  }

  @ParameterizedTest
  @ValueSource(strings = {"#N/A", "#VALUE!", "#DIV/0!", "#NAME?", "#WERT!"})
  void aFailedFormulaIsNoComment(String cell) {
    check(cell + "\n87912\n", "")
        .exits(2)
        .says("line 1: unreadable", "spreadsheet's error", "1 true");
    check("product,n\n" + cell + ",4\n87912,4\n", "")
        .exits(2)
        .says("line 2: unreadable", "spreadsheet's error", "1 true");
  }

  @Test
  void noRowVanishesBehindAHash() {
    check("#,product,n\n1,87912,4\n#2,87921,4\n# so far, so good, then\n", "")
        .says("line 3: unchecked", "1 true, 0 false, 0 unreadable, 1 unchecked");
  }

  @Test
  void aListPastedFromAForum() {
    check("```text\n８７９１２ ＝ ４×２１９７８\n```\n`9801 = 9*1089`\n", "")
        .exits(0)
        .says("2 true, 0 false, 0 unreadable, 0 unchecked");
  }

  @Test
  void bFiles() {
    check("# A023086\n1 0\n2 125874\n3 128574\n4 1035\n", "-n 2")
        .exits(1)
        .says("line 5: false", "3 true");
    check(Cli.run("smallest -n 2 -b 3..20 --format bfile").out(), "-n 2 --input bfile-by-base")
        .exits(0)
        .says("18 true");
    check(Cli.run("smallest --format bfile").out(), "--input bfile-by-multiplier")
        .exits(0)
        .says("8 true");
    check("87 912\n1 035\n", "").exits(0).says("2 true");
    check("1 035\n2 475\n", "").exits(2).says("two readings");
  }

  @Test
  void aCountIsNotCalledTrue() {
    check(Cli.run("count -n 2 --length 6 --format json").out(), "")
        .exits(0)
        .says("0 true", "1 unchecked");
  }

  @Test
  void storedAnswersOfFormatOneStillOpen() {
    Cli.run("check --file src/test/resources/format-1/classes.json")
        .exits(0)
        .says("20 true, 0 false");
  }

  @ParameterizedTest
  @ValueSource(strings = {"$1.0", "\"$1\""})
  void anAnswerWhoseNumbersWereSavedAnotherWayIsRead(String spelling) {
    for (String command :
        List.of("list -n 4 --length 5", "classes -b 6 -n 2 --digits 43512 --empty")) {
      String answer = Cli.run(command + " --format json").out();
      String saved = answer.replaceAll("(?<=[:\\[,])([0-9]+)(?=[,\\]}])", spelling);
      assertEquals(
          Cli.fed(answer.getBytes(StandardCharsets.UTF_8), "check --format plain").out(),
          Cli.fed(saved.getBytes(StandardCharsets.UTF_8), "check --format plain").exits(0).out());
    }
  }
}
