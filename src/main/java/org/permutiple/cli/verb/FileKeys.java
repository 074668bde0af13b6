package org.permutiple.cli.verb;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.permutiple.cli.option.QuestionOptions;
import org.permutiple.math.BadInputException;
import org.permutiple.support.notation.English;
import org.permutiple.support.notation.QuestionFile.Entry;
import org.permutiple.support.notation.QuestionFile.Section;
import org.permutiple.support.notation.Spelling;
import org.permutiple.support.notation.Text;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Gives a verb the keys of a question file as its options. Every verb reads a file through here.
 */
public final class FileKeys {
  /** The keys that are no option. */
  private static final List<String> OWN = List.of("ask", "title", "expect");

  /**
   * A file may set these once for all its questions, so a verb with no use for one passes it by.
   */
  public static final Set<String> SHARED =
      Set.of("engine", "threads", "timeout", "max-length", "double-check", "any-multiplier");

  private FileKeys() {}

  /** The verb that a question asks. */
  public static Verbs asked(Section question) {
    List<String> asks =
        Stream.of(Verbs.values()).filter(Verbs::isAskedInFiles).map(Verbs::toString).toList();
    Entry entry = question.entries().get("ask");
    if (entry == null) {
      String near = Spelling.nearest("ask", question.entries().keySet()).orElse("");
      Entry slip = question.entries().get(near);
      throw slip == null
          ? new BadInputException(
              question.place() + ": the key ask is missing; set it to one of " + asks)
          : unknown(near, slip, Map.of());
    }
    String ask = entry.text("ask").strip().toLowerCase(Locale.ROOT);
    if (!asks.contains(ask)) {
      throw entry.refusal(
          "ask cannot be "
              + Text.quoted(ask)
              + Spelling.nearest(ask, asks)
                  .map(name -> "; the nearest is '" + name + "'")
                  .orElse("; choose from " + asks));
    }
    return Verbs.valueOf(ask.toUpperCase(Locale.ROOT));
  }

  /** The options of a command that a file may set, by their keys. */
  static Map<String, OptionSpec> of(CommandSpec command) {
    Map<String, OptionSpec> keys = new LinkedHashMap<>();
    for (OptionSpec option : command.options()) {
      // A shared file must not be able to read or write other files, and the command says how its
      // answers are written.
      boolean isOfOutput = ((Field) option.userObject()).getDeclaringClass() == Verb.class;
      if (!isOfOutput && !option.paramLabel().equals("FILE")) {
        keys.put(option.longestName().substring(2), option);
      }
    }
    return keys;
  }

  /**
   * Sets the option of each key, or refuses the key at its line. An option that the command line
   * gave keeps its value; one that may be given several times has the values of both.
   */
  public static void apply(Map<String, Entry> entries, CommandSpec command) {
    Verb verb = (Verb) command.userObject();
    Map<String, OptionSpec> keys = of(command);
    entries.forEach(
        (key, entry) -> {
          OptionSpec option = keys.get(key);
          if (OWN.contains(key) || (SHARED.contains(key) && (option == null || option.hidden()))) {
            return;
          }
          if (option == null) {
            throw unknown(key, entry, keys);
          }
          if (option.isMultiValue() || !verb.isTyped(option.longestName())) {
            option.setValue(value(key, entry, option));
          }
          if (Takes.isRefused(option)) {
            throw entry.refusal(command.name() + " does not take --" + key);
          }
        });
  }

  private static BadInputException unknown(String key, Entry entry, Map<String, OptionSpec> keys) {
    List<String> valid = new ArrayList<>(OWN);
    keys.entrySet().stream()
        .filter(one -> !one.getValue().hidden())
        .forEach(one -> valid.add(one.getKey()));
    return entry.refusal(
        "unknown key "
            + Text.quoted(key)
            + Spelling.nearest(key, valid)
                .map(name -> "; the nearest valid key is '" + name + "'")
                .orElse("; the keys are " + String.join(", ", valid)));
  }

  /**
   * A value in the type of its option's field. Text is judged later, by the option's own reader.
   */
  private static Object value(String key, Entry entry, OptionSpec option) {
    if (option.typeInfo().isBoolean()) {
      if (entry.value() instanceof Boolean set) {
        return set;
      }
      throw entry.wrongType(key, "true or false");
    }
    boolean isNumeral = QuestionOptions.OF_NUMERALS.contains(key) && !entry.isArray();
    List<String> texts =
        entry.items().stream().map(item -> isNumeral ? item.numeral(key) : item.text(key)).toList();
    if (option.isMultiValue()) {
      return Stream.concat(texts.stream(), option.<List<String>>getValue().stream()).toList();
    }
    String text = entry.isArray() ? texts.toString() : texts.get(0);
    if (!option.type().isEnum()) {
      return text;
    }
    List<?> choices = List.of(option.type().getEnumConstants());
    return choices.stream()
        .filter(choice -> choice.toString().equalsIgnoreCase(text))
        .findFirst()
        .orElseThrow(() -> entry.wrongType(key, English.any(choices)));
  }
}
