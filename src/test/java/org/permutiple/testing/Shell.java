package org.permutiple.testing;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Stream;
import org.permutiple.Cli;

/** Runs other processes, for the integration tests. */
public final class Shell {
  public static final Path JAR = Path.of("target/permutiple.jar").toAbsolutePath();
  public static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();

  private Shell() {}

  /**
   * Skips the test, and says so, if a program is missing. CI sets a variable that forbids the skip.
   */
  public static String require(String... names) {
    Optional<String> found = Stream.of(names).filter(Shell::isInstalled).findFirst();
    assumeTrue(has(found.orElse(names[0])));
    return found.orElseThrow();
  }

  /** Whether a program is there. If not, it says that something is skipped, or in CI fails. */
  public static boolean has(String name) {
    if (isInstalled(name)) {
      return true;
    }
    assertFalse(System.getenv().containsKey("PERMUTIPLE_ALL_TESTS"), name + " is not installed");
    System.err.println("Skipping a test: " + name + " is not installed.");
    return false;
  }

  private static boolean isInstalled(String name) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .anyMatch(dir -> Files.isExecutable(Path.of(dir, name)));
  }

  /** Leaves a slow test to CI, which sets this variable. */
  public static void onlyInCi() {
    assumeTrue(System.getenv().containsKey("PERMUTIPLE_ALL_TESTS"), "it is slow");
  }

  /** Runs a line of sh in a folder, with {@code $JAVA}, {@code $JAR} and {@code $ROOT} set. */
  public static Cli run(Path folder, String line) throws IOException, InterruptedException {
    return finish(start(folder, line), folder);
  }

  public static Process start(Path folder, String line) throws IOException {
    // A script, as the locale may keep Java from passing these characters as arguments.
    Path script = Files.writeString(Files.createTempFile(folder, "command", ".sh"), line);
    ProcessBuilder builder = new ProcessBuilder("sh", script.toString()).directory(folder.toFile());
    builder
        .environment()
        .putAll(
            Map.of(
                "JAVA",
                JAVA,
                "JAR",
                JAR.toString(),
                "ROOT",
                Path.of("").toAbsolutePath().toString()));
    builder.environment().remove("JAVA_TOOL_OPTIONS");
    Process process =
        builder
            .redirectOutput(folder.resolve(".out").toFile())
            .redirectError(folder.resolve(".err").toFile())
            .start();
    process.getOutputStream().close();
    return process;
  }

  public static Cli finish(Process process, Path folder) throws IOException, InterruptedException {
    if (!process.waitFor(10, TimeUnit.MINUTES)) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly().waitFor();
    }
    Function<byte[], String> text = bytes -> new String(bytes, StandardCharsets.UTF_8);
    return new Cli(
        process.exitValue(),
        text.apply(Files.readAllBytes(folder.resolve(".out"))),
        text.apply(Files.readAllBytes(folder.resolve(".err"))));
  }

  /** Waits until a file holds a text, for as long as the process lives. */
  public static void await(Process process, Path file, String text)
      throws IOException, InterruptedException {
    while (!Files.exists(file) || !Files.readString(file).contains(text)) {
      assertTrue(process.isAlive(), "the process ended before " + file + " held " + text);
      Thread.sleep(20);
    }
  }
}
