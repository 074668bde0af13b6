package org.permutiple.support.notation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.permutiple.math.BadInputException;
import org.permutiple.support.limits.Limits;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlEntry;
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
  private static final String NOT_UTF_8 = "this line is not UTF-8; save the file as UTF-8";

  private static final Pattern OWN_KEY =
      Pattern.compile("(?m)^[ \\t\"']*+(?:(?:format|ask)[ \\t\"']*+=|\\[\\[question)");

  /**
   * The most blank lines and comments in a row that the parser sees. Its time is cubic in their
   * number: 2,000 took over 30 s.
   */
  private static final int LONGEST_GAP = 20;

  private static final Pattern GAP = Pattern.compile("[ \\t]*+(?:#.*)?");
  private static final Pattern WORD = Pattern.compile("[\\w+.-]++");

  private final String name;

  /** The lines that the parser sees. */
  private final List<Line> lines = new ArrayList<>();

  /** A line with its number in the file. The parser counts columns in code points. */
  private record Line(int number, String text, boolean hasPairs) {
    int indexOf(int column) {
      return hasPairs ? text.offsetByCodePoints(0, column - 1) : column - 1;
    }
  }

  /**
   * The value of one key.
   *
   * @param value a {@code String}, {@code Long}, {@code Boolean}, a {@code List} of entries, or
   *     anything else that TOML has
   * @param written a number as it stands in the file, since TOML's reading of it may not be ours
   * @param place the file and line, as {@code file:line}
   */
  public record Entry(Object value, String written, String place) {
    public boolean isArray() {
      return value instanceof List<?>;
    }

    /** The items of an array, or else the one value. */
    public List<Entry> items() {
      return value instanceof List<?> items
          ? items.stream().map(Entry.class::cast).toList()
          : List.of(this);
    }

    /** A string, or a number in decimal. A fraction is not rounded to binary on the way. */
    public String text(String key) {
      if (!(value instanceof String || value instanceof Number)) {
        throw wrongType(key, "a string or a number");
      }
      if (!key.equals("title") && value.toString().contains("\uFFFD")) {
        throw refusal(NOT_UTF_8);
      }
      return value instanceof Double ? written.replace("_", "") : value.toString();
    }

    /** The text of a numeral. A number keeps its spelling, so 43512_6 is in base 6. */
    public String numeral(String key) {
      if (written.matches("0[xob].*")) {
        throw refusal(
            "the key '%s' takes a numeral in the question's base, but TOML reads %s as a value; write \"%s\", with the quotes"
                .formatted(key, Text.quoted(written), written.substring(2)));
      }
      return value instanceof Number ? written : text(key);
    }

    public BadInputException wrongType(String key, String wanted) {
      String given =
          isArray()
              ? "an array"
              : value instanceof TomlTable ? "a table" : Text.quoted(value.toString());
      return refusal("the key '" + key + "' takes " + wanted + ", not " + given);
    }

    /** A refusal that names its line. */
    public BadInputException refusal(String cause) {
      return new BadInputException(place + ": " + cause);
    }
  }

  /**
   * One question.
   *
   * @param entries its keys, and those at the top of the file that it does not set itself
   * @param place where it starts
   */
  public record Section(Map<String, Entry> entries, String place) {}

  private QuestionFile(String name, String source) {
    this.name = name;
    int number = 0;
    int gap = 0;
    for (String line : source.replaceAll("\\p{Zs}", " ").split("\n", -1)) {
      number++;
      gap = GAP.matcher(line).matches() ? gap + 1 : 0;
      if (gap <= LONGEST_GAP) {
        lines.add(new Line(number, line, line.codePointCount(0, line.length()) < line.length()));
      }
    }
  }

  /** The questions of a file: each {@code [[question]]}, or else the file itself. */
  public static List<Section> read(String name, String text) {
    return new QuestionFile(name, text).parse();
  }

  /** Whether a file is meant as a question file, by its name or by a key that only those have. */
  public static boolean isMeant(String name, String text) {
    return name.toLowerCase(Locale.ROOT).endsWith(".toml") || OWN_KEY.matcher(text).find();
  }

  private TomlTable table() {
    String text = lines.stream().map(Line::text).collect(Collectors.joining("\n"));
    // The parser holds about a kilobyte for each.
    Limits.require(
        name + ": the number of keys and values",
        WORD.matcher(text).results().count(),
        Limits.QUESTION_WORDS);
    TomlParseResult top = Toml.parse(text);
    if (!top.hasErrors()) {
      return top;
    }
    TomlParseError error = top.errors().get(0);
    String line = line(error.position()).text;
    String hint =
        line.contains("\uFFFD")
            ? NOT_UTF_8
            : line.contains("“") || line.contains("‘")
                ? "use straight quotes"
                : "a line is key = value, with quotes round any value that is not a plain number";
    throw new BadInputException(
        "%s: %s (%s)"
            .formatted(
                place(error.position()),
                String.valueOf(error.getMessage()).replaceAll("\\p{Cc}", "?"),
                hint));
  }

  private List<Section> parse() {
    TomlTable top = table();
    Map<String, Entry> shared = entries(top);
    Entry format = shared.remove(FORMAT);
    String start = "a question file starts with format = " + VERSION;
    if (format == null) {
      throw new BadInputException(name + ":1: " + start);
    }
    if (format.value instanceof Long version && version > VERSION) {
      throw format.refusal("this format needs a later release");
    }
    if (!format.value.equals((long) VERSION)) {
      throw format.refusal(start + (format.value instanceof String ? ", without quotes" : ""));
    }
    Entry several = shared.remove(QUESTION);
    if (several == null) {
      return List.of(new Section(shared, name + ":1"));
    }
    if (!several.isArray()
        || several.items().isEmpty()
        || !several.items().stream().allMatch(item -> item.value instanceof TomlTable)) {
      throw several.refusal("start each question with [[question]]");
    }
    List<Section> sections = new ArrayList<>();
    for (Entry question : several.items()) {
      Map<String, Entry> entries = new LinkedHashMap<>(shared);
      entries.putAll(entries((TomlTable) question.value));
      sections.add(new Section(entries, question.place));
    }
    return sections;
  }

  private Map<String, Entry> entries(TomlTable table) {
    Map<String, Entry> entries = new LinkedHashMap<>();
    for (String key : table.keySet()) {
      entries.put(key, entry(Objects.requireNonNull(table.entry(List.of(key)))));
    }
    return entries;
  }

  private Entry entry(TomlEntry parsed) {
    Object value = parsed.value().get();
    String written = "";
    if (value instanceof TomlArray array) {
      value = IntStream.range(0, array.size()).mapToObj(i -> entry(array.entry(i))).toList();
    } else if (value instanceof Number) {
      TomlPosition start = Objects.requireNonNull(parsed.value().position());
      Matcher word = WORD.matcher(line(start).text);
      written = word.find(line(start).indexOf(start.column())) ? word.group() : "";
    }
    return new Entry(
        value, written.startsWith("+") ? written.substring(1) : written, place(parsed.position()));
  }

  private String place(@Nullable TomlPosition position) {
    return name + ":" + line(position).number;
  }

  private Line line(@Nullable TomlPosition position) {
    return lines.get(position == null ? 0 : Math.min(position.line(), lines.size()) - 1);
  }
}
