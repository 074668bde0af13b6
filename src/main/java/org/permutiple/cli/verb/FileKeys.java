package org.permutiple.cli.verb;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.permutiple.cli.option.QuestionOptions;
import org.permutiple.cli.process.Arguments;
import org.permutiple.math.BadInputException;
import org.permutiple.support.notation.QuestionFile;
import org.permutiple.support.notation.Spelling;
import org.permutiple.support.notation.Text;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** The keys of a question file, as the options that they stand for. */
public final class FileKeys {

  private FileKeys() {}

  /** The options of a command that a file may set, by their keys. */
  public static Map<String, OptionSpec> of(CommandLine line) {
    Map<String, OptionSpec> keys = new LinkedHashMap<>();
    line.getCommandSpec().options().stream()
        .filter(FileKeys::isKey)
        .forEach(option -> keys.put(option.longestName().substring(2), option));
    return keys;
  }

  /**
   * A shared file must not be able to read or write other files, and the command says how its
   * answers are written.
   */
  private static boolean isKey(OptionSpec option) {
    boolean isOfEveryVerb =
        option.userObject() instanceof Field field && field.getDeclaringClass() == Verb.class;
    return !isOfEveryVerb && !option.paramLabel().equals("FILE");
  }

  /**
   * The keys that say what is asked of a question, or how it is answered, and are no part of the
   * question itself.
   */
  static Set<String> ofAnswers() {
    Set<String> keys = new HashSet<>(Set.of("ask", "title", "expect"));
    Stream.of(Verbs.values())
        .filter(Verbs::isAskedInFiles)
        .forEach(verb -> keys.addAll(of(verb.create().parser()).keySet()));
    keys.removeAll(of(Arguments.parser(new QuestionOptions())).keySet());
    return keys;
  }

  /** The refusal of a value of the wrong type. */
  public static BadInputException wrongType(String key, QuestionFile.Entry entry, String wanted) {
    return new BadInputException(
        entry.place()
            + ": the key '"
            + key
            + "' takes "
            + wanted
            + ", not "
            + Text.quoted(entry.value().toString()));
  }

  /** One key as arguments, given the options that there are. */
  public static List<String> arguments(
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
