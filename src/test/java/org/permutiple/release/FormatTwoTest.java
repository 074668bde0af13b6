package org.permutiple.release;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.permutiple.Cli;
import org.permutiple.testing.Shell;

/** Stopped checkpoints of format 2, which store their parts. Never edit it. */
class FormatTwoTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "matching, -b 16 -n 7 --pandigital --engine classes, 68978224",
    "join, -b 18 -n 7 --pandigital, 4356490704",
    "direct, -n 7 --length 21, 154606550692628"
  })
  void aStoppedCountResumesInItsOwnParts(String name, String question, String count)
      throws IOException {
    if (name.equals("direct")) {
      Shell.onlyInCi();
    }
    Path stored = Path.of("src/test/resources/format-2", name + ".checkpoint");
    Path file = Files.copy(stored, folder.resolve("copy"));
    Cli resumed = Cli.run("count " + question + " --format plain --checkpoint", file).exits(0);
    assertEquals(List.of(count), resumed.lines());
    assertEquals("", resumed.err());
    JsonNode after = task(file);
    assertEquals(task(stored).get("method"), after.get("method"));
    assertEquals(task(stored).get("parts").asInt() - 1, after.at("/done/0/1").asInt());
  }

  private static JsonNode task(Path file) throws IOException {
    return new ObjectMapper().readTree(file.toFile()).get("tasks").elements().next();
  }
}
