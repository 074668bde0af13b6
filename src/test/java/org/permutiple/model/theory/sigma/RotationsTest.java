package org.permutiple.model.theory.sigma;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.permutiple.Cli;
import org.permutiple.testing.Oracle;

/** Any rotation at once, above all where b and n are powers of one number, and there are many. */
class RotationsTest {
  private static String count(String question) {
    return Cli.run("count --sigma cyclic --engine automaton --format plain " + question)
        .exits(0)
        .lines()
        .get(0);
  }

  private static boolean rotates(long product, long multiplicand, int base, int length) {
    long whole = Oracle.power(base, length);
    return IntStream.range(0, length)
        .mapToLong(k -> Oracle.power(base, k))
        .anyMatch(shift -> product % shift * (whole / shift) + product / shift == multiplicand);
  }

  @ParameterizedTest
  @CsvSource({
    "4,2,1,9",
    "4,3,1,10",
    "8,2,1,6",
    "8,4,1,5",
    "9,3,1,5",
    "10,3,1,6",
    "3,2,1,12",
    "5,3,2,6",
    "16,2,1,5"
  })
  void countsAgreeWithAScan(int base, int over, int under, int length) {
    long whole = Oracle.power(base, length);
    List<Long> found =
        LongStream.range(0, (whole - 1) / over + 1)
            .filter(k -> rotates(over * k, under * k, base, length))
            .mapToObj(k -> under * k)
            .toList();
    assertTrue(found.size() > 1);
    String question = "-b " + base + " -n " + over + "/" + under + " --length " + length;
    assertEquals(String.valueOf(found.size()), count(question + " --leading-zeros"));
    assertEquals(
        String.valueOf(found.stream().filter(k -> k >= whole / base).count()), count(question));
    Map<String, Long> byDigits =
        found.stream()
            .collect(
                Collectors.groupingBy(
                    k ->
                        Arrays.stream(Oracle.digits(k, base, length))
                            .sorted()
                            .mapToObj(digit -> Integer.toString(digit, base))
                            .collect(Collectors.joining()),
                    Collectors.counting()));
    byDigits.forEach(
        (digits, rows) ->
            assertEquals(
                String.valueOf(rows), count(question + " --leading-zeros --digits " + digits)));
  }

  /** With 4ᵏ ≡ 2 modulo 2ᴸ − 1, every multiple of 2ᴸ + 1 whose double fits is a rotation. */
  @Test
  void moreThanCouldBeListedAreCounted() {
    assertEquals(
        BigInteger.TWO.pow(100).toString(), count("-b 4 -n 2 --length 101 --leading-zeros"));
  }

  /** All 5¹¹ candidates of 176 digits repeat a block sixteen times, which these digits cannot. */
  @Test
  void digitsThatNoRepeatedBlockHasAreNotSearched() {
    assertEquals(
        "0",
        count("-b 25 -n 5 --timeout 60s --digits " + "0123456789A".repeat(15) + "0123456789B"));
  }
}
