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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.permutiple.Cli;
import org.permutiple.testing.Shell;

/** Searches that an earlier release stopped. One of each format runs everywhere, the rest in CI. */
class StoredCheckpointsTest {
  private static final Path STORED = Path.of("src/test/resources");
  private static final ObjectMapper JSON = new ObjectMapper();

  @TempDir Path folder;

  @Test
  void oneOfFormatOneResumes() throws IOException {
    resumeFormatOne("join", "count -b 14 -n 9 --pandigital", "923862");
  }

  @Test
  void oneOfFormatTwoResumes() throws IOException {
    resumeFormatTwo("2394cea/sigma", "count -n 4 --pandigital --engine sigma", "11040");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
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
        "paper | count -n 2,3,6 --digits 857142 --engine paper | 12 incomplete: at least 6"
            + " incomplete: at least 1",
        "brute | count -n 3 --length 6 --distinct --engine brute | 44",
        "summary | classes -b 12 -n 7 --pandigital --summary | all 4885",
        "pattern | count -n 7 --length 14 --pattern ?????????????3 --engine merge | 11036877",
        "bounds | count -n 3 --length 10 --to 2718281828 --divisible-by 11 --engine backtrack |"
            + " 6282",
        "joint | smallest -n 2..5 --exactly 3 | 1402857",
        "sweep | count -b 9,12 -n 3,5,7 --pandigital | 15552 702 253 5971968 83804 40780",
        "5acae04/circuit | count -n 2 --length 80 --engine circuit |"
            + " 350776679221823801813546379776648689343240545948904266063139925575775552",
        "5acae04/multiples | count --any-multiplier --leading-zeros --length 7 --by product"
            + " --engine multiples | 1018999",
        "5acae04/reversals | count --any-multiplier --leading-zeros --sigma reverse --length 15"
            + " --by product | 20021769",
        "5acae04/fraction | count -n 3/2 --length 12 --engine classes | 5317074",
        "5acae04/where | count -n 7 --length 16 --where q[0]!=p[1] --engine merge | 4305477208",
        "5acae04/where-descent | count -n 3 --length 9 --where q[1]+q[4]=9 --pattern *1*5* --engine"
            + " descent | 606",
        "5acae04/divisor | count -n 3 --length 10 --divisible-by 1144 --pattern *2*7* --engine"
            + " backtrack | 52",
        "5acae04/tables | count -n 3 --length 9 --pattern *1*5* --without 9 --engine positions |"
            + " 2599",
        "5acae04/halves | smallest --by product -n 2..5 --at-least 3 | 513742680",
        "150739d/direct-surpluses | count -n 7 --length 18 --engine merge | 300709398031",
        "150739d/direct-sets | count -b 16 -n 13 --pandigital --engine merge | 19759176",
        "150739d/largest | largest -b 14 -n 9 --pandigital --divisible-by 100003 --engine descent |"
            + " 157CAB6D438290",
        "150739d/largest-classes | largest -b 14 -n 5 --pandigital --engine classes |"
            + " 2AD51CB9703864"
      })
  void allOfFormatOneResume(String name, String command, String answer) throws IOException {
    Shell.onlyInCi();
    resumeFormatOne(name, command, answer);
  }

  @ParameterizedTest
  @CsvSource({
    "matching, count -b 16 -n 7 --pandigital --engine classes, 68978224",
    "join, count -b 18 -n 7 --pandigital, 4356490704",
    "direct, count -n 7 --length 21, 154606550692628",
    "2394cea/backtrack-bits, count -b 13 -n 7 --pandigital --engine backtrack, 302700",
    "2394cea/matching, count -b 16 -n 5 --pandigital --engine classes, 174399264",
    "2394cea/descent, count -n 2 --pandigital --engine descent, 230400",
    "2394cea/positions, count -n 4 --pandigital --engine positions, 11040",
    "2394cea/dead-ends, smallest -b 18 -n 7 --length 36 --without 0 --engine descent,"
        + " A7FAFE72E7777774_18"
  })
  void allOfFormatTwoResume(String name, String command, String answer) throws IOException {
    Shell.onlyInCi();
    resumeFormatTwo(name, command, answer);
  }

  /** Its one part is unfinished, and has notes. */
  @Test
  void aSearchGoesOnFromItsNotes() throws IOException {
    Path file =
        Files.copy(STORED.resolve("format-1/150739d/notes.checkpoint"), folder.resolve("c.json"));
    String command =
        "smallest --by product -n 2..8 --together --length 14 --engine descent --checkpoint";
    Cli.run(command, file).exits(1);
    JsonNode task = task(file);
    assertEquals("d202ef8d [[0,0]]", task.get("cut").asText() + " " + task.get("done"));
  }

  /** Each stored task must be the one that is finished, under the cut that it was stored with. */
  private void resumeFormatOne(String name, String command, String answer) throws IOException {
    Path file =
        Files.copy(STORED.resolve("format-1/" + name + ".checkpoint"), folder.resolve("c.json"));
    JsonNode before = JSON.readTree(file.toFile()).get("tasks");
    Cli resumed =
        Cli.run(command + " --format plain --checkpoint", file)
            .exits(answer.contains("incomplete") ? 3 : 0);
    assertTrue(String.join(" ", resumed.lines()).contains(answer), resumed::toString);
    JsonNode after = JSON.readTree(file.toFile()).get("tasks");
    for (Map.Entry<String, JsonNode> task : before.properties()) {
      JsonNode now = after.get(task.getKey());
      assertEquals(task.getValue().get("cut"), now.get("cut"), task::getKey);
      boolean whole = now.at("/done/0/1").asInt(-1) + 1 == now.get("parts").asInt();
      assertTrue(whole || !now.get("witness").isEmpty(), task::getKey);
    }
  }

  private void resumeFormatTwo(String name, String command, String answer) throws IOException {
    Path stored = STORED.resolve("format-2/" + name + ".checkpoint");
    Path file = Files.copy(stored, folder.resolve("copy"));
    Cli resumed = Cli.run(command + " --format plain --checkpoint", file).exits(0);
    // A task that had to start again would be warned of.
    assertEquals("", resumed.err());
    assertEquals(task(stored).get("parts"), task(file).get("parts"));
    if (command.startsWith("count")) {
      assertEquals(List.of(answer), resumed.lines());
      // The one method that has been deleted is continued by its engine's other.
      assertEquals(
          task(stored).get("method").asText().replace("/bits", ""),
          task(file).get("method").asText());
      assertEquals(task(stored).get("parts").asInt() - 1, task(file).at("/done/0/1").asInt());
    } else {
      assertTrue(resumed.out().strip().endsWith(answer), resumed::toString);
    }
  }

  private static JsonNode task(Path file) throws IOException {
    return JSON.readTree(file.toFile()).get("tasks").elements().next();
  }
}
