package org.permutiple.cli.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.permutiple.cli.option.RunningOptions;
import org.permutiple.cli.verb.SearchVerb;
import org.permutiple.cli.verb.Verb;
import org.permutiple.cli.verb.Verbs;
import org.permutiple.math.BadInputException;
import org.permutiple.model.columns.Side;
import org.permutiple.report.Format;
import org.permutiple.support.notation.QuestionFile;
import org.permutiple.support.notation.Spelling;
import org.permutiple.support.notation.Text;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/**
 * A question from a file. Its keys become the options of the verb it asks, and go through the same
 * parser as a command line.
 *
 * @param place its file and line
 * @param title its title, or an empty text
 * @param verb the verb, with its options set
 * @param expectation what it should answer
 */
record FiledQuestion(String place, String title, Verb verb, Expectation expectation) {
  private static final List<String> ASKS =
      List.of("check", "find", "list", "count", "classes", "smallest", "largest", "derive");

  /** A shared file must not be able to read or write other files. */
  private static final Set<String> NOT_KEYS =
      Set.of(
          "format",
          "output",
          "verbose",
          "quiet",
          "help",
          "checkpoint",
          "proof",
          "file",
          "input",
          "columns");

  /** The top of a file may set these for all its questions, also for those that do not search. */
  private static final Set<String> RUNNING_KEYS =
      Set.of("engine", "threads", "timeout", "max-length", "double-check");

  /** Reads a question; the running options of the command line override the file's. */
  static FiledQuestion of(QuestionFile.Table table, RunningOptions overrides, Format format) {
    Map<String, QuestionFile.Entry> entries = new LinkedHashMap<>(table.entries());
    String ask = ask(table);
    entries.remove("ask");
    String title = text("title", entries.remove("title"));
    QuestionFile.Entry expect = entries.remove("expect");
    Verb verb = Verbs.named(ask).orElseThrow();
    CommandLine line =
        new CommandLine(verb)
            .setExpandAtFiles(false)
            .setOverwrittenOptionsAllowed(true)
            .setCaseInsensitiveEnumValuesAllowed(true);
    Map<String, OptionSpec> keys = new LinkedHashMap<>();
    line.getCommandSpec()
        .options()
        .forEach(option -> keys.put(option.longestName().substring(2), option));
    keys.keySet().removeAll(NOT_KEYS);
    boolean takesText = !line.getCommandSpec().positionalParameters().isEmpty();
    String claim = takesText ? text("text", entries.remove("text")) : "";
    if (!keys.containsKey("engine")) {
      entries.keySet().removeIf(key -> RUNNING_KEYS.contains(key) && !keys.containsKey(key));
    }

    List<String> args = new ArrayList<>();
    entries.forEach((key, entry) -> args.addAll(arguments(key, entry, keys, takesText)));
    if (keys.containsKey("engine")) {
      args.addAll(overrides.arguments());
    }
    args.addAll(takesText ? List.of("--", claim) : List.of());
    try {
      if (takesText && (claim.isBlank() || claim.equals("-"))) {
        throw new BadInputException(ask + " needs a text, such as text = \"87912 = 4*21978\"");
      }
      line.parseArgs(args.toArray(new String[0]));
      verb.format = format;
      verb.timed(
          () -> {
            verb.validate();
            return verb.chosenFormat();
          });
    } catch (BadInputException | CommandLine.ParameterException e) {
      throw new BadInputException(
          blame(String.valueOf(e.getMessage()), table) + ": " + e.getMessage());
    }
    return new FiledQuestion(
        table.place(),
        title,
        verb,
        new Expectation(
            ask,
            verb instanceof SearchVerb search ? search.query().side() : Side.MULTIPLICAND,
            expect));
  }

