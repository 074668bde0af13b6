package org.permutiple;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.permutiple.cli.Main;
import org.permutiple.cli.process.Host;
import org.permutiple.cli.process.Terminal;

/** One command, run in this process. */
public record Cli(int code, String out, String err) {
  /** Runs a command whose arguments are separated by spaces; more follow as they are. */
  public static Cli run(String command, Object... more) {
    return fed(new byte[0], command, more);
  }

  /** Runs a command with these bytes on standard input. */
  public static Cli fed(byte[] input, String command, Object... more) {
    String[] args =
        Stream.concat(Arrays.stream(command.split(" ")), Arrays.stream(more).map(Object::toString))
            .toArray(String[]::new);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    PrintStream errors = new PrintStream(err, true, StandardCharsets.UTF_8);
    int code =
        Main.run(
            new Terminal(new ByteArrayInputStream(input), out, errors, () -> false, Host.LOCAL),
            args);
    return new Cli(
        code, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  /** This result, which must have the exit code. */
  public Cli exits(int expected) {
    assertEquals(expected, code, this::toString);
    return this;
  }

  /** This result, whose output or errors must hold each text. */
  public Cli says(String... texts) {
    for (String text : texts) {
      assertTrue((out + err).contains(text), () -> "no '" + text + "' in " + this);
    }
    return this;
  }

  public List<String> lines() {
    return out.lines().toList();
  }

  public JsonNode json() {
    try {
      return new ObjectMapper().readTree(out);
    } catch (IOException e) {
      throw new UncheckedIOException(out, e);
    }
  }

  /** A JSON file among the test resources. */
  public static JsonNode resource(String name) {
    try (InputStream source = Cli.class.getResourceAsStream(name)) {
      return new ObjectMapper().readTree(source);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
