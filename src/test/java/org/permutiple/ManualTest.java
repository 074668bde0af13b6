package org.permutiple;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.permutiple.testing.Shell;

/** The commands that the README and the manual show, against the output that they show. */
class ManualTest {
  private static final Pattern BLOCK = Pattern.compile("```console\n(.*?)```", Pattern.DOTALL);
  private static final Pattern NAMED =
      Pattern.compile("(?m)^    permutiple (.*)$|`permutiple ([^`]*)`");
  private static final Pattern WORD = Pattern.compile("'([^']*)'|(\\S+)");
  private static final Pattern LINK = Pattern.compile("\\]\\((?!https:)([^)#]*)(?:#([^)]*))?\\)");

  @TempDir Path folder;

  private static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.walk(Path.of("docs"), 2)) {
      return Stream.concat(
              Stream.of("./README.md", "./CHANGELOG.md", "models/README.md", "benchmarks/README.md")
                  .map(Path::of),
              docs.filter(page -> page.toString().endsWith(".md")))
          .toList();
    }
  }

  /** The words of a command. The files that it writes go to a folder of the test. */
  private List<String> words(String command) {
    return WORD.matcher(command)
        .results()
        .map(word -> word.group(1) != null ? word.group(1) : word.group(2))
        .map(
            word ->
                word.matches(".*\\.(proof|gz|svg|html|mzn|json)")
                    ? folder.resolve(Path.of(word).getFileName()).toString()
                    : word)
        .toList();
  }

  private String output(String command) throws IOException {
    byte[] input = new byte[0];
    if (command.startsWith("python3 ")) {
      String[] piped = command.split(" \\| ", 2);
      input = new ProcessBuilder(words(piped[0])).start().getInputStream().readAllBytes();
      command = piped[1];
    }
    List<String> words = words(command);
    if (words.get(0).equals("cat")) {
      return Files.readString(Path.of(words.get(1)));
    }
    assertEquals("./permutiple", words.get(0));
    Cli result = Cli.fed(input, words.get(1), words.subList(2, words.size()).toArray());
    return result.out() + result.err();
  }

  /** A line of … stands for any lines. */
  @Test
  void everyCommandPrintsWhatIsShown() throws IOException {
    int commands = 0;
    for (Path page : pages()) {
      for (String block :
          BLOCK.matcher(Files.readString(page)).results().map(match -> match.group(1)).toList()) {
        for (String example : block.substring(2).split("(?m)^\\$ ", -1)) {
          String[] parts = example.split("\n", 2);
          String shown =
              Stream.of(parts[1].split("(?m)^…\n", -1))
                  .map(Pattern::quote)
                  .collect(Collectors.joining("(?s:.*)"));
          if (parts[0].startsWith("python3 ") && !Shell.has("python3")) {
            continue;
          }
          String printed = output(parts[0]);
          assertTrue(printed.matches(shown), page + ": " + parts[0] + "\n" + printed);
          commands++;
        }
      }
    }
    assertTrue(commands > 15);
  }

  /** A command that is shown with no output answers, or is still at work when its time is up. */
  @Test
  void everyOtherCommandRuns() throws IOException {
    int commands = 0;
    for (Path page : pages()) {
      for (Matcher named = NAMED.matcher(Files.readString(page)); named.find(); commands++) {
        List<String> words = new ArrayList<>(words(named.group(named.group(1) != null ? 1 : 2)));
        boolean isLong = page.endsWith("results.md") || page.endsWith("checkpoints.md");
        words.addAll(isLong ? List.of("--timeout", "200ms") : List.of());
        // A puzzle needs no verb, but has spaces.
        String verb = words.get(0).contains(" ") ? "explain" : words.remove(0);
        Cli result = Cli.run(verb, words.toArray());
        assertTrue(result.code() <= 1 || (isLong && result.code() == 3), page + ": " + result);
      }
    }
    assertTrue(commands > 30);
  }

  @Test
  void theSmallProgramPrintsTheClassesOfTheTool() throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process program =
        new ProcessBuilder(
                java,
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                "models/PaperClasses.java")
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    List<String> printed =
        new String(program.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
            .lines()
            .toList();
    assertEquals(0, program.waitFor());
    List<String> classes = new ArrayList<>();
    for (JsonNode one :
        Cli.run("classes -b 6 -n 2 --digits 43512 --format json").json().get("classes")) {
      classes.add(
          one.get("beta").valueStream().toList()
              + " "
              + one.get("members").findValues("product").stream()
                  .map(digits -> digits.toString().replaceAll("\\D", ""))
                  .toList());
    }
    assertEquals(classes, printed);
  }

  @Test
  void everyLinkLeadsSomewhere() throws IOException {
    for (Path page : pages()) {
      for (Matcher link = LINK.matcher(Files.readString(page)); link.find(); ) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        assertTrue(Files.exists(target), page + ": " + link.group());
        if (link.group(2) != null) {
          assertTrue(
              Files.readAllLines(target).stream()
                  .map(
                      line ->
                          line.replaceFirst("^#+ ", "#")
                              .toLowerCase(Locale.ROOT)
                              .replaceAll("[`,?]", "")
                              .replace(' ', '-'))
                  .anyMatch(("#" + link.group(2))::equals),
              page + ": " + link.group());
        }
      }
    }
  }
}
