package org.permutiple.cli.verb;

import java.io.File;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.permutiple.cli.option.QuestionOptions;
import org.permutiple.cli.option.RunningOptions;
import org.permutiple.cli.process.Arguments;
import org.permutiple.math.BadInputException;
import org.permutiple.support.limits.Limits;
import org.permutiple.support.notation.QuestionFile;
import org.permutiple.support.notation.Text;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;

/**
 * A verb's argument in place of options: a puzzle, or a file that holds a puzzle or one question.
 */
public final class QuestionText {
  @Parameters(
      paramLabel = "PUZZLE|FILE",
      arity = "0..*",
      description =
          "A puzzle in letters, or a file that holds a puzzle or one question; - is standard"
              + " input.")
  List<String> words = new ArrayList<>();

  /** Adds what it says to a verb's options. Those that were typed themselves go first. */
  void applyTo(Verb verb) {
    String text = String.join(" ", words);
    if (namesFile(text)) {
      verb.argumentFiles = Stream.concat(verb.argumentFiles.stream(), Stream.of(text)).toList();
      read(text, verb);
    } else if (!words.isEmpty()) {
      setPuzzle(verb, text);
    }
  }

  private static boolean namesFile(String text) {
    boolean looksLikeName =
        text.toLowerCase(Locale.ROOT).endsWith(".toml") || text.matches("[\\w./~-]+");
    return looksLikeName || (!text.contains("=") && new File(text).exists());
  }

  private static void setPuzzle(Verb verb, String text) {
    RunningOptions.refuse("--puzzle", verb.isTyped("--puzzle"), "a puzzle as the argument");
    verb.command.findOption("--puzzle").setValue(text);
  }

  private static void read(String file, Verb verb) {
    if (!file.equals("-") && !Files.exists(Arguments.path(file))) {
      throw new BadInputException(
          Text.quoted(file)
              + " is neither a puzzle such as 'ABCDE x 4 = EDCBA' nor a file that exists");
    }
    String text = Arguments.text(file, verb.standardInput, Limits.QUESTION_FILE);
    if (!QuestionFile.isMeant(file, text)) {
      setPuzzle(verb, text);
      return;
    }
    List<QuestionFile.Section> tables = QuestionFile.read(file, text);
    if (tables.size() != 1) {
      throw new BadInputException(
          file
              + " has "
              + tables.size()
              + " questions, and this verb takes one; run answers them all");
    }
    fill(verb.command, tables.get(0));
  }

  private static void fill(CommandSpec command, QuestionFile.Section table) {
    Map<String, QuestionFile.Entry> entries = new LinkedHashMap<>(table.entries());
    QuestionFile.Entry text = entries.get("text");
    if (text != null) {
      throw text.refusal(command.name() + " takes no text, which is for check, derive and classes");
    }
    QuestionFile.Entry ask = entries.get("ask");
    String asked = ask == null ? command.name() : ask.text("ask").strip().toLowerCase(Locale.ROOT);
    if (!asked.equals(command.name())) {
      // The engine, the limit and the like are those of the other verb's answer.
      Verb other = Verbs.named(asked).orElseGet(() -> FileKeys.asked(table).create());
      Set<String> ofAnswer = new HashSet<>(FileKeys.of(other.parser().getCommandSpec()).keySet());
      ofAnswer.removeAll(
          FileKeys.of(CommandSpec.forAnnotatedObject(new QuestionOptions())).keySet());
      ofAnswer.removeIf(key -> FileKeys.SHARED.contains(key) && !key.equals("engine"));
      entries.keySet().removeAll(ofAnswer);
    }
    FileKeys.apply(entries, command);
  }
}
