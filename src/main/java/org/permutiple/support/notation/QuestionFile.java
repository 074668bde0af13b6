package org.permutiple.support.notation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.permutiple.math.BadInputException;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/**
 * Reads the questions of a TOML file as keys and values. What the keys mean is the caller's
 * business.
 */
public final class QuestionFile {
  private static final int VERSION = 1;
  private static final String FORMAT = "format";
  private static final String QUESTION = "question";

  private static final Pattern OWN_KEY =
      Pattern.compile("(?m)^[ \\t\"']*+(?:(?:format|ask)[ \\t\"']*+=|\\[\\[question)");

  private final String name;
  private final TomlText toml;

  /**
   * One key of a question.
   *
   * @param value a {@code String}, {@code Long}, {@code Boolean}, a {@code List} of them, or
   *     anything else that TOML has
   * @param written a single value as it stands in the file; TOML's reading of a number may not be
   *     ours
   * @param place the file and line, as {@code file:line}
   */
  public record Entry(Object value, String written, String place) {}

  /**
   * One question.
   *
   * @param entries its keys, and those at the top of the file that it does not set itself
   * @param place where it starts
   */
  public record Section(Map<String, Entry> entries, String place) {}

  /** A value as text that means a numeral. A number keeps its spelling, so 43512_6 is in base 6. */
  public static String numeral(String key, Entry entry) {
    if (entry.value instanceof String || entry.written.isEmpty()) {
      return entry.value.toString();
    }
    if (entry.written.matches("0[xob].*")) {
      throw new BadInputException(
          entry.place
              + ": the key '"
              + key
              + "' takes a numeral in the question's base, but TOML reads "
              + Text.quoted(entry.written)
              + " as a value; write \""
              + entry.written.substring(2)
              + "\", with the quotes");
    }
    return entry.written.replaceFirst("^\\+", "");
  }

  private QuestionFile(String name, String source) {
    this.name = name;
    this.toml = new TomlText(name, source.replaceAll("\\p{Zs}", " "));
  }

  /** The questions of a file: each {@code [[question]]}, or else the file itself. */
  public static List<Section> read(String name, String text) {
    return new QuestionFile(name, text).parse();
  }

  /** Whether a file is meant as a question file, by its name or by a key that only those have. */
  public static boolean isMeant(String name, String text) {
    return name.toLowerCase(Locale.ROOT).endsWith(".toml") || OWN_KEY.matcher(text).find();
  }

  private List<Section> parse() {
    String text = toml.text();
    TomlParseResult top;
    try {
      top = Toml.parse(text);
    } catch (StackOverflowError | RuntimeException | AssertionError e) {
      throw new BadInputException(
          name + ": this is not a question file: it cannot be read as TOML");
    }
    if (top.hasErrors()) {
      TomlParseError error = top.errors().get(0);
      String hint =
          text.chars().anyMatch(c -> c == '“' || c == '‘')
              ? " (use straight quotes)"
              : " (quote any value that is not a plain number)";
      throw new BadInputException(
          place(error.position())
              + ": "
              + String.valueOf(error.getMessage()).replaceAll("\\p{Cc}", "?")
              + hint);
    }
    Map<String, Entry> shared = entries(top);
    Entry format = shared.remove(FORMAT);
    if (format == null || !format.value.equals((long) VERSION)) {
      boolean later = format != null && format.value instanceof Long version && version > VERSION;
      throw new BadInputException(
          (format == null ? name + ":1" : format.place)
              + (later
                  ? ": this format needs a later release"
                  : ": a question file starts with format = "
                      + VERSION
                      + (format != null && format.value instanceof String
                          ? ", without quotes"
                          : "")));
    }
    Entry several = shared.remove(QUESTION);
    if (several == null) {
      return List.of(new Section(shared, name + ":1"));
    }
    if (!(several.value instanceof List<?> items)
        || items.isEmpty()
        || !items.stream().allMatch(TomlTable.class::isInstance)) {
      throw new BadInputException(several.place + ": start each question with [[question]]");
    }
    TomlArray array = top.getArrayOrEmpty(QUESTION);
    List<Section> tables = new ArrayList<>();
    for (int i = 0; i < array.size(); i++) {
      Map<String, Entry> entries = new LinkedHashMap<>(shared);
      entries.putAll(entries(array.getTable(i)));
      tables.add(new Section(entries, place(array.inputPositionOf(i))));
    }
    return tables;
  }

  private Map<String, Entry> entries(TomlTable table) {
    Map<String, Entry> entries = new LinkedHashMap<>();
    for (Map.Entry<String, Object> entry : table.entrySet()) {
      Object value =
          entry.getValue() instanceof TomlArray array ? array.toList() : entry.getValue();
      TomlPosition position = table.inputPositionOf(List.of(entry.getKey()));
      entries.put(
          entry.getKey(),
          new Entry(value, toml.written(line(position), entry.getKey()), place(position)));
    }
    return entries;
  }

  private String place(@Nullable TomlPosition position) {
    return name + ":" + line(position);
  }

  private int line(@Nullable TomlPosition position) {
    return position == null ? 1 : toml.sourceLine(position.line());
  }
}
