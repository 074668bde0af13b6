package org.permutiple.cli.batch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.permutiple.Cli;
import org.permutiple.cli.Main;
import org.permutiple.cli.process.Host;
import org.permutiple.cli.process.Terminal;
import org.permutiple.run.parts.Scheduler;

/** Each line of a batch gets what its command alone would give, whatever came before it. */
class BatchTest {
  private static final String COUNT = "count -n 2 --length 6";

  private static List<JsonNode> batch(String... lines) {
    Cli result =
        Cli.fed(String.join("\n", lines).getBytes(StandardCharsets.UTF_8), "batch").exits(0);
    assertEquals(lines.length, result.lines().size());
    return result.lines().stream().map(line -> new Cli(0, line, "").json()).toList();
  }

  @Test
  void eachAnswerIsThatOfTheCommandAlone() {
    String[] commands = {
      COUNT,
      "find -n 2 --length 5",
      "list -n 4 --digits 87912",
      "smallest -n 2..4",
      "largest -n 3 --length 6",
      "check 87912=4*21978",
      "check 87913=4*21978",
      "classes -b 6 -n 2 --digits 43512",
      "derive 87912=4*21978",
      "graph --kind digit --cycles -n 2",
      "count -n 3 --length 100 --estimate",
      "run models/paper.toml",
      "check --complete -n 3 2475",
      COUNT
    };
    List<JsonNode> answers = batch(commands);
    for (int i = 0; i < commands.length; i++) {
      Cli alone = Cli.run(commands[i] + " --format json");
      assertEquals(
          ((ObjectNode) alone.json()).put("exit", alone.code()), answers.get(i), commands[i]);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "# a comment",
        "cont -n 2",
        "count -n 2",
        "count --length",
        "count --where 'L = 6",
        "count \\",
        "[\"count\", null]",
        "[\"count\"",
        "[\"count\"] x",
        "[]",
        "batch",
        "help",
        "--version",
        "count --help",
        COUNT + " --format csv",
        COUNT + " -o target/unused",
        COUNT + " -v",
        "graph -n 2 --format dot",
        "export -n 2 --length 6",
        "check",
        "check --file -"
      })
  void aBadLineGetsAnErrorAndLeavesTheNextUntouched(String bad) {
    List<JsonNode> answers = batch(COUNT, bad, COUNT);
    assertEquals(
        "error 2", answers.get(1).get("status").asText() + " " + answers.get(1).get("exit"));
    assertFalse(answers.get(1).get("message").asText().isBlank());
    assertEquals("12", answers.get(0).get("count").asText());
    assertEquals(answers.get(0), answers.get(2));
  }

  @Test
  void aTimeLimitEndsOnlyItsOwnCommand() {
    List<JsonNode> answers =
        batch("count -n 7 --length 40 --timeout 30ms", "count -n 7 --length 12");
    assertEquals(
        "stopped 3", answers.get(0).get("status").asText() + " " + answers.get(0).get("exit"));
    assertEquals("1693012", answers.get(1).get("count").asText());
  }

  @Test
  void aFaultEndsOnlyItsOwnCommand() {
    Host failing =
        new Host() {
          private int calls;

          @Override
          public Scheduler scheduler() {
            if (calls++ == 0) {
              throw new IllegalStateException("planted");
            }
            return Scheduler.LOCAL;
          }
        };
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    InputStream in =
        new ByteArrayInputStream((COUNT + "\n" + COUNT).getBytes(StandardCharsets.UTF_8));
    assertEquals(0, Main.run(new Terminal(in, out, System.err, () -> false, failing), "batch"));
    List<String> lines = out.toString(StandardCharsets.UTF_8).lines().toList();
    assertTrue(
        lines.get(0).startsWith("{\"status\":\"error\",\"exit\":70,")
            && lines.get(0).contains("planted"),
        lines::toString);
    assertTrue(lines.get(1).endsWith("\"count\":\"12\",\"exit\":0}"), lines::toString);
  }

  @Test
  void wordsAreSplitAsAShellWould() {
    assertEquals(
        List.of("a", "b c", "d\"e\\f", "g h", "", "i#j", "$x*"),
        CommandWords.of(" a\t'b c' \"d\\\"e\\f\" g\\ h '' i#j $x* # k"));
    assertEquals(
        List.of("find", "-n", "2", "q[0] = 'x'"),
        CommandWords.of("[\"find\", \"-n\", 2, \"q[0] = 'x'\"]"));
  }

  @Test
  @Timeout(60)
  void eachLineIsAnsweredBeforeTheNextIsWritten() throws IOException {
    PipedOutputStream questions = new PipedOutputStream();
    PipedOutputStream out = new PipedOutputStream();
    BufferedReader answers =
        new BufferedReader(
            new InputStreamReader(new PipedInputStream(out), StandardCharsets.UTF_8));
    Terminal terminal =
        new Terminal(new PipedInputStream(questions), out, System.err, () -> false, Host.LOCAL);
    CompletableFuture<Integer> exit =
        CompletableFuture.supplyAsync(() -> Main.run(terminal, "batch"));
    for (String line : List.of(COUNT + "\r\n", "\n", COUNT + "\n")) {
      questions.write(line.getBytes(StandardCharsets.UTF_8));
      questions.flush();
      assertTrue(answers.readLine().contains(line.isBlank() ? "\"exit\":2" : "\"exit\":0"));
    }
    questions.close();
    assertEquals(0, exit.join());
  }

  @Test
  void aLongNumberMeetsOurOwnLimit() {
    String line = "[\"find\", \"-n\", 2, \"--length\", " + "9".repeat(1_001) + "]\n";
    Cli.fed(line.getBytes(StandardCharsets.UTF_8), "batch").says("past the limit of 100000");
  }
}
