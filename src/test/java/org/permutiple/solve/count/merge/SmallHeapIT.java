package org.permutiple.solve.count.merge;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.permutiple.Cli;
import org.permutiple.testing.Shell;

/** The counter keeps within a small heap, however many threads and cores it has. */
class SmallHeapIT {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "256m | -n 7 --length 18 | 300709398031",
        "64m | -b 16 -n 13 --pandigital | 19759176",
        "32m | -n 7 --length 16 | 4986461832"
      })
  void manyThreadsShareTheTables(String heap, String question, String count, @TempDir Path folder)
      throws IOException, InterruptedException {
    Shell.onlyInCi();
    String java = "\"$JAVA\" -XX:ActiveProcessorCount=16 -Xmx" + heap;
    Cli counted =
        Shell.run(
            folder,
            java + " -jar \"$JAR\" count --engine merge --threads 16 --format plain " + question);
    assertEquals(List.of(count), counted.exits(0).lines());
  }
}
