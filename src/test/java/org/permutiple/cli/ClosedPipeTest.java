package org.permutiple.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.permutiple.cli.process.Host;
import org.permutiple.cli.process.Terminal;

/** A reader that leaves early, as {@code head} does, never turns a no into a yes. */
class ClosedPipeTest {
  @ParameterizedTest
  @CsvSource({
    "check 8712=5*2178, 1",
    "check 8712=4*2178, 0",
    "check --file -, 3",
    "find -n 2 --length 3, 3",
    "explain ABx2=BA, 3",
    "compare -n 4 --length 4 --engine brute, 3",
    "list -n 4 --length 4, 0",
    "classes -n 4 --digits 8712, 0"
  })
  void theExitCodeIsTheVerdictOrStopped(String command, int expected) {
    OutputStream closed =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            throw new IOException("Broken pipe");
          }
        };
    byte[] falseRows = "8712 = 5 * 2178\n".repeat(5_000).getBytes(StandardCharsets.UTF_8);
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(
            new ByteArrayInputStream(falseRows),
            closed,
            new PrintStream(err, true, StandardCharsets.UTF_8),
            () -> false,
            Host.LOCAL);
    assertEquals(expected, Main.run(terminal, command.split(" ")));
    assertEquals("", err.toString(StandardCharsets.UTF_8));
  }
}
