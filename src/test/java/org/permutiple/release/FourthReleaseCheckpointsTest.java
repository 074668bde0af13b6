package org.permutiple.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.permutiple.Cli;

/**
 * Stopped checkpoints of the release 2394cea, by methods that have since been deleted or joined.
 */
class FourthReleaseCheckpointsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "backtrack-bits, count -b 13 -n 7 --pandigital --engine backtrack, 302700",
    "matching, count -b 16 -n 5 --pandigital --engine classes, 174399264",
    "descent, count -n 2 --pandigital --engine descent, 230400",
    "positions, count -n 4 --pandigital --engine positions, 11040",
    "sigma, count -n 4 --pandigital --engine sigma, 11040",
    "dead-ends, smallest -b 18 -n 7 --length 36 --without 0 --engine descent,"
        + " A7FAFE72E7777774_18"
  })
  void itResumesInItsOwnParts(String name, String command, String answer) throws IOException {
    Path stored = Path.of("src/test/resources/format-2/2394cea", name + ".checkpoint");
    Path file = Files.copy(stored, folder.resolve("copy"));
    Cli resumed = Cli.run(command + " --format plain --checkpoint", file).exits(0);
    assertTrue(resumed.out().strip().endsWith(answer), resumed::toString);
    // A task that had to start again would be warned of.
    assertEquals("", resumed.err());
    assertEquals(parts(stored), parts(file));
  }

  private static int parts(Path file) throws IOException {
    return new ObjectMapper().readTree(file.toFile()).findValue("parts").asInt();
  }
}
