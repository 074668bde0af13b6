package org.permutiple.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.permutiple.Cli;

/**
 * What the release 9b4cc43 printed for machines, and the checkpoints it wrote. A later release may
 * add JSON fields and b-file comments, reword its texts, and choose other engines. Never edit it.
 */
class ReleasedAnswersTest {
  private static final Path STORED = Path.of("src/test/resources/format-1");
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Set<String> FREE =
      Set.of("engine", "checked_by", "text", "cause", "detail", "nodes", "dead_ends", "seconds");

  private static List<JsonNode> documents(String text) throws IOException {
    return JSON.readerFor(JsonNode.class).<JsonNode>readValues(text).readAll();
  }

  static List<JsonNode> answers() throws IOException {
    return documents(Files.readString(STORED.resolve("answers.jsonl")));
  }

  private static void assertKept(JsonNode then, JsonNode now) {
    assertEquals(then.getNodeType(), now.getNodeType(), then::toString);
    if (then.isObject()) {
      for (Map.Entry<String, JsonNode> field : then.properties()) {
        assertTrue(now.has(field.getKey()), field::getKey);
        if (!FREE.contains(field.getKey())) {
          assertKept(field.getValue(), now.get(field.getKey()));
        }
      }
    } else if (then.isArray()) {
      assertEquals(then.size(), now.size(), then::toString);
      IntStream.range(0, then.size()).forEach(i -> assertKept(then.get(i), now.get(i)));
    } else {
      assertEquals(then, now);
    }
  }

  private static List<String> data(String text) {
    return text.lines()
        .filter(line -> !line.startsWith("#") && !line.startsWith("  label="))
        .map(
            line ->
                line.replaceAll("(?<=,true,|,false,)[a-z+]+(?=,(complete|found|none),)", "ENGINE"))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("answers")
  void eachVerbKeepsItsOutputAndExitCode(JsonNode stored) throws IOException {
    String command = stored.get("command").asText();
    String now = Cli.run(command).exits(stored.get("code").asInt()).out();
    String then = stored.get("out").asText();
    if (command.matches(".* jsonl?")) {
      assertKept(JSON.valueToTree(documents(then)), JSON.valueToTree(documents(now)));
    } else {
      assertEquals(data(then), data(now));
    }
  }

  /** Each stored task must be the one that is finished, under the cut that it was stored with. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "join | count -b 14 -n 9 --pandigital | 923862",
        "merge | count -n 7 --length 14 | 88184085",
        "matching | count -b 14 -n 5 --pandigital --engine classes | 4344792",
        "tours | count -n 3 --length 14 --leading-zeros --engine classes | 342724957",
        "multiplicity | count -b 4 -n 3 --length 40 --engine classes | 181133280828689506817",
        "backtrack | count -b 12 -n 5 --pandigital --engine backtrack | 83804",
        "descent | smallest -b 14 -n 9 --pandigital --divisible-by 100003 --engine descent |"
            + " 13049B7CA285D6",
        "relaxed | count -n 2,3 --together --length 13 --engine descent | 103184",
        "positions | count -n 7 --pandigital --engine positions | 1521",
        "positions-conditions | count -n 3 --length 8 --divisible-by 101 --from 22345678 --engine"
            + " positions | 32",
        "automaton | count -n 4 --length 8..12 --sigma reverse --engine automaton | 2 2 3 3 5",
        "paper | count -n 2,3,6 --digits 857142 --engine paper | 12 6 1",
        "brute | count -n 3 --length 6 --distinct --engine brute | 44",
        "summary | classes -b 12 -n 7 --pandigital --summary | all 4885",
        "pattern | count -n 7 --length 14 --pattern ?????????????3 --engine merge | 11036877",
        "bounds | count -n 3 --length 10 --to 2718281828 --divisible-by 11 --engine backtrack |"
            + " 6282",
        "joint | smallest -n 2..5 --exactly 3 | 1402857",
        "sweep | count -b 9,12 -n 3,5,7 --pandigital | 15552 702 253 5971968 83804 40780"
      })
  void stoppedCheckpointsResumeWithTheirOwnParts(
      String name, String command, String answer, @TempDir Path folder) throws IOException {
    Path file = Files.copy(STORED.resolve(name + ".checkpoint"), folder.resolve("c.json"));
    JsonNode before = JSON.readTree(file.toFile()).get("tasks");
    Cli resumed = Cli.run(command + " --format plain --checkpoint", file).exits(0);
    assertTrue(String.join(" ", resumed.lines()).contains(answer), resumed::toString);
    JsonNode after = JSON.readTree(file.toFile()).get("tasks");
    for (Map.Entry<String, JsonNode> task : before.properties()) {
      JsonNode now = after.get(task.getKey());
      assertEquals(task.getValue().get("cut"), now.get("cut"), task::getKey);
      boolean whole = now.at("/done/0/1").asInt(-1) + 1 == now.get("parts").asInt();
      assertTrue(whole || !now.get("witness").isEmpty(), task::getKey);
    }
  }
}
