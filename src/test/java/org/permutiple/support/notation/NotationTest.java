package org.permutiple.support.notation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.permutiple.Cli;
import org.permutiple.audit.Claim;
import org.permutiple.audit.ClaimRules;
import org.permutiple.audit.Claims;
import org.permutiple.math.BadInputException;
import org.permutiple.math.Numeral;
import org.permutiple.math.Permutation;
import org.permutiple.math.Ratio;
import org.permutiple.support.limits.Limits;
import org.permutiple.testing.Oracle;

/** Every form that is read, what is refused, and that what is printed reads back. */
class NotationTest {
  private static final OptionalInt NO_BASE = OptionalInt.empty();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "43512 | 6 | 43512_6",
        "5186a3 | 12 | 5186A3_12",
        "5,1,8,6,10,3 | 12 | 5186A3_12",
        "5 1 8 6 10 3 | 12 | 5186A3_12",
        "(5, 1, 8, 6, 10, 3)_{12} | | 5186A3_12",
        "$(5,1,8,6,10,3)_{12}$ | 12 | 5186A3_12",
        "(43512)_6 | | 43512_6",
        "43512₆ | | 43512_6",
        "[5][1][8][6][10][3] | 12 | 5186A3_12",
        "87,912 | | 87912",
        "87{,}912 | | 87912",
        "1,005 | | 1005",
        "87,912 | 1000 | (87,912)_{1000}",
        "13_427_000 | | 13427000",
        "1_000_6 | | 1000_6",
        "1\u00a0098\u2009765\u202f432 | | 1098765432",
        "(5,1,38)_100 | | (5,1,38)_{100}",
        "(38) | 40 | (38)_{40}",
        "0123_10 | | 0123"
      })
  void numerals(String text, Integer base, String expected) {
    assertEquals(
        expected, Numerals.read(text, base == null ? NO_BASE : OptionalInt.of(base)).toString());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "87912 = 4*21978",
        "4 * 21978 = 87912",
        "87912=21978x4",
        "87912 = 4 X 21978",
        "87,912 = 4 × 21,978",
        "87912 = 4·21978",
        "$87912 = 4 \\cdot 21978$",
        "87912 / 21978 = 4",
        "87912 ÷ 4 = 21978",
        "4 = 87912/21978",
        "(8,7,9,1,2)_{10}=4\\cdot(2,1,9,7,8)_{10}"
      })
  void equations(String text) {
    assertEquals("87912 = 4 * 21978", Claims.read(text, NO_BASE).toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "(4,0,1,3) | (0,1,3,4)",
        "(0 4)(1 3) | (0,4)(1,3)",
        "[4,3,2,1,0] | (0,4)(1,3)",
        "ID | id",
        "ε | id",
        "Reverse | (0,4)(1,3)",
        "$\\rho$ | (0,4)(1,3)",
        "psi | (0,1,2,3,4)",
        "ψ⁴ | (0,4,3,2,1)",
        "Ψ^{-1} | (0,4,3,2,1)",
        "psi^−1 | (0,4,3,2,1)",
        "last-to-front | (0,4,3,2,1)",
        "first-to-last | (0,1,2,3,4)",
        "(1,2)rho(1,2) | (0,4)(2,3)",
        "(0,1)(1,2) | (0,1,2)"
      })
  void permutations(String text, String expected) {
    assertEquals(expected, Permutations.read(text).at(5).toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1.05263E+17 | 10 | spreadsheet", "1,05263E+17 | 16 | spreadsheet",
            "87.912 | 10 | two readings", "12 | 40 | two readings",
        "1,035 | 100 | two readings", "XX = 2xX1 | 36 | two readings", "43512_6 | 7 | contradicts",
            "43612 | 6 | outside base 6",
        "1,,2 | 10 | digit is missing", "87912 = 4 | 10 | not an equation",
            "87912 = 12*7326 | 10 | 1 < n < b", "١٢ | 10 | not a digit"
      })
  void refusals(String text, int base, String cause) {
    String message =
        assertThrows(
                BadInputException.class,
                () -> ClaimRules.PLAIN.holds(Claims.read(text, OptionalInt.of(base))))
            .getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void whatIsPrintedReadsBack() {
    Random random = new Random(7);
    for (int round = 0; round < 4_000; round++) {
      int base = 3 + random.nextInt(List.of(10, 40, 1_200, Limits.BASE - 2).get(round % 4));
      int length = 1 + random.nextInt(8);
      Numeral one = Numeral.fromPositions(base, random.ints(length, 0, base).toArray());
      assertEquals(one, Numerals.read(one.toString(), NO_BASE));
      assertEquals(one, Numerals.read(one.display(), NO_BASE));
      assertEquals(one.stripped(), Numeral.valueOf(one.value(), base));
      Numeral other =
          length == 1
              ? Numeral.fromPositions(base, new int[1])
              : one.permuted(Permutation.of(Oracle.shuffle(length, random)));
      Claim claim = Claim.of(one, Ratio.of(2 + random.nextInt(base - 2)), other);
      assertEquals(claim, Claims.read(claim.toString(), NO_BASE));
      assertEquals(
          claim,
          Claims.read(
              one.display() + " = " + claim.multiplier().orElseThrow() + " × " + other.display(),
              NO_BASE));
      Permutation pi = Permutation.of(Oracle.shuffle(1 + random.nextInt(30), random));
      assertEquals(pi, Permutations.read(pi.toString()).at(pi.size()));
      Rule rule =
          Rule.product(List.of(Rule.rotation(random.nextInt(9) - 4), Rule.of(pi), Rule.reverse()));
      assertEquals(rule, Permutations.read(rule.toString()));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"table", "markdown", "latex", "html"})
  void theEquationsOfEveryPageReadBack(String format) {
    for (String base : List.of("10", "12", "100")) {
      String question = "list -n 3 --length 5 --limit 9 -b " + base + " --format ";
      List<String> read =
          Cli.run(question + format).lines().stream()
              .filter(line -> line.contains("×") || line.contains("\\times"))
              .map(
                  line ->
                      line.replace("<wbr>", "")
                          .replaceAll("^(\\| |<tr><td[^>]*>| +)", "")
                          .split("(?<!times)  | \\| | & |</td>")[0])
              .map(cell -> Claims.read(cell, NO_BASE).toString())
              .toList();
      assertEquals(Cli.run(question + "plain").lines(), read);
      assertFalse(read.isEmpty());
    }
  }
}
