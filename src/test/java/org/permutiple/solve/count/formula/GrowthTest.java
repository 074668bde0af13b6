package org.permutiple.solve.count.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.permutiple.Cli;
import org.permutiple.Permutiples;
import org.permutiple.question.Approximation;
import org.permutiple.question.Case;
import org.permutiple.question.Outcome;
import org.permutiple.question.Question;

/** The formula of {@code count --estimate}, against exact counts. */
class GrowthTest {
  private static Question question(int base, int n, int length) {
    return Question.builder().base(base).multiplier(n).length(length).build();
  }

  private static double exactOverEstimate(int base, int n, int length) {
    Question question = question(base, n, length);
    Outcome.Counted exact = (Outcome.Counted) new Permutiples().count(question).get(0).outcome();
    return Math.pow(
        10,
        Math.log10(exact.count().doubleValue()) - Permutiples.estimate(question).get(0).log10());
  }

  @ParameterizedTest
  @CsvSource({
    "2, 1.3955",
    "3, 0.43965",
    "4, 0.80182",
    "5, 0.34888",
    "6, 0.13473",
    "7, 0.16547",
    "8, 0.032228",
    "9, 0.013667"
  })
  void theDecimalConstants(int n, double constant) throws IOException {
    Approximation one = Permutiples.estimate(question(10, n, 50)).get(0);
    assertEquals(constant, one.constant(), constant * 5e-5);
    assertTrue(Files.readString(Path.of("docs/data/results.md")).contains(" " + constant + " |"));
  }

  @ParameterizedTest
  @CsvSource({"10, 2, 24, 0.72, 0.005", "10, 2, 100, 0.94, 0.005", "3, 2, 400, 0.996, 0.0005"})
  void knownRatios(int base, int n, int length, double ratio, double within) {
    assertEquals(ratio, exactOverEstimate(base, n, length), within);
  }

  /**
   * An error like 1/L halves as L doubles. A wrong rank or index would leave it, and 4 and 8 are
   * powers of 2.
   */
  @ParameterizedTest
  @CsvSource({
    "3, 2, 50",
    "4, 2, 40",
    "4, 3, 25",
    "5, 3, 15",
    "6, 3, 30",
    "8, 2, 30",
    "8, 4, 30",
    "9, 3, 12"
  })
  void theErrorFallsLikeTheInverseOfTheLength(int base, int n, int length) {
    double shorter = Math.log(exactOverEstimate(base, n, length));
    double longer = Math.log(exactOverEstimate(base, n, 2 * length));
    assertEquals(0, 2 * longer - shorter, 0.04, shorter + " and " + longer);
  }

  @Test
  void theRankAndTheIndexAreTheUsualOnesUnlessBothArePowersOfOneNumber() {
    Set<List<Integer>> powers =
        Set.of(
            List.of(4, 2),
            List.of(8, 2),
            List.of(8, 4),
            List.of(9, 3),
            List.of(16, 2),
            List.of(16, 4),
            List.of(16, 8));
    for (int base = 3; base <= 24; base++) {
      for (int n = 2; n < base; n++) {
        CarryChain chain = new CarryChain(base, n);
        boolean usual =
            chain.rank() == base - 1
                && chain
                    .index()
                    .equals(BigInteger.valueOf(n - 1).gcd(BigInteger.valueOf(base - 1)));
        assertEquals(
            !powers.contains(List.of(base, n)), usual, "base " + base + ", multiplier " + n);
      }
    }
  }

  @Test
  void itNeverLooksLikeACount() {
    String command = "count -n 3 --length 100 --estimate";
    JsonNode answer = Cli.run(command + " --format json").exits(0).json();
    assertEquals(
        "estimate 4.4e90", answer.get("status").asText() + " " + answer.get("about").asText());
    assertFalse(answer.has("count"));
    assertEquals(List.of("about 4.4e90"), Cli.run(command + " --format plain").lines());
    Cli.run(command + " --format csv").says("10,3,100,estimate,about 4.4e90");
    Cli.run(command).says("not a count", "limit", "0.43965 × 10^L / L^(9/2)");
    Cli.run(command + " --format bfile").exits(2);
    JsonNode sweep = Cli.run("count --length 9,10 --estimate --format json").json();
    assertEquals(16, sweep.findValues("about").size());
    assertEquals(List.of(), sweep.findValues("count"));
  }

  @Test
  void roundingCarriesIntoTheExponent() {
    Case any = question(10, 2, 5).cases().iterator().next();
    assertEquals("1.0e3", new Approximation(any, 1, 1, BigInteger.ONE, Math.log10(996)).about());
    assertEquals("2.5e-2", new Approximation(any, 1, 1, BigInteger.ONE, Math.log10(0.025)).about());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-n 2 --length 9 --without 1|--without",
        "-n 2 --pandigital|--pandigital",
        "-n 3/2 --length 9|fraction",
        "-n 2|--length",
        "-n 2,3 --together --length 9|--together",
        "-n 2 --length 9 --leading-zeros|--leading-zeros",
        "-n 2 --length 9 --sigma reverse|--sigma",
        "-n 2 --length 9 --engine merge|--engine",
        "-n 2 --length 9 --double-check|--double-check",
        "-n 2 --length 9 --primitive|--primitive"
      })
  void anythingElseIsRefusedByName(String question, String named) {
    Cli.run("count --estimate " + question).exits(2).says(named);
  }

  @Test
  void aCountThatRunsOutOfTimeMentionsItWhereItApplies() {
    Cli.run("count -n 7 --length 40 --timeout 50ms").exits(3).says("--estimate");
    assertFalse(
        Cli.run("count -n 7 --length 40 --divisible-by 7 --timeout 50ms")
            .exits(3)
            .out()
            .contains("--estimate"));
  }
}
