package org.permutiple.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.permutiple.Cli;
import picocli.CommandLine;

/** Headings, echoes and completions say what is so. */
class MessagesTest {
  @Test
  void aHeadingPromisesAnExampleOnlyWhereThereIsOne() {
    assertEquals("No example", Cli.run("find -n 2 --length 3").lines().get(0));
    assertEquals("No example", Cli.run("largest -n 2 --length 3").lines().get(0));
    assertEquals("An example", Cli.run("find -n 4 --length 4").lines().get(0));
    assertEquals("Search for an example", Cli.run("find -n 2..4 --length 4").lines().get(0));
  }

  @Test
  void sigmaIsEchoedAsItWasTyped() {
    Cli.run("find -n 4 --sigma reverse").says("σ = reverse;");
    Cli.run("find -n 4 --sigma last-to-front").says("σ = last-to-front;");
  }

  @ParameterizedTest
  @ValueSource(strings = {"last-to-front", "cyclic"})
  void checkShowsTheSigmaThatWasAskedFor(String sigma) {
    String check = "check 210526315789473684=2*105263157894736842 --sigma " + sigma;
    Cli.run(check).says("of order 18");
    Cli answer = Cli.run(check + " --format json").says("\"order\":\"18\"");
    Cli.fed(answer.out().getBytes(StandardCharsets.UTF_8), "check").exits(0);
  }

  @Test
  void removedColumnsHaveTheProductDigitFirst() {
    JsonNode reason = Cli.run("find -n 2 --without 1 --format json").json();
    assertTrue(reason.findValues("removed").toString().contains("[4,2]"));
  }

  @Test
  void anEquationIsMathematicsInEveryBase() {
    Cli.run("classes -b 12 -n 3 --digits 5,1,8,6,10,3 --beta psi^5 --format latex")
        .says("$5186A3_{12} = 3 \\times");
  }

  /** The completion script names its lists of words by the options' labels. */
  @Test
  void optionsWithDifferentChoicesHaveDifferentLabels() {
    for (CommandLine verb : Overview.withVerbs().getSubcommands().values()) {
      List<String> labels =
          verb.getCommandSpec().options().stream()
              .filter(option -> option.completionCandidates() != null)
              .map(option -> option.paramLabel())
              .toList();
      assertEquals(Set.copyOf(labels).size(), labels.size(), verb::getCommandName);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "87912=4*21978 -n 3",
        "21978 -n 3",
        "21978 --by product",
        "87912=4*21978 --length 4",
        "87912=4*21978 --digits 12345",
        "08712=4*02178 --no-leading-zeros"
      })
  void aPermutipleThatWasNotAskedForIsStillCalledOne(String claim) {
    Cli.run("check " + claim).exits(1).says(" is a permutiple, but not one that was asked for");
  }

  @Test
  void whatIsNoPermutipleIsCalledSoUnderAnyOption() {
    Cli.run("check 12345 -n 3").exits(1).says("12345 is not a permutiple");
    Cli.run("check 87913=4*21978 -n 3").exits(1).says(" is not a permutiple");
  }

  @Test
  void eachTableOfDeriveSaysWhatItsPiArranges() {
    Cli.run("derive 87912=4*21978")
        .says(
            "(0,4)(1,3)\nπ arranges the digits of 87912.",
            "9 − d\nπ arranges the digits of 12087.");
  }

  @Test
  void anExportedRuleHasItsSentence() {
    Cli.run("export ABCDx4=DCBA").says("% puzzle: In ABCD * 4 = DCBA, each letter is one digit");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "graph -n 12",
        "classes -n 12 --length 4",
        "classes -n 2,12 --together --length 4",
        "classes 9100=10*0910",
        "derive 87912 -n 12",
        "derive 9100=10*0910"
      })
  void noVerbAdvisesAnOptionThatItRefuses(String command) {
    assertFalse(Cli.run(command).exits(2).err().contains("--any-multiplier"), command);
    Cli.run(command + " --any-multiplier").exits(2).says("does not take --any-multiplier");
  }

  @Test
  void aTotalOfOneIsSingular() {
    Cli.run("count -n 2..4 --length 4 --sigma reverse").says("Total: 1 equation.");
  }
}
