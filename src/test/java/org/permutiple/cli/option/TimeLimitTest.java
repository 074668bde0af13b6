package org.permutiple.cli.option;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.permutiple.Cli;
import org.permutiple.cli.Main;
import org.permutiple.question.StoppedException;

/** Every verb takes a time limit. */
class TimeLimitTest {
  @Test
  void everyVerbHasTheOption() {
    Main.VERBS.forEach(verb -> Cli.run(verb + " --help").says("--timeout"));
  }

  @Test
  void cyclesAreMarkedAsStopped() {
    Cli stopped =
        Cli.run("graph -b 30 -n 7 --kind digit --cycles --timeout 300ms --format jsonl").exits(3);
    assertTrue(stopped.out().strip().endsWith("\"status\":\"stopped\"}"));
  }

  @Test
  void aProofIsNotAcceptedOnceTheTimeIsUp() {
    Cli.run("check --file src/test/resources/format-1/5acae04/joint.proof.gz --timeout 1ms")
        .exits(3);
  }

  @Test
  void aBatchStopsItsCommand() {
    byte[] line =
        "count -b 20 -n 7 --pandigital --engine backtrack\n".getBytes(StandardCharsets.UTF_8);
    Cli.fed(line, "batch --timeout 500ms").exits(3).says("the time limit was reached");
  }

  @Test
  void inputThatNeverComesIsNotWaitedFor() throws IOException {
    TimeLimit limit = new TimeLimit();
    limit.timeout = "50ms";
    try (PipedOutputStream silent = new PipedOutputStream();
        InputStream source = new PipedInputStream(silent)) {
      assertThrows(
          StoppedException.class,
          () ->
              limit.during(
                  () -> {
                    try {
                      return limit.watch(source).read();
                    } catch (IOException e) {
                      throw new UncheckedIOException(e);
                    }
                  }));
    }
  }
}
