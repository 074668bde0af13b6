package org.permutiple.report;

import static org.junit.jupiter.api.Assertions.assertFalse;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.permutiple.Cli;

/** What goes into a reader's own document. {@link OtherToolsIT} compiles it. */
class LatexTablesTest {
  @ParameterizedTest
  @ValueSource(strings = {"latex", "tabular"})
  void eachRowOfThePapersTablesStaysOnOneLine(String format) {
    for (String digits : new String[] {"5186A3", "5816A3", "A51863", "A58163"}) {
      String tex =
          Cli.run("classes -b 12 -n 3 --notation paper --digits", digits, "--format", format)
              .exits(0)
              .says("$(5,1,8,6,10,3)_{12} = 3 \\times  (1,8,6,10,3,5)_{12}$")
              .out();
      assertFalse(tex.contains("\\parbox") || tex.contains("\\allowbreak"), tex);
    }
  }

  @Test
  void aWideTableBreaksItsListsBeforeItsNumerals() {
    String command = "classes -b 12 -n 3 --pandigital --limit 1 --format latex";
    Cli.run(command).says("$036B258A1479_{12} = 3 \\times ", ",\\allowbreak");
    String tex = Cli.run(command + " --notation paper").says(",\\allowbreak").out();
    assertFalse(tex.matches("(?s).*[0-9]\\\\allowbreak.*"), tex);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "classes -n 4 --digits 87912",
        "list -n 4 --length 4",
        "count -n 4 --length 4",
        "smallest -n 4",
        "derive 87912",
        "families -n 2 --length 2"
      })
  void aFragmentNamesNoEngine(String command) {
    Cli.run(command).says("Engine");
    assertFalse(Cli.run(command + " --format latex").exits(0).out().contains("Engine"));
  }
}
