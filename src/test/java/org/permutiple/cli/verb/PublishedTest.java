package org.permutiple.cli.verb;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigInteger;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.permutiple.Cli;

/** Sequences of the OEIS, and questions asked in public. */
class PublishedTest {
  private static final JsonNode OEIS = Cli.resource("oeis.json");

  /** The first {@code skipped} terms are k = 0 or n = 1, which no question here covers. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "A023086 | 1 | list -n 2 --limit 28",
        "A023087 | 1 | list -n 3 --limit 32",
        "A023088 | 1 | list -n 4 --limit 33",
        "A023094 | 0 | smallest -n 2 -b 3..44",
        "A023095 | 0 | smallest -n 3 -b 4..45",
        "A023096 | 0 | smallest -n 4 -b 5..48",
        "A133220 | 1 | smallest -n 2..9",
        "A323711 | 0 | list -n 2,3 --together --limit 29",
        "A245680 | 0 | list --at-least 1 --limit 38",
        "A092697 | 1 | smallest -n 2..9 --sigma last-to-front",
        "A001232 | 0 | list -n 9 --sigma reverse --limit 21",
        "A008918 | 0 | list -n 4 --sigma reverse --limit 21",
        "A214927 | 0 | count --at-least 1 --sigma reverse --length 1..59"
      })
  void sequence(String name, int skipped, String command) {
    List<String> terms =
        OEIS.get(name).get("terms").valueStream().skip(skipped).map(JsonNode::asText).toList();
    List<String> ours =
        Cli.run(command + " --format bfile").exits(0).lines().stream()
            .filter(line -> !line.startsWith("#"))
            .map(line -> line.split(" ")[1])
            .toList();
    assertEquals(terms, ours);
  }

  @Test
  void leastWithExactlySoManyMultipliers() {
    JsonNode terms = OEIS.at("/A373407/terms");
    for (int k = 1; k < terms.size(); k++) {
      assertEquals(
          List.of("1 " + terms.get(k).asText()),
          Cli.run("smallest -n 2..9 --format bfile --exactly " + k).lines());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "count -n 2 --length 6..7 | 6 12, 7 288",
        "count -n 3 --length 4..6 | 4 2, 5 13, 6 104",
        "smallest -n 2..6 --together | 1 142857",
        "smallest -n 2 --sigma last-to-front | 1 105263157894736842",
        "list -n 4 --length 5 --sigma reverse | 1 21978",
        "count --at-least 1 --from 1500 --to 2500 | 1 3",
        "count --at-least 5 --from 1000000 --to 1500000 | 1 2",
        "smallest -n 2 --divisible-by 4 | 1 1078524",
        "smallest -n 2 --divisible-by 11 | 1 142857",
        "count -n 2 --pandigital | 1 230400",
        "count -n 2 --pandigital --no-leading-zeros | 1 184320",
        "smallest -n 2..9 --exactly 8 | 1 105263157894736842"
      })
  void question(String command, String answer) {
    assertEquals(
        answer,
        Cli.run(command + " --format bfile").exits(0).lines().stream()
            .filter(line -> !line.startsWith("# permutiple:"))
            .collect(Collectors.joining(", ")));
  }

  @ParameterizedTest
  @CsvSource({"142857,0", "1035,0", "100035,0", "14,1", "1000000,1", "4,1"})
  void canItBeRearrangedIntoALargerMultiple(String k, int code) {
    assertEquals(code, Cli.run("find --at-least 1 --pattern " + k).code());
    assertEquals(code, Cli.run("check " + k).code());
  }

  @Test
  void aSlipIsShownItsFirstWrongColumn() {
    JsonNode fault = Cli.run("check 251784=2×125874 --format json").exits(1).json().get("fault");
    assertEquals(
        List.of(0, 8, 4),
        Stream.of("position", "expected", "written").map(name -> fault.get(name).asInt()).toList());
  }

  /** Puzzling Stack Exchange 120243 conjectures (m!)ⁿ·(n!)ᵐ/n pandigitals in base m·n. */
  @ParameterizedTest
  @CsvSource({"2,2", "3,2", "2,3", "4,3", "3,4", "3,5", "2,7", "6,3", "4,4", "12,2"})
  void theConjecturedCountWhereTheMultiplierDividesTheBase(int m, int n) {
    IntFunction<BigInteger> factorial =
        k ->
            IntStream.rangeClosed(1, k)
                .mapToObj(BigInteger::valueOf)
                .reduce(BigInteger.ONE, BigInteger::multiply);
    BigInteger conjectured =
        factorial.apply(m).pow(n).multiply(factorial.apply(n).pow(m)).divide(BigInteger.valueOf(n));
    assertEquals(
        List.of(conjectured.toString()),
        Cli.run("count --pandigital --format plain -b " + m * n + " -n " + n).lines());
  }

  @Test
  void whatCannotBeProvedIsStoppedAndWhatCanIsNoneOfAnyLength() {
    Cli.run("smallest -n 2 --sigma reverse").exits(1).says("none of any length");
    Cli.run("smallest -n 2 --sigma first-to-last").exits(1).says("none of any length");
    Cli.run("smallest -n 7 --sigma (0,1) --max-length 9")
        .exits(3)
        .says("stopped", "up to 9 digits");
  }
}
