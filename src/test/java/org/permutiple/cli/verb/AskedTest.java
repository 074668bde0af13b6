package org.permutiple.cli.verb;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.permutiple.Cli;

/** Questions that people have asked in public, with the answers published there. */
class AskedTest {
  private static final String EVERY = "--by product --any-multiplier --leading-zeros --at-least 1";

  private static String terms(String command) {
    return Cli.run(command + " --format bfile").exits(0).lines().stream()
        .filter(line -> !line.startsWith("#"))
        .map(line -> line.split(" ")[1])
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "OEIS A090056|list --by product --at-least 1 --limit 10|3105 7128 7425 8316 8712 9513 9801"
            + " 30105 31050 37125",
        "Code Golf 109858|count --by product --at-least 1 --to 10^6|362",
        "OEIS A031877|list --by product --at-least 1 --sigma reverse --limit 10|8712 9801 87912"
            + " 98901 879912 989901 8799912 9899901 87128712 87999912",
        "OEIS A097717|smallest -n 2..5 --by product --leading-zeros --sigma"
            + " last-to-front|105263157894736842 1034482758620689655172413793 102564 714285",
        "OEIS A096092|list "
            + EVERY
            + " --limit 15|10 20 30 40 50 60 70 80 90 100 105 108 110 120 130",
        "OEIS A222809|count "
            + EVERY
            + " --sigma reverse --length 1..13|0 9 21 122 228 1167 2123 11270 20440 110971 201475"
            + " 1103592 2005388",
        "IMO 1962, problem 1|smallest -n 4 --sigma last-to-front --pattern *6|153846",
        "perplexus 1294|smallest -n 3/2 --sigma last-to-front|285714",
        "Dudeney 146|count -n 2 --pandigital --no-leading-zeros --where q[0]!=0/\\p[0]!=0|142848",
        "Rosetta Code, shuffle groups|count --at-least 1 --to 142857 --where q[0]!=0|145",
        "OEIS A023059|list -b 4 -n 2 --in-base --limit 8|102 123 1002 1020 1032 1203 1230 1233"
      })
  void theTermsAreThosePublished(String source, String command, String expected) {
    assertEquals(expected, terms(command), source);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "UVa 550|smallest -n 4 --sigma last-to-front --pattern *7|6",
        "UVa 550|smallest -b 9 -n 4 --sigma last-to-front --pattern *7|2",
        "two-place shifts|smallest -n 2 --sigma psi^-2|99",
        "two-place shifts|smallest -n 5 --sigma psi^-2|498",
        "two-place shifts|smallest -n 6 --sigma psi^-2|299"
      })
  void theLengthsAreThosePublished(String source, String command, int length) {
    assertEquals(
        length,
        Cli.run(command + " --format json").exits(0).json().at("/example/multiplicand").size(),
        source);
  }

  @Test
  void theEquationsAreThosePublished() {
    // ACM East Central 1993, problem G; and a forum's 7 × FRYHAM = 6 × HAMFRY.
    Cli.run("smallest -b 10,35 -n 2 --sigma last-to-front --leading-zeros --format plain")
        .says("* 052631578947368421", "* BN_35");
    assertEquals(
        List.of("538461 = 7/6 * 461538"),
        Cli.run("list -n 7/6 --length 6 --sigma psi^3 --distinct --format plain").lines());
  }

  /** OEIS A180340 and POJ 1047. */
  @Test
  void cyclicNumbers() {
    Cli.run(
            "check 0588235294117647 -n 2..16 --any-multiplier --leading-zeros --together --sigma"
                + " cyclic")
        .exits(0);
    Cli.run("check 142857 -n 2..6 --together --sigma cyclic").exits(0);
    Cli.run("check 142856 -n 2..6 --together --sigma cyclic").exits(1);
    Cli.run("check 142857 -n 2..7 --together --sigma cyclic").exits(1);
  }

  @Test
  void aRotationThatNoLengthAllowsIsNone() {
    Cli.run("smallest -n 2 --sigma first-to-last").exits(1).says("none of any length");
    Cli.run("smallest -n 4 --sigma last-to-front --pattern *3").exits(1).says("none of any length");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "classes -n 3/2 --length 6|3/2",
        "graph -n 12|12",
        "derive 428571=3/2*285714|3/2",
        "find -n 3/2 --digits 285714 --beta id|--beta",
        "count -n 12 --length 5|--any-multiplier",
        "list -n 2 --pattern 1**5|?",
        "count -n 1 --length 5|not 1"
      })
  void whatDoesNotCombineIsRefusedByName(String command, String name) {
    Cli.run(command).exits(2).says(name);
  }

  @Test
  void jsonHasFractionsAsStringsAndTheMultiplicandsOfAProduct() {
    assertEquals(
        "\"3/2\"",
        Cli.run("smallest -n 1.5 --format json").json().at("/example/multiplier").toString());
    JsonNode row = Cli.run("smallest --by product --exactly 2 --format json").json().get("example");
    assertEquals(
        "[5,7,1,4,2,8] [2,4] [[2,8,5,7,1,4],[1,4,2,8,5,7]]",
        row.get("product") + " " + row.get("multipliers") + " " + row.get("multiplicands"));
  }
}
