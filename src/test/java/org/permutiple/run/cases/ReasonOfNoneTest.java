package org.permutiple.run.cases;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.permutiple.Cli;

/** A "none" speaks of a search only where one has run. */
class ReasonOfNoneTest {
  private static final String SEARCHED = "a complete search found nothing";

  @Test
  void withoutASearchTheReasonIsAnother() {
    for (String question :
        List.of(
            "-n 2 --length 3 --from 10000",
            "-n 2 --digits 125874 --without 1",
            "-b 1000 --length 1 --at-least 1")) {
      Cli.run("find " + question).exits(1).says("before any search");
    }
    Cli.run("find -n 2 --length 5").exits(1).says(SEARCHED);
  }
}
