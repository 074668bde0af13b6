package org.permutiple.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.permutiple.Cli;

/**
 * What the release 150739d added for machines, and the checkpoints and proofs that it wrote. They
 * are held to the rules of {@link ReleasedAnswersTest}. Never edit it.
 */
class ThirdReleaseAnswersTest {
  private static final Path STORED = Path.of("src/test/resources/format-1/150739d");
  private final ReleasedAnswersTest rules = new ReleasedAnswersTest();

  static List<JsonNode> answers() throws IOException {
    return new ObjectMapper()
        .readerFor(JsonNode.class)
        .<JsonNode>readValues(Files.readString(STORED.resolve("answers.jsonl")))
        .readAll();
  }

  @ParameterizedTest
  @MethodSource("answers")
  void eachVerbKeepsItsOutputAndExitCode(JsonNode stored) throws IOException {
    rules.eachVerbKeepsItsOutputAndExitCode(stored);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "direct-surpluses | count -n 7 --length 18 --engine merge | 300709398031",
        "direct-sets | count -b 16 -n 13 --pandigital --engine merge | 19759176",
        "largest | largest -b 14 -n 9 --pandigital --divisible-by 100003 --engine descent |"
            + " 157CAB6D438290",
        "largest-classes | largest -b 14 -n 5 --pandigital --engine classes | 2AD51CB9703864"
      })
  void stoppedCheckpointsResumeWithTheirOwnParts(
      String name, String command, String answer, @TempDir Path folder) throws IOException {
    rules.stoppedCheckpointsResumeWithTheirOwnParts("150739d/" + name, command, answer, folder);
  }

  /** Its one part is unfinished, and has notes. */
  @Test
  void aSearchGoesOnFromItsNotes(@TempDir Path folder) throws IOException {
    Path file = Files.copy(STORED.resolve("notes.checkpoint"), folder.resolve("c.json"));
    String command =
        "smallest --by product -n 2..8 --together --length 14 --engine descent --checkpoint";
    Cli.run(command, file).exits(1);
    JsonNode task = new ObjectMapper().readTree(file.toFile()).get("tasks").elements().next();
    assertEquals("d202ef8d [[0,0]]", task.get("cut").asText() + " " + task.get("done"));
  }

  @Test
  void aCompleteCheckKeepsItsFields() {
    JsonNode report =
        Cli.run(
                "check -n 4 --sigma last-to-front --complete --format json --file",
                STORED.resolve("terms.txt"))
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
    assertTrue(argument.findValues("dropped").toString().contains("[2,4]"));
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
