package org.permutiple;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands that the README and the manual show, against the output that they show. */
class ManualTest {
  private static final Pattern BLOCK = Pattern.compile("```console\n(.*?)```", Pattern.DOTALL);
  private static final Pattern WORD = Pattern.compile("'([^']*)'|(\\S+)");
  private static final Pattern LINK = Pattern.compile("\\]\\((?!https:)([^)#]*)(?:#([^)]*))?\\)");

  @TempDir Path folder;

  private static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("docs"))) {
      return Stream.concat(
              Stream.of("./README.md", "models/README.md", "benchmarks/README.md").map(Path::of),
              docs.filter(page -> page.toString().endsWith(".md")))
          .toList();
    }
  }

  private String output(String command) throws IOException {
    List<String> words =
        WORD.matcher(command)
            .results()
            .map(word -> word.group(1) != null ? word.group(1) : word.group(2))
            .map(word -> word.endsWith(".proof") ? folder.resolve(word).toString() : word)
            .toList();
    if (words.get(0).equals("cat")) {
      return Files.readString(Path.of(words.get(1)));
    }
    assertEquals("./permutiple", words.get(0));
    Cli result = Cli.run(words.get(1), words.subList(2, words.size()).toArray());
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
          String printed = output(parts[0]);
          assertTrue(printed.matches(shown), page + ": " + parts[0] + "\n" + printed);
          commands++;
        }
      }
    }
    assertTrue(commands > 20);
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
                              .replaceAll("[`,]", "")
                              .replace(' ', '-'))
                  .anyMatch(("#" + link.group(2))::equals),
              page + ": " + link.group());
        }
      }
    }
  }
}
