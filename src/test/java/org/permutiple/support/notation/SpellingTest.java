package org.permutiple.support.notation;

import static org.junit.jupiter.api.Assertions.assertFalse;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.permutiple.Cli;

/** A suggestion is a near spelling, a known synonym, or nothing. */
class SpellingTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "solve | did you mean find?",
        "cuont | did you mean count?",
        "banana | the verbs are explain, check,",
        "find --reverse | --sigma reverse",
        "find --times 4 | --multiplier",
        "find --lenght 4 | --length",
        "find --where alldifferent(q) | --distinct",
        "find --where product(q)=0 | choose from abs,"
      })
  void itHelps(String command, String hint) {
    Cli.run(command).exits(2).says(hint);
  }

  @Test
  void aFarWordGetsNone() {
    assertFalse(Cli.run("find --banana").exits(2).err().contains("nearest"));
  }
}
