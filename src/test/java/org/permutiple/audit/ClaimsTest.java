package org.permutiple.audit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.permutiple.Cli;

/** Equations as people write them, and the causes of those that cannot be read. */
class ClaimsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "7*461538 = 6*538461 | 538461 = 7/6 * 461538",
        "538461 x 6 = 461538 x 7 | 538461 = 7/6 * 461538",
        "1*8712 = 4*2178 | 8712 = 4 * 2178",
        "2178 x 4 | 8712 = 4 * 2178",
        "4*2178 | 8712 = 4 * 2178",
        "285714 * 3/2 | 428571 = 3/2 * 285714",
        "(2,8)(1,7)(9,9)(7,1)(8,2) | 87912 = 4 * 21978",
        "50001 = 3.3334 * 15000 | 50001 = 16667/5000 * 15000",
        "numX = 109989 | 989901 = 9 * 109989",
        "43512 = 2_6 * 21534 | 43512_6 = 2 * 21534_6"
      })
  void trueOnesAreRead(String text, String equation) {
    assertEquals(List.of(equation), Cli.run("check --format plain", text).exits(0).lines());
  }

  @Test
  void aMultiplierMayBeInTheBase() {
    Cli.run("check -b 2 --any-multiplier 01*10=10")
        .exits(1)
        .says("true only with 10 in base 2", "10_2");
    Cli.run("check -b 2 --any-multiplier 01*10_2=10").exits(0);
  }

  @Test
  void columnsAreMultipliedByTheMultiplierAskedFor() {
    Cli.run("check -n 3 (2,8)(1,7)(9,9)(7,1)(8,2)").exits(1).says("at position 0");
  }

  @Test
  void aRowShowsTheSigmaOfItsClass() {
    Cli.run("check 3105=3*1035 --sigma reverse").exits(1).says("it has σ = (1,3,2)");
    assertEquals(
        Cli.run("classes -n 3 --digits 300105 --pattern 100035 --format json")
            .json()
            .findValue("tau"),
        Cli.run("check 300105=3*100035 --format json").json().at("/rows/0/sigma"));
  }

  @Test
  void theTheoremsComeOnlyWhenAskedFor() {
    assertFalse(Cli.run("check 87912").says("Long multiplication").out().contains("Theorem"));
    Cli.run("check 87912 --theorems").exits(0).says("Theorem 1", "Theorem 4");
    Cli.run("check 428571=3/2*285714 --theorems").says("10·(−1) − 1 = 3·1 − 2·7");
    Cli.run("check 87912 --theorems --format json").exits(2);
  }

  @Test
  void aLabelledListIsAList() {
    Cli.run("check", "ls = [1089, 2178]").exits(0).says("2 true");
    Cli.fed("numX = 109989\nls = [1089, 2178]\n".getBytes(StandardCharsets.UTF_8), "check")
        .exits(0)
        .says("3 true");
    Cli.run("check", "1234 x 4").exits(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "check | 73 = 2*37 - 1 | adds or subtracts a term",
        "check | 954 = 459 + 495 | adds or subtracts a term",
        "check | 503_7 = 305_9 | two bases, 7 and 9",
        "find -n | b-1 | is a formula",
        "find -n | b - 1 | is a formula",
        "find -n 2 --to | 10^100000 | past the limit",
        "find -n 2 --to | 1e100000 | past the limit"
      })
  void aRefusalNamesItsCause(String command, String text, String cause) {
    Cli.run(command, text).exits(2).says(cause);
  }
}
