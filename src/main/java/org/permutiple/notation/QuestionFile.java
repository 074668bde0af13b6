package org.permutiple.notation;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.permutiple.files.TextDecoder;
import org.permutiple.math.BadInputException;
import org.permutiple.question.Limits;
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

  private static final int LONGEST_COMPARED = 40;

  private final String name;
  private final TomlText toml;

  /**
   * One key of a question.
   *
   * @param value a {@code String}, {@code Long}, {@code Boolean}, a {@code List} of them, or
   *     anything else that TOML has
   * @param place the file and line, as {@code file:line}
   */
  public record Entry(Object value, String place) {}

  /**
   * One question.
   *
   * @param entries its keys, and those at the top of the file that it does not set itself
   * @param place where it starts
   */
  public record Table(Map<String, Entry> entries, String place) {}

  private QuestionFile(String name, String source) {
    this.name = name;
    this.toml = new TomlText(name, source.replaceAll("\\p{Zs}", " "));
  }

  /** The questions of a file: each {@code [[question]]}, or else the file itself. */
  public static List<Table> read(String name, InputStream source) throws IOException {
    return new QuestionFile(name, TextDecoder.read(source, Limits.QUESTION_FILE, name)).parse();
  }

  private List<Table> parse() {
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
          text.chars().anyMatch(c -> c == '“' || c == '‘') ? " (use straight quotes)" : "";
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
      return List.of(new Table(shared, name + ":1"));
    }
    if (!(several.value instanceof List<?> items)
        || items.isEmpty()
        || !items.stream().allMatch(TomlTable.class::isInstance)) {
      throw new BadInputException(several.place + ": start each question with [[question]]");
    }
    TomlArray array = top.getArrayOrEmpty(QUESTION);
    List<Table> tables = new ArrayList<>();
    for (int i = 0; i < array.size(); i++) {
      Map<String, Entry> entries = new LinkedHashMap<>(shared);
      entries.putAll(entries(array.getTable(i)));
      tables.add(new Table(entries, place(array.inputPositionOf(i))));
    }
    return tables;
  }

  private Map<String, Entry> entries(TomlTable table) {
    Map<String, Entry> entries = new LinkedHashMap<>();
    for (Map.Entry<String, Object> entry : table.entrySet()) {
      Object value =
          entry.getValue() instanceof TomlArray array ? array.toList() : entry.getValue();
      entries.put(
          entry.getKey(), new Entry(value, place(table.inputPositionOf(List.of(entry.getKey())))));
    }
    return entries;
  }

  private String place(@Nullable TomlPosition position) {
    return name + ":" + (position == null ? 1 : toml.sourceLine(position.line()));
  }

  /** The valid key that the fewest edits make of a word. */
  public static String nearest(String word, Collection<String> keys) {
    String typed =
        word.substring(0, Math.min(word.length(), LONGEST_COMPARED)).toLowerCase(Locale.ROOT);
    return keys.stream()
        .min(
            Comparator.comparingInt(
                key -> distance(typed, key) - (key.startsWith(typed) ? key.length() : 0)))
        .orElseThrow();
  }

  private static int distance(String one, String other) {
    int[] row = IntStream.rangeClosed(0, other.length()).toArray();
    for (int i = 0; i < one.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j < row.length; j++) {
        int above = row[j];
        row[j] =
            Math.min(
                Math.min(above, row[j - 1]) + 1,
                diagonal + (one.charAt(i) == other.charAt(j - 1) ? 0 : 1));
        diagonal = above;
      }
    }
    return row[other.length()];
  }
}
