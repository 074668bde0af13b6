package org.permutiple.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.permutiple.Cli;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Over all verbs and all their options: each changes the answer or is refused, with a puzzle too.
 */
class NoOptionIgnoredTest {
  /** These say how a command runs or talks, and must change no answer. */
  private static final Set<String> OF_THE_RUN =
      Set.of("--threads", "--timeout", "--verbose", "--quiet", "--help");

  /** Valid values for each option that takes one. A new option needs a row. */
  private static final String VALUES =
      """
      --base 12
      --multiplier 3
      --puzzle ABCDx9=DCBA ABCDEFx4=FABCDE
      --by product
      --digits 142857
      --length 5
      --beta id
      --sigma reverse
      --carries 000000 000
      --without 2
      --pattern 3*
      --from 300000
      --to 100
      --divisible-by 1009
      --where q[0]=1
      --within (1)
      --at-least 2
      --exactly 2
      --engine brute paper sigma
      --max-length 3
      --limit 0
      --none-as 0
      --format json
      --notation paper
      --checkpoint FILE
      --proof FILE
      --output FILE
      --file docs/data/b023096.txt
      --input csv
      --columns product
      --search weighted
      --drop digit-sum
      --kind digit
      """;

  /** An option need only change one of these answers, as a condition may hold of another anyway. */
  private static final List<String> PLAIN =
      List.of(
          "-n 4 --length 4",
          "-n 3..4 --length 4 --from 2000",
          "-n 4 --length 8 --sigma reverse --pattern *8",
          "-n 10 --length 2 --leading-zeros",
          "-n 4 --digits 87912",
          "-n 3 --length 5 --to 11000 --from 10350",
          "-n 4 --length 5 --pattern *0",
          "-n 4 --to 9999");

  private static final List<String> PUZZLES =
      List.of(
          "--puzzle ABCDx4=DCBA",
          "--puzzle ABCDEFx4=FABCDE",
          "--puzzle ABCDEFx3=BCDEFA",
          "--puzzle ABCDABCDx4=DCBADCBA --from 30000000",
          "--puzzle ABCDABCDx4=DCBADCBA",
          "--puzzle ABx10=BA",
          "--puzzle ABCDx9=DCBA --distinct=false",
          "--puzzle ABCx2=CBA --leading-zeros",
          "--puzzle ABCDx4=DCBA --digits 8712");

  private static final Map<String, List<String>> OWN_QUESTIONS =
      Map.of(
          "check",
              List.of(
                  "410256=4*102564",
                  "21782178",
                  "10=10*01",
                  "1035",
                  "2178 --length 4",
                  "0351",
                  "10350 --primitive=false"),
          "families", List.of("-n 2 --length 3", "-n 2 --length 2 --leading-zeros", "-n 2"),
          "identities",
              List.of(
                  "-n 2",
                  "-n 2..3 -b 5",
                  "-n 10 -b 5",
                  "-n 2 --pattern 0* --leading-zeros",
                  "-n 2 --pattern 0*"),
          "derive", List.of("87912", "87120"),
          "graph", List.of("-n 4"),
          "run", List.of("models/reversal.toml", "models/euler-52.toml"),
          "batch", List.of("-q"));

  @TempDir static Path folder;

  /** Both tests ask the same commands. */
  private static final Map<String, String> ANSWERS = new HashMap<>();

  static Stream<String> verbs() {
    return Main.VERBS.stream();
  }

  /** All that a command does, but for its echo of the question and its times. */
  private static String outcome(String command) {
    return ANSWERS.computeIfAbsent(
        command,
        unused -> {
          Path file = folder.resolve(ANSWERS.size() + ".txt");
          Cli done = Cli.run(command.replace("FILE", file.toString()));
          return (done + " " + Files.exists(file))
              .replaceAll("(?m)^(% )?Base [^₀]*?\\.$|[0-9]\\.[0-9]{3}", "");
        });
  }

  private static List<String> uses(OptionSpec option) {
    String name = option.longestName();
    if (option.type() == boolean.class || option.type() == Boolean.class) {
      return List.of(name, name + "=false");
    }
    String row =
        VALUES
            .lines()
            .filter(line -> line.startsWith(name + " "))
            .findFirst()
            .orElseThrow(() -> new AssertionError("no value for " + name));
    return Stream.of(row.split(" ")).skip(1).map(value -> name + "=" + value).toList();
  }

  @ParameterizedTest
  @MethodSource("verbs")
  void eachOptionChangesTheAnswerOrIsRefused(String verb) {
    String start = verb.equals("compare") ? "compare --search input " : verb + " ";
    List<String> ignored = new ArrayList<>();
    for (List<String> questions :
        OWN_QUESTIONS.containsKey(verb)
            ? List.of(OWN_QUESTIONS.get(verb))
            : List.of(PLAIN, PUZZLES)) {
      for (OptionSpec option : Main.verb(verb).parser().getCommandSpec().options()) {
        String name = option.longestName();
        // The other test shows that each option that the help hides is refused.
        boolean counts =
            OF_THE_RUN.contains(name)
                || option.hidden()
                || questions.stream()
                    .filter(question -> !question.contains(name + " ") || name.equals("--puzzle"))
                    .anyMatch(
                        question ->
                            uses(option).stream()
                                .anyMatch(
                                    use ->
                                        !outcome(start + question + " " + use)
                                            .equals(outcome(start + question))));
        if (!counts) {
          ignored.add(name + " with " + questions.get(0));
        }
      }
    }
    assertEquals(List.of(), ignored);
  }

  @ParameterizedTest
  @MethodSource("verbs")
  void theHelpHasJustWhatTheVerbTakes(String verb) {
    String help = Cli.run(verb + " --help").out().replaceFirst("(?s)\nExamples:.*", "");
    String question = OWN_QUESTIONS.getOrDefault(verb, PLAIN).get(0);
    for (OptionSpec option : Main.verb(verb).parser().getCommandSpec().options()) {
      String name = option.longestName();
      if (!OF_THE_RUN.contains(name) && !question.contains(name + " ")) {
        String said =
            outcome(
                verb
                    + " "
                    + question
                    + (verb.equals("compare") && !name.equals("--engine")
                        ? " --engine sigma "
                        : " ")
                    + uses(option).get(0));
        boolean isListed =
            Pattern.compile("(?m)^  (-[a-z], |    )" + name + "[ =\\[]").matcher(help).find();
        boolean isTaken = !said.contains(verb + " does not take " + name);
        assertEquals(isTaken, !option.hidden(), verb + " " + name);
        assertEquals(isTaken, isListed, verb + " " + name);
      }
    }
  }

  @Test
  void aRefusalNamesTheVerbAndTheOption() {
    Cli.run("families -n 2 --length 3 --from 100").exits(2).says("families does not take --from");
  }
}
