package org.permutiple.model.query;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.permutiple.Cli;

/** A question that was probably not meant gets its answer, and a warning. */
class RemarksTest {
  private static final String THEOREM = "forall(j in 0..L-1)(n*q[j] + c[j] = b*c[j+1] + p[j])";

  @ParameterizedTest
  @ValueSource(strings = {"table", "plain", "json", "csv"})
  void aReadOutsideIsNamedInEveryFormat(String format) {
    Cli.run("list -n 4 --length 5 --format " + format + " --where", THEOREM)
        .exits(0)
        .says("it reads c[5]", "out[j]");
  }

  @Test
  void soItIsForOtherVerbsAndReads() {
    Cli.run("find -n 4 --where", THEOREM).exits(1).says("out[j]");
    Cli.run("check 8712 --where", THEOREM).exits(1).says("out[j]");
    Cli.run("count -n 4 --length 5 --where", "forall(j in 0..L-1)(q[j-1] <= q[j])")
        .says("it reads q[-1]");
    assertEquals(
        1,
        Cli.run("count -n 4 --length 5 --format json --where", "q[7] = 1")
            .json()
            .get("remarks")
            .size());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"q[0] = 12", "exists(j in 0..L-1)(q[j-1] = q[j])", "q[7] = 1 or q[0] = 8"})
  void nothingIsSaidWhereTheReadIsNotTheCause(String where) {
    assertFalse(
        Cli.run("count -n 4 --length 5 --format json --where", where).json().has("remarks"));
  }

  @Test
  void digitsMayHaveBeenMeantAsALength() {
    Cli.run("find -n 4 --digits 5").exits(1).says("--length 5?");
    Cli.run("count -n 4 --digits 12").exits(0).says("--length 12?");
    assertFalse(Cli.run("count -n 4 --digits 8712 --format json").json().has("remarks"));
  }

  @Test
  void aPatternThatStartsWithABarredZeroIsPointedOut() {
    Cli.run("list -n 3 --pattern 0???").says("add --leading-zeros");
    Cli.run("list -n 3 --pattern 0??? --leading-zeros --by product").says("the product never does");
    for (String meant : new String[] {"0??? --leading-zeros", "10??"}) {
      assertFalse(Cli.run("list -n 3 --pattern " + meant).toString().contains("starts with 0"));
    }
  }
}
