package org.permutiple.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.permutiple.Cli;

/**
 * What earlier releases printed for machines. A later one may add JSON fields and b-file comments,
 * reword its texts, and choose other engines.
 */
class StoredAnswersTest {
  private static final Path STORED = Path.of("src/test/resources/format-1");
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Set<String> FREE =
      Set.of("engine", "checked_by", "text", "cause", "detail", "nodes", "dead_ends", "seconds");

  private static List<JsonNode> documents(String text) throws IOException {
    return JSON.readerFor(JsonNode.class).<JsonNode>readValues(text).readAll();
  }

  static List<JsonNode> answers() throws IOException {
    List<JsonNode> answers = new ArrayList<>();
    for (String release : List.of(".", "5acae04", "150739d")) {
      answers.addAll(documents(Files.readString(STORED.resolve(release + "/answers.jsonl"))));
    }
    return answers;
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
        .toList();
  }

  /** The cells of a CSV but for the engine, read by the upgrade steps of CHANGELOG.md. */
  private static List<Map<String, String>> cells(String text) throws IOException {
    List<Map<String, String>> rows = new ArrayList<>();
    for (CSVRecord row :
        CSVFormat.DEFAULT.builder().setHeader().get().parse(new StringReader(text))) {
      Map<String, String> cells = row.toMap();
      cells.remove("engine");
      cells.replaceAll(
          (name, cell) ->
              cell.matches("TRUE|FALSE")
                  ? cell.toLowerCase(Locale.ROOT)
                  : cell.replaceFirst("^[' ]", "").replaceFirst("^\\(([0-9]+/[0-9]+)\\)$", "$1"));
      rows.add(cells);
    }
    return rows;
  }

  @ParameterizedTest
  @MethodSource("answers")
  void eachVerbKeepsItsOutputAndExitCode(JsonNode stored) throws IOException {
    String command = stored.get("command").asText();
    // The hand method's answer has since been marked as the partial one that it is.
    boolean partial = command.matches("(count|list|classes).*87912.*--engine paper.*");
    String now = Cli.run(command).exits(partial ? 3 : stored.get("code").asInt()).out();
    String then = stored.get("out").asText();
    if (command.matches(".* jsonl?")) {
      assertKept(JSON.valueToTree(documents(then)), JSON.valueToTree(documents(now)));
    } else if (command.endsWith(" csv")) {
      assertEquals(cells(then), cells(now));
    } else {
      assertEquals(data(partial ? "incomplete: at least " + then : then), data(now));
    }
  }

  @Test
  void aCompleteCheckKeepsItsFields() {
    JsonNode report =
        Cli.run(
                "check -n 4 --sigma last-to-front --complete --format json --file",
                STORED.resolve("150739d/terms.txt"))
            .exits(1)
            .json();
    assertEquals(
        "3 1 missing",
        report.get("true").asText()
            + " "
            + report.get("missing").asText()
            + " "
            + report.at("/findings/0/kind").asText());
  }

  @Test
  void anArgumentKeepsItsFields() {
    JsonNode reason = Cli.run("find -n 2 --without 1 --format json").exits(1).json().get("reason");
    assertEquals(
        "exhausted balance true",
        reason.get("kind").asText()
            + " "
            + reason.get("method").asText()
            + " "
            + reason.get("any_length"));
    JsonNode argument = reason.at("/arguments/0");
    assertEquals("[2]", argument.get("multipliers").toString());
    assertTrue(argument.get("conditions").isArray() && argument.get("states").isInt());
    assertEquals("reach", argument.at("/steps/0/test").asText());
    assertEquals(10, argument.at("/steps/1/weights/0").size());
    assertTrue(argument.findValues("removed").toString().contains("[4,2]"));
  }

  @Test
  void aBatchKeepsItsLines() {
    byte[] lines =
        "count -n 2 --length 6\n[\"count\", \"-n\", 2]\n".getBytes(StandardCharsets.UTF_8);
    List<String> replies = Cli.fed(lines, "batch").exits(0).lines();
    assertTrue(replies.get(0).endsWith("\"count\":\"12\",\"exit\":0}"), replies::toString);
    assertTrue(
        replies.get(1).startsWith("{\"status\":\"error\",\"exit\":2,\"message\":"),
        replies::toString);
  }
}
