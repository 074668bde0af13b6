package org.permutiple.cli.verb;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.permutiple.Cli;

/** The paper's examples. */
class PaperTest {
  @ParameterizedTest
  @ValueSource(strings = {"positions", "classes"})
  void everyCandidateHasItsMembersOrItsReason(String engine) {
    int candidates = 0;
    for (JsonNode example : Cli.resource("paper.json").get("examples")) {
      String question =
          " --format json --engine "
              + engine
              + " -b "
              + example.get("base")
              + " -n "
              + example.get("multiplier")
              + " --digits "
              + example.get("digits");
      Map<JsonNode, JsonNode> tables = new HashMap<>();
      Cli.run("classes --empty" + question)
          .exits(0)
          .json()
          .get("classes")
          .forEach(table -> tables.put(table.get("beta"), table));
      assertEquals(example.get("candidates").size(), tables.size());
      for (JsonNode candidate : example.get("candidates")) {
        JsonNode table = tables.get(candidate.get("beta"));
        table
            .get("members")
            .forEach(member -> ((ObjectNode) member).remove(List.of("base", "multiplier")));
        assertEquals(candidate.get("size").asText(), table.get("size").asText());
        assertEquals(candidate.path("reason").asText(), table.at("/reason/kind").asText());
        assertEquals(
            candidate.path("members").valueStream().toList(),
            table.get("members").valueStream().toList());
        Cli found =
            Cli.run("find --beta " + candidate.get("cycles").asText() + question)
                .exits(candidate.has("reason") ? 1 : 0);
        assertEquals(candidate.path("reason").asText(), found.json().at("/reason/kind").asText());
        candidates++;
      }
    }
    assertEquals(84, candidates);
  }

  @Test
  void theFirstExampleShowsThreeTablesAndWhyBetaFourIsEmpty() {
    Cli.run("classes -b 6 -n 2 --digits 43512 --empty")
        .exits(0)
        .says(
            "β = (0,4)(1,3): 4 members",
            ": 8 members",
            "β = (0,1,3,4): empty",
            "two groups that share no carry",
            "leading zeros allowed");
  }

  @Test
  void theHandMethodMissesOneOfFiveAndNeverSaysNone() {
    assertEquals(
        4,
        Cli.run("list --digits 87912 --engine paper --format plain")
            .exits(3)
            .says("incomplete: ")
            .lines()
            .stream()
            .filter(line -> line.contains(" = "))
            .count());
    assertEquals(
        "incomplete",
        Cli.run("count -n 4 --digits 87912 --engine paper --format json")
            .json()
            .get("status")
            .asText());
    Cli.run("compare -n 4 --digits 87912")
        .exits(0)
        .says("Missed by paper: 78912 = 4 × 19728", "at least 4");
    Cli.run("find -n 4 --digits 87912 --engine paper --pattern 19728").exits(3).says("stopped");
    Cli.run("list -n 4 --digits 12789 --engine paper").exits(2).says("known permutiple");
  }

  @Test
  void theDerivationsAreThePapersOwn() {
    JsonNode answer = Cli.run("derive 87912=4*21978 --format json").exits(0).json();
    assertEquals(
        List.of(
            "[8,7,9,1,2] given [0,1,2,3,4]",
            "[7,9,1,2,8] corollary-7 [4,0,1,2,3]",
            "[8,7,1,9,2] corollary-8 [0,2,1,3,4]",
            "[7,1,9,2,8] theorem-6 [4,0,2,1,3]"),
        answer
            .get("rows")
            .valueStream()
            .filter(row -> row.get("same_digits").asBoolean())
            .map(
                row ->
                    row.get("product")
                        + " "
                        + row.get("construction").asText()
                        + " "
                        + row.get("pi"))
            .toList());
    assertEquals("1", answer.get("beyond").asText());
    Cli.run("derive 43512_6")
        .says(
            "Class of β = (0,1,3,4,2)\nTheorem 15: α = (1,2)ρ",
            "16 permutiples",
            "finds 0 beyond",
            "Reflections");
  }

  @Test
  void carriesThatAreAPermutipleAreNoticedAndCanBeSearchedFor() {
    Cli.run("check (10,3,5,1,8,6)_12=6*(1,8,6,10,3,5)_12")
        .exits(0)
        .says("in base 6: 43512₆ = 2 × 21534₆", "it is cyclic");
    Cli.run("list -n 6 -b 7..12 --carries 435120 --format plain")
        .exits(0)
        .says("A35186_12 = 6 * 186A35_12");
  }

  @Test
  void theSummaryTalliesSizesOrdersAndCycleTypes() {
    assertEquals(
        "{'classes':'3','by_size':{'4':'2','8':'1'},'by_order':{'2':'1','5':'1','6':'1'},'by_cycle_type':{'5':'1','3+2':'1','2+2+1':'1'}}",
        Cli.run("classes -b 6 -n 2 --digits 43512 --summary --format json")
            .json()
            .get("summary")
            .toString()
            .replace('"', '\''));
  }

  @Test
  void anEmptyClassThatIsNamedGivesItsReason() {
    String command = "classes -b 6 -n 2 --digits 43512 --beta (4,0,1,3) --format ";
    Stream.of("table", "table --sizes", "plain", "csv", "jsonl")
        .forEach(format -> Cli.run(command + format).exits(0).says("share no carry"));
    Cli answer = Cli.run(command + "json");
    assertEquals(
        "[] disconnected",
        answer.json().get("classes") + " " + answer.json().at("/reason/kind").asText());
    Cli.fed(answer.out().getBytes(StandardCharsets.UTF_8), "check").exits(0).says("1 true");
    assertEquals(
        2,
        Cli.run("classes -b 6 -n 2,3 --digits 43512 --beta (4,0,1,3) --format json")
            .json()
            .get("reasons")
            .size());
  }

  @Test
  void theHandMethodHasOnlyTheCandidatesOfCorollary14() {
    String listed =
        Cli.run("classes -n 4 --digits 87912 --engine paper --empty --sizes --format plain").out();
    assertEquals(
        List.of("(0,4)(1,3)", "(0,4,3,1)"),
        Pattern.compile("beta=(\\S+)")
            .matcher(listed)
            .results()
            .map(match -> match.group(1))
            .sorted()
            .toList());
  }
}
