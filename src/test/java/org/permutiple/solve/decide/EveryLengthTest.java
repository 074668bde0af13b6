package org.permutiple.solve.decide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.permutiple.Cli;
import org.permutiple.model.query.Query;
import org.permutiple.model.query.QueryCase;
import org.permutiple.question.Question;

/** Published questions with no length, and their known answers. */
class EveryLengthTest {
  static Stream<Arguments> nones() {
    return Stream.of(
        Arguments.of("-n 2 --pattern 5*", ""),
        Arguments.of("-n 9 --without 0", ""),
        Arguments.of("-n 2 --without 1", ""),
        Arguments.of("-n 4 --without 1,2", ""),
        Arguments.of("-n 2", "sum(q) mod 9 != 0"),
        Arguments.of("-n 2,4,8 --at-least 1", "sum(q) mod 3 != 0"),
        Arguments.of("-n 2", "sum(q) = 10"),
        Arguments.of("-n 2..6 --together --without 0", "q[0] mod 2 = 0"),
        Arguments.of("-n 2", "p[0] = q[-1] and p[-1] = q[0] and forall(j in 1..L-2)(p[j] = q[j])"),
        Arguments.of("-n 4 --sigma reverse", "q[0] != 8 or q[1] != 7"),
        Arguments.of("-n 3 --without 0,3,8,9 --pattern *55* --divisible-by 15", ""));
  }

  @ParameterizedTest
  @MethodSource("nones")
  void noLengthHasAnExample(String options, String where) {
    Object[] more = where.isEmpty() ? new Object[0] : new Object[] {"--where", where};
    JsonNode answer = Cli.run("find --format json " + options, more).exits(1).json();
    assertTrue(answer.at("/reason/any_length").asBoolean());
    Cli.run("smallest " + options, more).exits(1).says("none of any length");
    assertEquals("", Cli.run("list --format plain " + options, more).exits(0).out());
  }

  @Test
  void aGivenLengthIsRefutedBeforeAnySearch() {
    Cli.run("find -n 6 --without 0,4,6,8,9 --length 1004 --format json")
        .exits(1)
        .says("\"modulus\":8", "\"engine\":\"graph\"");
    Cli.run("find -n 6 --without 0,4,6,8,9 --length 1000").exits(0);
  }

  @Test
  void aSumThatRefutesOneLengthIsGivenAsTheReason() {
    JsonNode reason =
        Cli.run("find -n 2 --length 30 --format json --where count(q,1)!=count(q,5)")
            .exits(1)
            .json()
            .get("reason");
    assertEquals("balance-rows", reason.get("method").asText());
    assertFalse(reason.has("any_length"));
    assertTrue(reason.get("text").asText().startsWith("counting the digits"), reason::toString);
  }

  private static Question.Builder within(int n, int set) {
    return Question.builder()
        .multiplier(n)
        .without(IntStream.range(0, 10).filter(digit -> (set >> digit & 1) == 0).toArray());
  }

  private static boolean suffices(int n, int set) {
    if (set == 1023) {
      return true;
    }
    QueryCase thisCase = Query.of(within(n, set).build()).first();
    LengthTests prospect = LengthTests.atEveryLength(thisCase, thisCase.multipliers());
    while (!prospect.isFinal()) {
      prospect.advance();
    }
    assertTrue(prospect.hasExample() != prospect.isRefuted());
    return prospect.hasExample();
  }

  @ParameterizedTest
  @CsvSource({
    "2, 32, 3, 124568 124578 134578",
    "3, 307, 28, ",
    "4, 182, 18, ",
    "5, 32, 3, 124568 124578 134578",
    "6, 270, 25, ",
    "7, 321, 28, ",
    "8, 201, 23, ",
    "9, 119, 5, 01269 01359 0149 0179 0189"
  })
  void theSetsOfDigitsThatSuffice(int n, int sets, int minimalSets, String named) {
    List<Integer> enough =
        IntStream.range(1, 1024).filter(set -> suffices(n, set)).boxed().toList();
    List<String> minimal =
        enough.stream()
            .filter(
                set ->
                    enough.stream().noneMatch(other -> !other.equals(set) && (other & ~set) == 0))
            .map(
                set ->
                    IntStream.range(0, 10)
                        .filter(digit -> (set >> digit & 1) == 1)
                        .mapToObj(String::valueOf)
                        .collect(Collectors.joining()))
            .sorted()
            .toList();
    assertEquals(List.of(sets, minimalSets), List.of(enough.size(), minimal.size()));
    assertTrue(named == null || named.equals(String.join(" ", minimal)), minimal::toString);
  }

  @Test
  void theLengthsWithinFiveDigitsAreTheSumsOfElevensAndTwelves() {
    for (int length : new int[] {10, 11, 12, 13, 21, 22, 24, 25, 108, 109, 110, 111}) {
      boolean isSum =
          IntStream.rangeClosed(0, length / 12)
              .anyMatch(twelves -> (length - 12 * twelves) % 11 == 0);
      Cli.run("find -n 7 --without 0,3,6,7,9 --length " + length).exits(isSum ? 0 : 1);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-n 6,7 --together --without 3,6,8 | 57",
        "-n 8/7 --without 0,1,3,4,5,7 | 59",
        "-n 7,8 --together --without 3,8 | 85",
        "-n 5 --sigma last-to-front --where q[0]=5 | 42"
      })
  void theLeastMayBeLong(String options, int length) {
    assertEquals(
        length,
        Cli.run("smallest --format json " + options)
            .exits(0)
            .json()
            .at("/example/multiplicand")
            .size());
  }

  @Test
  void aBoundOnTheLengthIsObeyed() {
    Cli.run("smallest -n 6,7 --together --without 3,6,8 --max-length 20")
        .exits(3)
        .says("a longer example exists");
    Cli.run("find -n 2 --max-length 8 --where", "L * q[0] = 50 * p[0] + 45")
        .exits(3)
        .says("longer numbers were not searched", "cannot follow --where");
  }

  @Test
  void whatWasNotSearchedIsNotCalledOpen() {
    String said = Cli.run("list -n 4 --sigma reverse --max-length 6").exits(3).err().strip();
    assertTrue(said.endsWith("; longer numbers were not searched"), said);
  }

  @Test
  void productsWithSevenAndEightDivisorsExist() {
    Cli.run("check --by product --exactly 7 9634278085487903657219145120").exits(0);
    Cli.run("check --by product --exactly 8 9523834587696912587904761654123030874120").exits(0);
    assertEquals(
        8,
        Cli.run("find -n 2..9 --together --by product --format json")
            .exits(0)
            .json()
            .at("/example/multipliers")
            .size());
  }

  @Test
  void aListEndsWhereItsConditionsDo() {
    assertEquals(12, Cli.run("list -n 2 --format plain --where", "L < 7").exits(0).lines().size());
    assertEquals(12, Cli.run("list -n 2 --format bfile --where", "L <= 6").exits(0).lines().size());
    Cli.run("list -n 2 --without 0 --where", "sum(q) = 27").exits(0);
    Cli.run("list -n 2 --max-length 6 --where", "L < 8").exits(3);
  }
}
