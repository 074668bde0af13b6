package org.permutiple.support.notation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.permutiple.Cli;
import org.permutiple.math.BadInputException;
import org.permutiple.math.Permutation;
import org.permutiple.testing.Oracle;

/** Permutations, numerals and multipliers as papers print them. Most are from arXiv:1511.02033. */
class PapersNotationTest {
  private static final OptionalInt NO_BASE = OptionalInt.empty();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "$\\r"
            + "ho=\\left( \\begin{array}{ccccc} 0 & 1 & 2 & 3 & 4 \\\\ 4 & 3 & 2 & 1 & 0 \\\\"
            + " \\end{array} \\r"
            + "ight)$, | (0,4)(1,3)",
        "\\begin{pmatrix}4&3&2&1&0\\\\1&2&4&3&0\\end{pmatrix} | (1,3,2,4)",
        "\\begin{pmatrix}0&1&2&3&4\\\\1&2&0&3&4\\end{pmatrix}^{-1} | (0,2,1)",
        "\\beta_2=(4,2,0,1,3) | (0,1,3,4,2)",
        "β₃ = (4,2,0)(1,3) | (0,4,2)(1,3)",
        "\\alpha=(4,0)(3,2,1)=(1,2)\\rho | (0,4)(1,3,2)",
        "\\tau_2=(0,1)\\beta_2(0,1)=(4,2,1,0,3) | (0,3,4,2,1)",
        "(1,2)\\psi^4=\\psi^4 (2,3) | (0,4,3,1)",
        "\\psi^{-4}(1,2)\\rho(1,2)\\psi^4 | (0,1)(3,4)",
        "(4,2,0)^{-1} | (0,2,4)",
        "(0,1)(0,1,2,3)² | (0,2,1,3)",
        "((1,2)\\rho)^{-1} | (0,4)(1,2,3)",
        "[1,2,3,4,0]^999999999999999999 | (0,4,3,2,1)"
      })
  void permutations(String text, String expected) {
    assertEquals(expected, Permutations.read(text).at(5).toString());
  }

  @Test
  void aPowerIsARepeatedProductAndReadsBack() {
    Random random = new Random(46);
    for (int round = 0; round < 300; round++) {
      int length = 2 + random.nextInt(8);
      Permutation pi = Permutation.of(Oracle.shuffle(length, random));
      String root = (round % 2 == 0 ? pi : Arrays.toString(pi.images())) + " rho";
      Permutation once = pi.after(Permutation.reversal(length));
      int exponent = random.nextInt(15) - 7;
      Permutation expected = Permutation.identity(length);
      for (int i = 0; i < Math.abs(exponent); i++) {
        expected = expected.after(exponent < 0 ? once.inverse() : once);
      }
      Rule power = Permutations.read("(" + root + ")^{" + exponent + "}");
      assertEquals(expected, power.at(length));
      assertEquals(power, Permutations.read(power.toString()));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\\rho=(0,1)(2,3) | different permutations",
        "psi = rho | different permutations",
        "(1,2)\\tau_2(1,2) | has no value here",
        "\\begin{pmatrix}1&2&3\\\\3&2&1\\end{pmatrix} | from 0",
        "\\begin{pmatrix}0&1&2\\\\2&1\\end{pmatrix} | two rows of one length",
        "((0,1)rho | not a permutation",
        "(0,1)^ | not a permutation"
      })
  void refusals(String text, String cause) {
    String message =
        assertThrows(BadInputException.class, () -> Permutations.read(text)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "(d_4,\\ldots,d_0)=(4,3,5,1,2)_6",
        "(d_4,d_3,d_2,d_1,d_0)_6 = (4,3,5,1,2)",
        "\\hat{p}=(\\hat{d}_{4},\\ldots,\\hat{d}_{0})_{6} =(4, 3, 5, 1, 2)_{6}",
        "(d₄,…,d₀) = 43512₆"
      })
  void theNamesOfDigitsAreLeftOut(String text) {
    assertEquals("43512_6", Numerals.read(text, NO_BASE).toString());
    Cli.run("check", text + "=2\\cdot(2,1,5,3,4)").exits(0);
  }

  @Test
  void aQuestionOfThePaperIsPastedWhole() {
    assertEquals(
        List.of("43152_6 = 2 * 21354_6", "43512_6 = 2 * 21534_6"),
        Cli.run(
                "list -n 2 --format plain",
                "--digits=(d_4,d_3,d_2,d_1,d_0)=(4,3,5,1,2)_6",
                "--carries=(c_4,c_3,c_2,c_1,c_0)=(0,1,1,1,0)",
                "--beta=\\beta_1=\\rho")
            .lines());
  }

  @Test
  void columnsRunFromTheUnitsUp() {
    ColumnText columns = ColumnText.read("(2,8)(1,7) (9,9),(7,1)(8,2)", NO_BASE).orElseThrow();
    assertEquals("87912 21978", columns.product() + " " + columns.multiplicand());
    assertEquals(
        "3A_12", ColumnText.read("(10,1)(3,2)_12", NO_BASE).orElseThrow().product().toString());
    assertEquals(Optional.empty(), ColumnText.read("(2,8)", NO_BASE));
    assertThrows(BadInputException.class, () -> ColumnText.read("(2,8)(1,7,9)", NO_BASE));
  }

  @Test
  void aDecimalMeansWhatItSays() {
    Cli.run("check", "50001 = 3.3334 * 15000").exits(0);
    Cli listed = Cli.run("list -n 1.1112 --sigma first-to-last --to 99999999 --format plain");
    assertEquals(7, listed.exits(0).says("If it is 10/9 rounded").lines().size());
    assertTrue(listed.lines().get(0).endsWith("11250"));
    Cli.run("count --puzzle", "ABCDEF x 1.333 = FABCDE").says("1333/1000", "If it is 4/3 rounded");
    for (String exact : List.of("1.5", "1.125", "1.001", "0.0005", "1.24")) {
      assertEquals(Optional.empty(), Quantities.roundingRemark(exact));
    }
    assertEquals("[5/2, 3, 4/3]", Quantities.ratios("2 1/2, 3 4/3", NO_BASE).toString());
    Cli.run("check", "6534 = 1\\frac{1}{2} \\cdot 4356").exits(0);
  }
}
