package org.permutiple.cli.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.permutiple.cli.option.RunningOptions;
import org.permutiple.cli.verb.FileKeys;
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
      Stream.of(Verbs.values()).filter(Verbs::isAskedInFiles).map(Verbs::toString).toList();

  /** The top of a file may set these for all its questions, also for those that do not search. */
  private static final Set<String> RUNNING_KEYS =
      Set.of("engine", "threads", "timeout", "max-length", "double-check");

  /** Reads a question; the running options of the command line override the file's. */
  static FiledQuestion of(QuestionFile.Section table, RunningOptions overrides, Format format) {
    Map<String, QuestionFile.Entry> entries = new LinkedHashMap<>(table.entries());
    String ask = ask(table);
    entries.remove("ask");
    String title = text("title", entries.remove("title"));
    QuestionFile.Entry expect = entries.remove("expect");
    Verb verb = Verbs.named(ask).orElseThrow();
    Optional<String> fault = setUp(verb, entries, overrides, format);
    if (fault.isPresent()) {
      // The key to blame is the last without which that fault is gone.
      String place = table.place();
      for (Map.Entry<String, QuestionFile.Entry> suspect : entries.entrySet()) {
        Map<String, QuestionFile.Entry> others = new LinkedHashMap<>(entries);
        others.remove(suspect.getKey());
        place =
            setUp(Verbs.named(ask).orElseThrow(), others, overrides, format).equals(fault)
                ? place
                : suspect.getValue().place();
      }
      throw new BadInputException(place + ": " + fault.get());
    }
    Side side = verb instanceof SearchVerb search ? search.query().side() : Side.MULTIPLICAND;
    return new FiledQuestion(table.place(), title, verb, new Expectation(ask, side, expect));
  }

  /** Gives a verb some keys as its options, and returns its refusal if it has one. */
  private static Optional<String> setUp(
      Verb verb, Map<String, QuestionFile.Entry> given, RunningOptions overrides, Format format) {
    Map<String, QuestionFile.Entry> entries = new LinkedHashMap<>(given);
    CommandLine line = verb.parser().setOverwrittenOptionsAllowed(true);
    Map<String, OptionSpec> keys = FileKeys.of(line);
    String ask = line.getCommandName();
    boolean takesText = ask.equals("check") || ask.equals("derive");
    String claim = takesText ? text("text", entries.remove("text")) : "";
    if (!keys.containsKey("engine")) {
      entries.keySet().removeIf(key -> RUNNING_KEYS.contains(key) && !keys.containsKey(key));
    }

    List<String> args = new ArrayList<>();
    entries.forEach((key, entry) -> args.addAll(FileKeys.arguments(key, entry, keys, takesText)));
    if (keys.containsKey("engine")) {
      args.addAll(overrides.arguments());
    }
    args.addAll(takesText ? List.of("--", claim) : List.of());
    try {
      if (takesText && (claim.isBlank() || claim.equals("-"))) {
        throw new BadInputException(ask + " needs a text, such as text = \"87912 = 4*21978\"");
      }
      line.parseArgs(args.toArray(new String[0]));
      verb.accept(line);
      verb.format = format;
      verb.timed(
          () -> {
            verb.validate();
            return verb.chosenFormat();
          });
    } catch (BadInputException | CommandLine.ParameterException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
    return Optional.empty();
  }

  private static String ask(QuestionFile.Section table) {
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

  private static String text(String key, QuestionFile.@Nullable Entry entry) {
    if (entry != null
        && !(entry.value() instanceof String)
        && !(key.equals("text") && entry.value() instanceof Long)) {
      throw FileKeys.wrongType(key, entry, "a string");
    }
    return entry == null ? "" : QuestionFile.numeral(key, entry);
  }
}