  private static String ask(QuestionFile.Table table) {
    QuestionFile.Entry entry = table.entries().get("ask");
    if (entry == null) {
      String near = Spelling.nearest("ask", table.entries().keySet()).orElse("");
      QuestionFile.Entry slip = table.entries().get(near);
      throw new BadInputException(
          slip == null
              ? table.place() + ": the key ask is missing; set it to one of " + ASKS
              : slip.place()
                  + ": unknown key "
                  + Text.quoted(near)
                  + "; the nearest valid key is 'ask'");
    }
    String ask = text("ask", entry).strip().toLowerCase(Locale.ROOT);
    if (!ASKS.contains(ask)) {
      throw new BadInputException(
          entry.place()
              + ": ask cannot be "
              + Text.quoted(ask)
              + Spelling.nearest(ask, ASKS)
                  .map(name -> "; the nearest is '" + name + "'")
                  .orElse("; choose from " + ASKS));
    }
    return ask;
  }

  /** The line of the first key that a message names, or else the question's own. */
  private static String blame(String message, QuestionFile.Table table) {
    return table.entries().entrySet().stream()
        .filter(entry -> message.contains("--" + entry.getKey()))
        .min(Comparator.comparingInt(entry -> message.indexOf("--" + entry.getKey())))
        .map(entry -> entry.getValue().place())
        .orElse(table.place());
  }

  private static String text(String key, QuestionFile.@Nullable Entry entry) {
    if (entry != null
        && !(entry.value() instanceof String)
        && !(key.equals("text") && entry.value() instanceof Long)) {
      throw wrongType(key, entry, "a string");
    }
    return entry == null ? "" : QuestionFile.numeral(key, entry);
  }

  private static BadInputException wrongType(String key, QuestionFile.Entry entry, String wanted) {
    return new BadInputException(
        entry.place()
            + ": the key '"
            + key
            + "' takes "
            + wanted
            + ", not "
            + Text.quoted(entry.value().toString()));
  }

  private static List<String> arguments(
      String key, QuestionFile.Entry entry, Map<String, OptionSpec> keys, boolean takesText) {
    OptionSpec option = keys.get(key);
    if (option == null) {
      List<String> valid = new ArrayList<>(keys.keySet());
      valid.addAll(
          takesText
              ? List.of("ask", "title", "expect", "text")
              : List.of("ask", "title", "expect"));

      throw new BadInputException(
          entry.place()
              + ": unknown key "
              + Text.quoted(key)
              + Spelling.nearest(key, valid)
                  .map(name -> "; the nearest valid key is '" + name + "'")
                  .orElse("; the keys are " + String.join(", ", valid)));
    }
    if (option.type() != boolean.class && option.type() != Boolean.class) {
      if (option.isMultiValue()
          && entry.value() instanceof List<?> items
          && items.stream().allMatch(String.class::isInstance)) {
        return items.stream().map(item -> "--" + key + "=" + item).toList();
      }
      return List.of("--" + key + "=" + value(key, entry, option.paramLabel()));
    }
    if (!(entry.value() instanceof Boolean set)) {
      throw wrongType(key, entry, "true or false");
    }
    return List.of("--" + key + "=" + set);
  }

  private static String value(String key, QuestionFile.Entry entry, String label) {
    boolean takesArray = List.of("LIST", "RATIOS", "NUMERAL", "PERM").contains(label);
    boolean takesNumber = !List.of("PERM", "NAME", "SIDE", "EXPR").contains(label);
    if ((label.equals("NUMERAL") && entry.value() instanceof Number)
        || (label.equals("RATIOS") && entry.value() instanceof Double)) {
      return QuestionFile.numeral(key, entry);
    }
    if (entry.value() instanceof String || (takesNumber && entry.value() instanceof Long)) {
      return entry.value().toString();
    }
    if (takesArray
        && entry.value() instanceof List<?> items
        && items.stream()
            .allMatch(
                item ->
                    item instanceof Long
                        || (label.equals("RATIOS")
                            && (item instanceof String || item instanceof Double)))) {
      return label.equals("LIST") || label.equals("RATIOS")
          ? items.stream().map(Object::toString).collect(Collectors.joining(","))
          : items.toString();
    }
    throw wrongType(
        key,
        entry,
        "a string"
            + (takesNumber ? ", a whole number" : "")
            + (takesArray ? " or an array of whole numbers" : ""));
  }
}
